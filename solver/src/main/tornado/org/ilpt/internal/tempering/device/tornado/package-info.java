/**
 * The TornadoVM back end. Its kernel is {@link org.ilpt.internal.tempering.device.tornado.MlbpKernel} and the classes that it calls,
 * which follow {@code mlbp.cl} function by function.
 *
 * <p>TornadoVM 5.2.0 compiles some Java wrongly and says nothing. So kernel code has no {@code >>>}, {@code &&}, {@code
 * ||}, local array or exchange of two variables, and passes arrays and offsets in place of objects.
 */
package org.ilpt.internal.tempering.device.tornado;
