/** What every primal heuristic implements and shares: turns, the solution pool, reduced-cost cores and crossover. */
package org.ilpt.internal.heuristic;
