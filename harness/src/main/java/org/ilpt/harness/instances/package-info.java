/** The instances of an experiment: generated sets, model files, their reference values, and downloads. */
@NullMarked
package org.ilpt.harness.instances;

import org.jspecify.annotations.NullMarked;
