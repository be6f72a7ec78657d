/** Local search for set packing, covering and partitioning. */
package org.ilpt.internal.heuristic.structured;
