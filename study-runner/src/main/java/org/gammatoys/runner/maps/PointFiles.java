package org.gammatoys.runner.maps;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gammatoys.input.FileHead;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.root.RootFile;
import org.gammatoys.runner.table.Dialect;
import org.gammatoys.runner.table.Format;
import org.gammatoys.runner.table.Gunzip;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.TextTable;
import org.gammatoys.runner.table.Unpacked;

/** Reads text tables of points that are not events: maps of bins or efficiency, and places to evaluate a model at. */
public final class PointFiles {
    public static final int MAX_BYTES = 100 << 20;

    private static final String VALUE = "value";
    private static final List<String> VALUE_NAMES = List.of(VALUE, "efficiency", "bin");

    /** One row. Its value is 0 in a file of bare points. */
    public record Row(GridMap.Cell cell, Location where) {}

    private PointFiles() {}

    public static List<Row> points(InputFile file, Consumer<String> warnings) {
        return rows(file, unpacked(file), false, warnings);
    }

    /** The file's bytes, without any gzip around them. */
    static byte[] unpacked(InputFile file) {
        byte[] bytes = file.bytes(MAX_BYTES);
        try {
            FileHead.of(file, new ByteArrayInputStream(bytes)).refuseForeignTable();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        if (!startsWith(bytes, Gunzip.MAGIC)) {
            return bytes;
        }
        try (InputStream in = new Unpacked(file, new Gunzip(new ByteArrayInputStream(bytes)), MAX_BYTES)) {
            byte[] text = in.readAllBytes();
            if (startsWith(text, RootFile.MAGIC)) {
                throw file.at(0).error("this is a ROOT file compressed with gzip; unpack it first");
            }
            return text;
        } catch (IOException e) {
            throw Unpacked.damaged(file, e);
        }
    }

    /** Reads no more than the start, so the file may be of any size. */
    static boolean startsWith(InputFile file, String magic) {
        try (InputStream in = file.open(Long.MAX_VALUE)) {
            return startsWith(in.readNBytes(magic.length()), magic);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    static boolean startsWith(byte[] bytes, String magic) {
        return new String(bytes, 0, Math.min(bytes.length, magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
    }

    static List<Row> rows(InputFile file, byte[] text, boolean withValues, Consumer<String> warnings) {
        try (InputStream in = new ByteArrayInputStream(text)) {
            Format format = Format.of(in);
            if (format == Format.NPY || format == Format.NPZ || format == Format.JSON) {
                throw file.at(0)
                        .error("this is " + (format == Format.JSON ? "JSON" : "a NumPy file")
                                + ", and points must be a text table; save one as CSV, with a row of s12, s13"
                                + (withValues ? " and the value" : "") + " for each point");
            }
            RowReader table = new TextTable(file, InputFile.decode(in), Columns.STANDARD::isHeader);
            List<String> names =
                    withValues ? List.of(Columns.S12, Columns.S13, VALUE) : List.of(Columns.S12, Columns.S13);
            if (table.header().isEmpty()
                    ? Dialect.countNumbers(table.firstRow()) != names.size()
                    : !Columns.STANDARD.isHeader(table.header())) {
                throw table.start()
                        .error("the columns must be " + String.join(", ", names)
                                + ", under those names or with no header");
            }
            Map<String, Integer> at = Columns.STANDARD.locate(table, names);
            int s12 = requireNonNull(at.get(Columns.S12));
            int s13 = requireNonNull(at.get(Columns.S13));
            int value = withValues ? at.computeIfAbsent(VALUE, key -> valueColumn(table, s12, s13)) : -1;
            table.use(at);
            List<Row> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(new Row(
                        new GridMap.Cell(
                                table.number(s12, Columns.S12),
                                table.number(s13, Columns.S13),
                                withValues ? table.number(value, VALUE) : 0),
                        table.where()));
            }
            table.warnings().forEach(warnings);
            return rows;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static int valueColumn(RowReader table, int s12, int s13) {
        List<String> header = table.header();
        return IntStream.range(0, header.size())
                .filter(k -> header.size() == 3
                        ? k != s12 && k != s13
                        : VALUE_NAMES.contains(header.get(k).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> table.start().error("there is no column 'value'"));
    }
}
