package org.ilpt.reports.internal.plots;

import java.awt.Graphics2D;

/** A picture that can be painted any number of times. */
interface Figure {
    int MARGIN = 12;

    int width();

    int height();

    /** Paints on white, with filled and stroked shapes alone. */
    void paint(Graphics2D g);
}
