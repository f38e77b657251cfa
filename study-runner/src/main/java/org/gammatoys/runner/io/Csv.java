package org.gammatoys.runner.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Writes lines of CSV. */
public final class Csv {
    public static final CsvFactory FORMAT = new CsvFactory()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .disable(CsvGenerator.Feature.ALWAYS_QUOTE_EMPTY_STRINGS);

    /** A spreadsheet would take a cell that starts so for a formula. The apostrophe is what keeps it from that. */
    private static final String FORMULA_STARTS = "=+-@'";

    private Csv() {}

    /** The writer stays open. */
    public static void write(Stream<List<String>> rows, Writer writer) throws IOException {
        try (CsvGenerator out = FORMAT.createGenerator(writer)) {
            out.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            for (Iterator<List<String>> left = rows.iterator(); left.hasNext(); ) {
                String[] cells = left.next().toArray(String[]::new);
                out.writeArray(cells, 0, cells.length);
            }
        }
    }

    /** Empty for NaN. */
    public static String cell(double number) {
        return Double.isNaN(number) ? "" : Text.exact(number);
    }

    /** A user's words, which stay words. */
    public static String text(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
