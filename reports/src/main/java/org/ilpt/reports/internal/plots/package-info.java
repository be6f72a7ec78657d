/** Draws line plots and heat maps, and encodes them as PNG, SVG and PDF. */
package org.ilpt.reports.internal.plots;
