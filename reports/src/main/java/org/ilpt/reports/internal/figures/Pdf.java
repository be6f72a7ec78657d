package org.ilpt.reports.internal.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Encodes a scene as one page of vector PDF, with its font embedded and no date. */
final class Pdf {
    private Pdf() {}

    static byte[] encode(Scene scene, String title) {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(scene.width(), scene.height()));
            document.addPage(page);
            document.getDocumentInformation().setTitle(title);
            // Otherwise PDFBox derives the file's id from the clock.
            document.setDocumentId(0L);
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, scene.width(), scene.height());
            g.scale(1.0 / Scene.UNITS, 1.0 / Scene.UNITS);
            scene.paint(g);
            g.dispose();
            PDType0Font font = PDType0Font.load(document, Typeface.load(), true);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
                content.beginText();
                for (Scene.Label label : scene.labels()) {
                    // A PDF's y runs upwards.
                    AffineTransform place = new AffineTransform(1, 0, 0, -1, 0, scene.height());
                    place.concatenate(label.place());
                    place.scale(1, -1);
                    content.setFont(font, label.size());
                    content.setNonStrokingColor(label.colour());
                    content.setTextMatrix(new Matrix(place));
                    content.showText(label.text());
                }
                content.endText();
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Without object streams it stays PDF 1.4, which every pdflatex includes. The page is still compressed.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
