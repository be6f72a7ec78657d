/**
 * MLBP-L on a GPU: the model and the chains as flat buffers, and the host's side of a launch. A back end adds only a kernel
 * and a {@link org.ilpt.internal.tempering.device.Launcher}.
 *
 * <p>All that a step updates by differences is a whole number. It therefore never drifts, needs no double precision, and
 * does not depend on the order in which work-items add to it.
 */
package org.ilpt.internal.tempering.device;
