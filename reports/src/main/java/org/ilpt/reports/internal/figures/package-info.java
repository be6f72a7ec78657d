/** Lays out line plots and heat maps for print, and encodes them as PNG, SVG and PDF. Lengths are in points. */
package org.ilpt.reports.internal.figures;
