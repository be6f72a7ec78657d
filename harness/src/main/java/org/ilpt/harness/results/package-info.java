/** The results folder, as docs/results.md describes it. */
@NullMarked
package org.ilpt.harness.results;

import org.jspecify.annotations.NullMarked;
