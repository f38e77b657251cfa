package org.gammatoys.runner.eventfile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;

/** Reads the rows of a table of yields, in any spelling that a table of events may have. */
final class YieldReader {
    private static final long MAX_BYTES = 64 << 20;
    private static final int MAX_ROWS = 100_000;
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");

    final List<YieldRow> rows = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Source source;
    final Location start;
    /** For the comma and the point: the first cell in which it could mark thousands. */
    private final Map<Character, InputException> doubts = new HashMap<>();

    private final Set<Character> decimalMarks = new HashSet<>();
    private boolean hasWholeYields;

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
            noteMarks(table.text(requireNonNull(at.get(YieldColumns.YIELD))), true, table.where());
            Optional.ofNullable(at.get(YieldColumns.ERROR))
                    .ifPresent(column -> noteMarks(table.text(column), false, table.where()));
        }
        if (rows.isEmpty()) {
            throw file.at(0).error("the file has no yields");
        }
        requireClear(',');
        // A point is a decimal one, unless the other cells are spelt as where it is not.
        if (hasWholeYields || decimalMarks.contains(',')) {
            requireClear('.');
        }
        warnings.addAll(table.warnings());
    }

    /** Unlike squared masses, yields run into the thousands. Only another cell can show that a mark is a decimal one. */
    private void noteMarks(String cell, boolean isYield, Location where) {
        char mark = cell.indexOf(',') >= 0 ? ',' : '.';
        if (cell.indexOf(mark) < 0) {
            hasWholeYields |= isYield;
        } else if (isYield && COULD_BE_THOUSANDS.matcher(cell).matches()) {
            doubts.computeIfAbsent(
                    mark,
                    any -> where.error("the " + (mark == ',' ? "comma" : "point") + " in " + Words.quote(cell)
                            + " could mark thousands or decimals; leave it out, or write a fourth decimal"));
        } else {
            decimalMarks.add(mark);
        }
    }

    private void requireClear(char mark) {
        InputException doubt = doubts.get(mark);
        if (doubt != null && !decimalMarks.contains(mark)) {
            throw doubt;
        }
    }
}
