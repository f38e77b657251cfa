package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table of yields, in any spelling that a table of events may have. */
final class YieldReader {
    private static final long MAX_BYTES = 64 << 20;
    private static final int MAX_ROWS = 100_000;
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    final List<YieldRow> rows = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Source source;
    final Location start;
    private @Nullable InputException doubtfulComma;
    private boolean hasDecimalCommas;

    static YieldReader read(InputFile file, Columns chosen) {
        YieldColumns columns = new YieldColumns(chosen);
        try (InputStream in = file.open(MAX_BYTES)) {
            return new YieldReader(
                    file,
                    columns,
                    switch (Format.of(file, in)) {
                        case TEXT -> new TextTable(file, InputFile.decode(in), columns::isHeader);
                        case NPY -> new NpyTable(file, in);
                        case MATHEMATICA ->
                            throw file.at(0)
                                    .error("yields must be a table, and not lists in braces; export them as CSV");
                    });
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private YieldReader(InputFile file, YieldColumns columns, RowReader table) throws IOException {
        Map<String, Integer> at = columns.locate(table);
        table.use(at);
        start = table.start();
        source = Source.of(file, table, at);
        columns.unusedErrors(table, source).ifPresent(warnings::add);
        while (table.next()) {
            if (rows.size() == MAX_ROWS) {
                throw table.where().error("there are more rows than the limit of " + MAX_ROWS);
            }
            rows.add(YieldRow.read(table, at));
            Stream.of(YieldColumns.YIELD, YieldColumns.ERROR)
                    .flatMap(name -> Stream.ofNullable(at.get(name)))
                    .forEach(column -> noteComma(table.text(column), table.where()));
        }
        if (rows.isEmpty()) {
            throw file.at(0).error("the file has no yields");
        }
        if (doubtfulComma != null && !hasDecimalCommas) {
            throw doubtfulComma;
        }
        warnings.addAll(table.warnings());
    }

    /** Unlike squared masses, yields run into the thousands. Only another cell can show that a comma marks decimals. */
    private void noteComma(String cell, Location where) {
        if (!COULD_BE_THOUSANDS.matcher(cell).matches()) {
            hasDecimalCommas |= cell.indexOf(',') >= 0;
        } else if (doubtfulComma == null) {
            doubtfulComma = where.error("the comma in " + Words.quote(cell)
                    + " could mark thousands or decimals; leave it out, or use a point");
        }
    }
}
