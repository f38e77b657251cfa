package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gammatoys.runner.table.NpyHeader;

/** Writes a table as numpy.savez_compressed does, with an array for each column. See numpy.lib.format. */
final class NpzWriter {
    /** The clock must not reach the bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final Charset UNICODE = Charset.forName("UTF-32LE");
    private static final String VERSION = "\1\0";
    private static final int ALIGNMENT = 64;

    private final EventTable table;
    private final DataOutputStream out;

    private NpzWriter(EventTable table, OutputStream out) {
        this.table = table;
        this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
    }

    /** Closes the stream. */
    static void write(EventTable table, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            NpzWriter writer = new NpzWriter(table, zip);
            for (EventTable.Column column : table.columns()) {
                ZipEntry entry = new ZipEntry(column.name() + ".npy");
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                if (column instanceof EventTable.Labels labels) {
                    writer.array(labels);
                } else {
                    writer.array((EventTable.Numbers) column);
                }
                writer.out.flush();
            }
        }
    }

    private void array(EventTable.Numbers column) throws IOException {
        header("<f8");
        for (EventTable.Block block : table.blocks()) {
            for (int row = 0; row < block.events().size(); row++) {
                out.writeLong(
                        Long.reverseBytes(Double.doubleToLongBits(column.cell().at(block, row))));
            }
        }
    }

    private void array(EventTable.Labels column) throws IOException {
        int size = table.blocks().stream()
                .mapToInt(block -> column.text().apply(block).getBytes(UNICODE).length)
                .reduce(Integer.BYTES, Math::max);
        header("<U" + size / Integer.BYTES);
        for (EventTable.Block block : table.blocks()) {
            byte[] padded = Arrays.copyOf(column.text().apply(block).getBytes(UNICODE), size);
            for (int row = 0; row < block.events().size(); row++) {
                out.write(padded);
            }
        }
    }

    private void header(String type) throws IOException {
        long rows = table.blocks().stream()
                .mapToLong(block -> block.events().size())
                .sum();
        String lead = NpyHeader.MAGIC + VERSION;
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + rows + ",), }";
        String text = fields
                + " ".repeat(Math.floorMod(-(lead.length() + Short.BYTES + fields.length() + 1), ALIGNMENT)) + "\n";
        out.write(lead.getBytes(ISO_8859_1));
        out.writeShort(Short.reverseBytes((short) text.length()));
        out.write(text.getBytes(ISO_8859_1));
    }
}
