/** Large neighbourhood search. */
package org.ilpt.internal.heuristic.lns;
