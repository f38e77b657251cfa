package org.gammatoys.runner.data.yields;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.YieldColumns;
import org.gammatoys.runner.table.Format;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.TableFile;
import org.gammatoys.runner.table.TextTable;

/** Reads the rows of a table of yields, in any spelling that a table of events may have. */
final class YieldReader {
    private static final long MAX_BYTES = 64 << 20;
    private static final int MAX_ROWS = 100_000;

    final List<YieldRow> rows = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Source source;
    final Location start;

    static YieldReader read(InputFile file, Columns chosen) {
        YieldColumns columns = new YieldColumns(chosen);
        String notRoot = "a tree cannot name the samples of yields; save them as CSV";
        return new TableFile(file, null).read(MAX_BYTES, null, notRoot, new TableFile.Use<>() {
            @Override
            public RowReader ofText(Format format, Reader text) throws IOException {
                if (format == Format.MATHEMATICA) {
                    throw file.error("yields must be a table, and not lists in braces; export them as CSV");
                }
                return new TextTable(file, text, columns::isHeader);
            }

            @Override
            public YieldReader read(RowReader table) throws IOException {
                if (!table.hasText()) {
                    throw file.error(notRoot);
                }
                return new YieldReader(columns, table);
            }
        });
    }

    private YieldReader(YieldColumns columns, RowReader table) throws IOException {
        Map<String, Integer> at = columns.locate(table);
        table.use(at);
        start = table.start();
        YieldNumbers numbers = new YieldNumbers(table, at);
        ErrorSearch search = new ErrorSearch(table, at);
        while (table.next()) {
            if (rows.size() == MAX_ROWS) {
                throw table.where().error("there are more rows than the limit of " + MAX_ROWS);
            }
            rows.add(YieldRow.read(numbers, at.keySet(), table.where()));
            search.noteRow();
        }
        if (rows.isEmpty()) {
            throw start.error("the file has no yields");
        }
        numbers.requireClearMarks();
        // A histogram that was filled without weights has its counts for variances, even where they are 0.
        boolean counts = at.containsKey(YieldColumns.VARIANCE) && rows.stream().allMatch(YieldRow::hasErrorOfACount);
        if (counts) {
            rows.replaceAll(YieldRow::asCount);
            at.remove(YieldColumns.VARIANCE);
        }
        rows.forEach(YieldRow::requireUsableError);
        source = Source.of(table, at, Map.of(), List.of());
        numbers.warning().ifPresent(warnings::add);
        warnings.addAll(search.warnings(rows, counts || columns.choosesErrors()));
        warnings.addAll(table.warnings());
    }
}
