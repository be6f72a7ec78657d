/** Tree search with propagation and clause learning: dives, fix-and-propagate and branch and bound. */
package org.ilpt.internal.heuristic.tree;
