/** Local search on any model: annealing and constraint weighting, over one evaluator. */
package org.ilpt.internal.heuristic.local;
