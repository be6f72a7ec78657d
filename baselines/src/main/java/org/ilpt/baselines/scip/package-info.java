/** SCIP and GLOP, through OR-Tools. */
package org.ilpt.baselines.scip;
