package org.gammatoys.runner.data;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gammatoys.input.Words;
import org.gammatoys.runner.table.RowReader;

/**
 * How one file was read.
 *
 * @param file its name, with that of the tree or the array after a colon
 * @param columns for each standard name that was found, the file's own name, "column N" or a formula
 * @param unused the names of its other columns
 */
public record Source(String file, Map<String, String> columns, List<String> unused, Optional<CutFlow> cutFlow) {
    private static final int MAX_NAMED = 8;

    /** The inputs are the columns that the formulas read. */
    public static Source of(
            RowReader table, Map<String, Integer> at, Map<String, String> formulas, List<Integer> inputs) {
        IntFunction<String> name =
                k -> k < table.header().size() && !table.header().get(k).isEmpty()
                        ? table.header().get(k)
                        : "column " + (k + 1);
        Map<String, String> columns = new LinkedHashMap<>();
        for (String standard : at.containsKey(YieldColumns.YIELD) ? YieldColumns.NAMES : Columns.ALL) {
            Optional.ofNullable(at.get(standard))
                    .map(name::apply)
                    .or(() -> Optional.ofNullable(formulas.get(standard)))
                    .ifPresent(own -> columns.put(standard, own));
        }
        int width = Math.max(table.header().size(), table.firstRow().size());
        IntStream unused = IntStream.range(0, width).filter(k -> !at.containsValue(k) && !inputs.contains(k));
        return new Source(table.start().file(), columns, unused.mapToObj(name).toList(), Optional.empty());
    }

    public Source with(CutFlow counted) {
        return new Source(file, columns, unused, Optional.of(counted));
    }

    /** A copy whose weights have the factor that is stored with the file. */
    public Source weighted(double factor) {
        Map<String, String> all = new LinkedHashMap<>(columns);
        all.merge(
                Columns.WEIGHT, Words.number(factor) + " (the tree's own)", (own, stored) -> own + ", times " + stored);
        return new Source(file, all, unused, cutFlow);
    }

    /** The cut, as it was typed. */
    public Optional<String> cut() {
        return Optional.ofNullable(columns.get(Columns.CUT));
    }

    public boolean isWeighted() {
        return columns.containsKey(Columns.WEIGHT);
    }

    public String describe() {
        String used = columns.entrySet().stream()
                .filter(column -> !column.getKey().equals(Columns.CUT))
                .map(column -> column.getKey().equals(column.getValue())
                        ? column.getKey()
                        : column.getKey() + " = " + Words.quote(column.getValue()))
                .collect(joining(", "));
        String named = unused.stream().limit(MAX_NAMED).map(Words::quote).collect(joining(", "));
        return file + ": " + content() + ", from " + used + (unused.isEmpty() ? "" : "; not used: " + named)
                + (unused.size() > MAX_NAMED ? " and " + (unused.size() - MAX_NAMED) + " more." : ".");
    }

    private String content() {
        if (columns.containsKey(YieldColumns.YIELD)) {
            return YieldColumns.ERRORS.stream().anyMatch(columns::containsKey) ? "yields with errors" : "counts";
        }
        return isWeighted() ? "weighted events" : "unweighted events";
    }
}
