package org.ilpt.reports.internal.plots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a figure as PNG with a palette, which takes a third of the bytes of full colour. */
final class Png {
    /** Pixels for each of a figure's, so that it stays sharp on a dense screen. */
    private static final double DENSITY = 1.5;

    /** Past this area, a figure gets no more pixels than its own, to bound the memory. */
    private static final long LARGE = 4_000_000;

    private static final int COLOURS = 256;

    /** A colour this close to one of the palette's, as a squared distance, does not need its own place. */
    private static final int CLOSE = 20 * 20;

    private Png() {}

    static byte[] encode(Figure figure) {
        double density = (long) figure.width() * figure.height() > LARGE ? 1 : DENSITY;
        BufferedImage image = new BufferedImage(
                (int) (density * figure.width()), (int) (density * figure.height()), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(density, density);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        figure.paint(g);
        g.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam smallest = writer.getDefaultWriteParam();
            smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            smallest.setCompressionQuality(0.1f);
            writer.setOutput(out);
            writer.write(null, new IIOImage(indexed(image), null, null), smallest);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** Fills the palette with the commonest colours, so that lines and areas stay exact and only edges are rounded. */
    private static BufferedImage indexed(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(pixels)
                .map(pixel -> pixel & 0xFFFFFF)
                .filter(rgb -> rgb != 0xFFFFFF)
                .forEach(rgb -> counts.merge(rgb, 1, Integer::sum));
        List<Integer> palette = new ArrayList<>(List.of(0xFFFFFF));
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .forEachOrdered(rgb -> {
                    if (palette.size() < COLOURS / 8
                            || (palette.size() < COLOURS
                                    && distance(rgb, palette.get(nearest(palette, rgb))) > CLOSE)) {
                        palette.add(rgb);
                    }
                });
        Map<Integer, Integer> places = new HashMap<>();
        BufferedImage indexed = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(
                        8,
                        palette.size(),
                        palette.stream().mapToInt(rgb -> rgb).toArray(),
                        0,
                        false,
                        -1,
                        DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = i > 0 && pixels[i] == pixels[i - 1]
                    ? indices[i - 1]
                    : places.computeIfAbsent(pixels[i], rgb -> nearest(palette, rgb))
                            .byteValue();
        }
        return indexed;
    }

    private static int nearest(List<Integer> palette, int rgb) {
        int best = 0;
        for (int i = 1; i < palette.size(); i++) {
            best = distance(rgb, palette.get(i)) < distance(rgb, palette.get(best)) ? i : best;
        }
        return best;
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((a >> shift) & 0xFF) - ((b >> shift) & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
