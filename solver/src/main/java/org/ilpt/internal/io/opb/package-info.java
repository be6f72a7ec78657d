/** The pseudo-Boolean competitions' OPB format. */
package org.ilpt.internal.io.opb;
