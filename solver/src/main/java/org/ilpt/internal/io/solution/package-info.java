/** Solution files, in the layouts of MIPLIB, SCIP, Gurobi, CBC, HiGHS and pseudo-Boolean solvers. */
package org.ilpt.internal.io.solution;
