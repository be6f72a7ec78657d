package org.ilpt.reports.internal.plots;

import java.awt.BasicStroke;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Encodes a figure as one page of vector PDF, with no font and no date. */
final class Pdf {
    private static final float POINTS_PER_PIXEL = 0.75f;
    private static final int ROUND_JOIN = 1;

    private Pdf() {}

    static byte[] encode(Figure figure, List<Blot> blots, String title) {
        try (PDDocument document = new PDDocument()) {
            float height = POINTS_PER_PIXEL * figure.height();
            PDPage page = new PDPage(new PDRectangle(POINTS_PER_PIXEL * figure.width(), height));
            document.addPage(page);
            document.getDocumentInformation().setTitle(title);
            // Otherwise PDFBox derives the file's id from the clock.
            document.setDocumentId(0L);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                float scale = POINTS_PER_PIXEL / Blot.UNITS;
                content.transform(new Matrix(scale, 0, 0, -scale, 0, height));
                content.setLineJoinStyle(ROUND_JOIN);
                for (Blot blot : blots) {
                    paint(content, blot);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Without object streams it stays PDF 1.4, which every pdflatex includes. The page is still compressed.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void paint(PDPageContentStream content, Blot blot) throws IOException {
        content.saveGraphicsState();
        content.transform(Matrix.getTranslateInstance(blot.x(), blot.y()));
        if (blot.stroke().isEmpty()) {
            content.setNonStrokingColor(blot.colour());
            trace(content, blot.outline());
            content.fill();
        } else {
            BasicStroke stroke = blot.stroke().orElseThrow();
            List<Integer> lengths = Blot.dashes(stroke);
            float[] dashes = new float[lengths.size()];
            IntStream.range(0, dashes.length).forEach(i -> dashes[i] = lengths.get(i));
            content.setStrokingColor(blot.colour());
            content.setLineWidth(Blot.UNITS * stroke.getLineWidth());
            content.setLineDashPattern(dashes, 0);
            trace(content, blot.outline());
            content.stroke();
        }
        content.restoreGraphicsState();
    }

    private static void trace(PDPageContentStream content, List<Blot.Segment> outline) throws IOException {
        List<Integer> pen = List.of(0, 0);
        for (Blot.Segment segment : outline) {
            List<Integer> to = segment.coordinates();
            switch (segment.type()) {
                case PathIterator.SEG_MOVETO -> content.moveTo(to.get(0), to.get(1));
                case PathIterator.SEG_LINETO -> content.lineTo(to.get(0), to.get(1));
                case PathIterator.SEG_CUBICTO ->
                    content.curveTo(to.get(0), to.get(1), to.get(2), to.get(3), to.get(4), to.get(5));
                case PathIterator.SEG_QUADTO ->
                    content.curveTo(
                            control(pen.get(0), to.get(0)),
                            control(pen.get(1), to.get(1)),
                            control(to.get(2), to.get(0)),
                            control(to.get(3), to.get(1)),
                            to.get(2),
                            to.get(3));
                default -> content.closePath();
            }
            pen = to.isEmpty() ? pen : to.subList(to.size() - 2, to.size());
        }
    }

    /** PDF has only cubic curves. One equals a quadratic if its controls lie two thirds of the way to that one's. */
    private static int control(int end, int quadratic) {
        return Math.round((end + 2 * quadratic) / 3f);
    }
}
