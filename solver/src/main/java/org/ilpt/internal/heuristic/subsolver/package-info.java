/** Another solver as a heuristic. */
package org.ilpt.internal.heuristic.subsolver;
