/** CP-SAT, and the integer form of a model that it needs. */
package org.ilpt.baselines.cpsat;
