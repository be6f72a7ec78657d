package org.ilpt.reports.internal.figures;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a scene as PNG with a palette, which takes half the bytes of full colour. */
final class Png {
    /** Pixels in a point, which makes 216 dpi. */
    private static final double DENSITY = 3;

    /** The most rows of pixels, which bounds the memory. */
    private static final double TALLEST = 24_000;

    private Png() {}

    static byte[] encode(Scene scene) {
        try {
            return write(indexed(render(scene)), "png");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedImage render(Scene scene) {
        double density = Math.min(DENSITY, TALLEST / scene.height());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(density * scene.width()), (int) (density * scene.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(density / Scene.UNITS, density / Scene.UNITS);
        scene.paint(g);
        for (Scene.Label label : scene.labels()) {
            g.setTransform(AffineTransform.getScaleInstance(density, density));
            g.transform(label.place());
            g.scale(label.size() / Typeface.EM, label.size() / Typeface.EM);
            g.setColor(label.colour());
            label.text().codePoints().forEachOrdered(c -> {
                Typeface.Glyph glyph = Typeface.glyph(c).orElseThrow();
                g.fill(glyph.outline());
                g.translate(glyph.advance(), 0);
            });
        }
        g.dispose();
        return image;
    }

    /** Lets the GIF writer choose a palette. That averages the background with pale greys, so it is made white again. */
    private static BufferedImage indexed(BufferedImage image) throws IOException {
        BufferedImage gif =
                ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(write(image, "gif"))));
        IndexColorModel chosen = (IndexColorModel) gif.getColorModel();
        int[] palette = new int[chosen.getMapSize()];
        chosen.getRGBs(palette);
        palette[gif.getRaster().getSample(0, gif.getHeight() - 1, 0)] = 0xFFFFFF;
        IndexColorModel model =
                new IndexColorModel(chosen.getPixelSize(), palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        return new BufferedImage(model, gif.getRaster(), false, null);
    }

    /** Writes in memory, where ImageIO by default uses a temporary file. */
    private static byte[] write(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, out);
        }
        return bytes.toByteArray();
    }
}
