package org.gammatoys.runner.eventfile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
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
        String notRoot = "a tree cannot name the samples of yields; save them as CSV";
        return new TableFile(file, null).read(MAX_BYTES, null, notRoot, new TableFile.Use<>() {
            @Override
            public RowReader ofText(Format format, Reader text) throws IOException {
                if (format == Format.MATHEMATICA) {
                    throw file.at(0).error("yields must be a table, and not lists in braces; export them as CSV");
                }
                return new TextTable(file, text, columns::isHeader);
            }

            @Override
            public YieldReader read(RowReader table) throws IOException {
                if (!table.hasText()) {
                    throw file.at(0).error(notRoot);
                }
                return new YieldReader(columns, table);
            }
        });
    }

    private YieldReader(YieldColumns columns, RowReader table) throws IOException {
        Map<String, Integer> at = columns.locate(table);
        table.use(at);
        start = table.start();
        source = Source.of(table, at, Map.of(), List.of());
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
            throw start.error("the file has no yields");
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
