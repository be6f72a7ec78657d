/** The OpenCL back end, through JOCL. Its kernel is the resource {@code mlbp.cl}. */
package org.ilpt.internal.tempering.device.opencl;
