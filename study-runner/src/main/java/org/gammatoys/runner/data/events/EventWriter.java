package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.Names;
import org.gammatoys.runner.io.FileSuffix;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.table.Format;
import org.gammatoys.runner.table.Gunzip;

/** Writes events so that they read back exactly, in the format that a file's name promises. */
public record EventWriter(Format format, String separator) {
    private static final List<String> FIRST_COLUMNS = List.of(Columns.SAMPLE, Columns.S12, Columns.S13);

    /** A name that promises no format gets CSV, and one that promises a format that is not written is refused. */
    public static EventWriter forName(String option, String name) {
        boolean packed = FileSuffix.promised(name)
                .filter(List.of("gz", "gzip")::contains)
                .isPresent();
        Optional<String> suffix = FileSuffix.promised(packed ? name.substring(0, name.lastIndexOf('.')) : name);
        String promised = suffix.orElse("csv");
        if (promised.equals("npz") && !packed) {
            return new EventWriter(Format.NPZ, "");
        }
        if (!List.of("csv", "tsv", "tab").contains(promised)) {
            throw new InputException(option + ": " + name + " promises the format ." + promised + (packed ? ".gz" : "")
                    + ", which is not written; end the name in .csv, .csv.gz, .tsv, .tsv.gz or .npz");
        }
        return new EventWriter(packed ? Format.GZIP : Format.TEXT, promised.equals("csv") ? "," : "\t");
    }

    /** Whether a file starts as those that are written here do, in any of the formats. */
    public static boolean couldHaveWritten(Path file) throws IOException {
        return startsWith(file, FIRST_COLUMNS);
    }

    /** Whether it is such a file, with both weights and masses. */
    public static boolean hasSWeights(Path file) throws IOException {
        return startsWith(
                file,
                Stream.concat(FIRST_COLUMNS.stream(), Stream.of(Columns.WEIGHT, Columns.MASS))
                        .toList());
    }

    private static boolean startsWith(Path file, List<String> columns) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            Format found = Format.of(in);
            if (found == Format.NPZ) {
                try (ZipFile zip = new ZipFile(file.toFile())) {
                    return zip.stream()
                            .limit(columns.size())
                            .map(entry -> entry.getName().replace(".npy", ""))
                            .toList()
                            .equals(columns);
                }
            }
            String header = String.join(",", columns);
            try (InputStream text = found == Format.GZIP ? new Gunzip(in) : in) {
                return new String(text.readNBytes(header.length()), UTF_8)
                        .replace('\t', ',')
                        .equals(header);
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            return false;
        }
    }

    /** Writes CSV. */
    public static void write(Map<Channel, DataSet> channels, Writer out) throws IOException {
        writeText(EventTable.of(channels), ",", out);
    }

    /** Closes the stream. */
    public void writeFile(Map<Channel, DataSet> channels, OutputStream out) throws IOException {
        if (format == Format.NPZ) {
            NpzWriter.write(EventTable.of(channels), out);
            return;
        }
        try (Writer text = new BufferedWriter(
                new OutputStreamWriter(format == Format.GZIP ? new GZIPOutputStream(out, 1 << 16) : out, UTF_8))) {
            writeText(EventTable.of(channels), separator, text);
        }
    }

    private static void writeText(EventTable table, String separator, Writer out) throws IOException {
        List<EventTable.Column> columns = table.columns();
        out.write(columns.stream().map(EventTable.Column::name).collect(joining(separator, "", "\n")));
        for (EventTable.Block block : table.blocks()) {
            String[] cells = columns.stream()
                    .map(column -> column instanceof EventTable.Labels labels
                            ? labels.text().apply(block)
                            : "")
                    .map(text -> text.isEmpty() ? "" : Names.cell(text))
                    .toArray(String[]::new);
            for (int row = 0; row < block.events().size(); row++) {
                for (int k = 0; k < cells.length; k++) {
                    if (columns.get(k) instanceof EventTable.Numbers numbers) {
                        double value = numbers.cell().at(block, row);
                        cells[k] = Double.isNaN(value) ? "" : Text.exact(value);
                    }
                }
                out.write(String.join(separator, cells) + "\n");
            }
        }
    }
}
