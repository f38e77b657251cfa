package org.gammatoys.runner.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes an opaque image as PNG. ImageIO's writer takes five times as long, which shows in a short study. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte BITS = 8;
    private static final byte RGB = 2;
    private static final int LEVEL = 3;

    private Png() {}

    /** The image must be of {@link BufferedImage#TYPE_INT_RGB}. */
    static byte[] of(BufferedImage image) throws IOException {
        int width = image.getWidth();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(LEVEL);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            byte[] row = new byte[1 + 3 * width];
            for (int start = 0; start < pixels.length; start += width) {
                fill(row, pixels, start);
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(SIGNATURE);
        file.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(image.getHeight())
                        .put(BITS)
                        .put(RGB)
                        .array()));
        file.write(chunk("IDAT", packed.toByteArray()));
        file.write(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    /** The first byte stays 0, for no filter. */
    private static void fill(byte[] row, int[] pixels, int start) {
        for (int at = 1, next = start; at < row.length; at += 3) {
            int rgb = pixels[next++];
            row[at] = (byte) (rgb >> 16);
            row[at + 1] = (byte) (rgb >> 8);
            row[at + 2] = (byte) rgb;
        }
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(UTF_8))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) crc.getValue()).array();
    }
}
