package org.ilpt.reports.internal.plots;

import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Notes the shapes that a figure paints. XChart draws text as outlines, and the usual SVG and PDF back ends write each
 * letter anew, which makes a figure several times as large.
 */
final class Recorder extends DefaultGraphics2D {
    private final List<Blot> blots;

    private Recorder(List<Blot> blots, GraphicContext context) {
        super(true);
        this.blots = blots;
        gc = context;
    }

    static List<Blot> record(Figure figure) {
        List<Blot> blots = new ArrayList<>();
        figure.paint(new Recorder(blots, new GraphicContext()));
        return blots;
    }

    @Override
    public Graphics create() {
        return new Recorder(blots, (GraphicContext) gc.clone());
    }

    @Override
    public void dispose() {}

    @Override
    public void draw(Shape shape) {
        add(shape, Optional.of((BasicStroke) getStroke()));
    }

    @Override
    public void fill(Shape shape) {
        add(shape, Optional.empty());
    }

    private void add(Shape shape, Optional<BasicStroke> stroke) {
        PathIterator path = shape.getPathIterator(getTransform());
        if (path.isDone()) {
            return;
        }
        double[] origin = new double[6];
        double[] point = new double[6];
        path.currentSegment(origin);
        List<Blot.Segment> outline = new ArrayList<>();
        for (; !path.isDone(); path.next()) {
            int type = path.currentSegment(point);
            int length = switch (type) {
                case PathIterator.SEG_CLOSE -> 0;
                case PathIterator.SEG_QUADTO -> 4;
                case PathIterator.SEG_CUBICTO -> 6;
                default -> 2;
            };
            List<Integer> coordinates = IntStream.range(0, length)
                    .mapToObj(i -> units(point[i] - origin[i % 2]))
                    .toList();
            outline.add(
                    isStraight(outline, coordinates)
                            ? new Blot.Segment(PathIterator.SEG_LINETO, coordinates.subList(4, 6))
                            : new Blot.Segment(type, coordinates));
        }
        blots.add(new Blot(units(origin[0]), units(origin[1]), outline, getColor(), stroke));
    }

    /** Returns whether the next segment is a cubic curve along one axis, as those of a step line are. */
    private static boolean isStraight(List<Blot.Segment> outline, List<Integer> next) {
        List<Integer> last =
                outline.isEmpty() ? List.of() : outline.get(outline.size() - 1).coordinates();
        return next.size() == 6
                && !last.isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(axis -> IntStream.of(0, 2, 4)
                                .allMatch(i -> next.get(i + axis).equals(last.get(last.size() - 2 + axis))));
    }

    /** Rounds a little off the half, where the letters' exact coordinates often lie, so that noise does not decide. */
    private static int units(double pixels) {
        return (int) Math.floor(Blot.UNITS * pixels + 0.503);
    }
}
