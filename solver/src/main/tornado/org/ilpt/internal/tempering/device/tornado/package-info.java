/**
 * The TornadoVM back end. Its kernel is {@link org.ilpt.internal.tempering.device.tornado.MlbpKernel} and the classes that it calls,
 * which follow {@code mlbp.cl} function by function.
 *
 * <p>TornadoVM 5.2.0 compiles some Java wrongly and says nothing. So kernel code has no {@code >>>} or {@code -(x >> 31)}, which is rewritten to it, and no {@code &&}, {@code
 * ||}, local array or exchange of two variables, and passes arrays and offsets in place of objects. Its compiler also
 * stops inlining at {@code jdk.graal.MethodInlineBailoutLimit}, and then fails with "Unable to build sketch". The kernel is near that
 * limit, so a large function is called from as few places as possible.
 */
package org.ilpt.internal.tempering.device.tornado;
