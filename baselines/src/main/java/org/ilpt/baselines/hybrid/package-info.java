/** The child solvers of the hybrid method. */
package org.ilpt.baselines.hybrid;
