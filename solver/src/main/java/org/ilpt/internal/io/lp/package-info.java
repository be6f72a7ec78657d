/** The CPLEX LP format. */
package org.ilpt.internal.io.lp;
