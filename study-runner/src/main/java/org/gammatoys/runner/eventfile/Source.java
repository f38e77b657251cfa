package org.gammatoys.runner.eventfile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;

/**
 * How one file was read.
 *
 * @param columns for each standard name that was found, the file's own name or "column N"
 * @param unused the names of its other columns
 */
public record Source(String file, Map<String, String> columns, List<String> unused) {
    private static final int MAX_NAMED = 8;

    static Source of(InputFile file, RowReader table, Map<String, Integer> at) {
        IntFunction<String> name =
                k -> k < table.header().size() && !table.header().get(k).isEmpty()
                        ? table.header().get(k)
                        : "column " + (k + 1);
        Map<String, String> columns = new LinkedHashMap<>();
        (at.containsKey(YieldColumns.YIELD) ? YieldColumns.NAMES : Columns.NAMES)
                .stream()
                        .filter(at::containsKey)
                        .forEach(standard -> columns.put(standard, name.apply(requireNonNull(at.get(standard)))));
        return new Source(
                file.name(),
                columns,
                IntStream.range(
                                0,
                                Math.max(table.header().size(), table.firstRow().size()))
                        .filter(k -> !at.containsValue(k))
                        .mapToObj(name)
                        .toList());
    }

    public boolean isWeighted() {
        return columns.containsKey(Columns.WEIGHT);
    }

    public String describe() {
        return file + ": " + content() + ", from "
                + columns.entrySet().stream()
                        .map(column -> column.getKey().equals(column.getValue())
                                ? column.getKey()
                                : column.getKey() + " = " + Words.quote(column.getValue()))
                        .collect(joining(", "))
                + (unused.isEmpty()
                        ? ""
                        : "; not used: "
                                + unused.stream()
                                        .limit(MAX_NAMED)
                                        .map(Words::quote)
                                        .collect(joining(", ")))
                + (unused.size() > MAX_NAMED ? " and " + (unused.size() - MAX_NAMED) + " more." : ".");
    }

    private String content() {
        if (columns.containsKey(YieldColumns.YIELD)) {
            return columns.containsKey(YieldColumns.ERROR) ? "yields with errors" : "counts";
        }
        return isWeighted() ? "weighted events" : "unweighted events";
    }
}
