/** {@code ilpt solve}, with its log and its output, and {@code ilpt devices}. */
@NullMarked
package org.ilpt.harness.cli.solve;

import org.jspecify.annotations.NullMarked;
