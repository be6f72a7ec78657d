/** The MPS format, fixed and free. */
package org.ilpt.internal.io.mps;
