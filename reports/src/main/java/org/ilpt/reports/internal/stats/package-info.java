/** The numbers of a report: means, gaps, intervals, curves, and differences from published figures. */
package org.ilpt.reports.internal.stats;
