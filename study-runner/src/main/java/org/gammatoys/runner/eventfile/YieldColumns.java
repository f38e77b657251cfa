package org.gammatoys.runner.eventfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Words;

/** Says which of the columns of a table of yields is which. */
final class YieldColumns {
    static final String BIN = "bin";
    static final String YIELD = "yield";
    static final String ERROR = "error";
    static final List<String> NAMES = List.of(Columns.DECAY, Columns.MODE, Columns.SAMPLE, BIN, YIELD, ERROR);
    private static final Pattern LIKE_AN_ERROR =
            Pattern.compile("(?i).*(err|unc|sigma|std|stat|±|\\+/?-).*|[de]_?(n|y|yield)");

    private final Columns columns;

    YieldColumns(Columns columns) {
        this.columns = columns;
    }

    boolean isHeader(List<String> cells) {
        return Stream.of(Columns.SAMPLE, BIN, YIELD)
                        .filter(name -> cells.stream().anyMatch(cell -> columns.isNamed(cell, name)))
                        .count()
                >= 2;
    }

    /** The position of each column that the table has. */
    Map<String, Integer> locate(RowReader table) {
        Map<String, Integer> found = new HashMap<>();
        NAMES.forEach(name -> columns.position(table, name).ifPresent(position -> found.put(name, position)));
        if (table.header().isEmpty() && found.isEmpty()) {
            found.putAll(byOrder(table));
        }
        for (String name : List.of(BIN, YIELD, Columns.SAMPLE)) {
            if (!found.containsKey(name)) {
                throw Columns.noColumn(table, name);
            }
        }
        if (Set.copyOf(found.values()).size() < found.size()) {
            throw table.start().error("one column is given two meanings; check --columns");
        }
        return found;
    }

    /** Yields taken for counts would get too small an error, so a column of errors must not go unnoticed. */
    Optional<String> unusedErrors(RowReader table, Source source) {
        return source.unused().stream()
                .filter(LIKE_AN_ERROR.asMatchPredicate())
                .findFirst()
                .filter(any -> !columns.isChosen(ERROR))
                .map(name -> table.start() + ": the column " + Words.quote(name)
                        + " looks like an error, but is not used. To use it, add --columns error=" + name
                        + "; to take the yields as counts, add --columns error=-.");
    }

    /** Without a header, the columns are in the standard order. One name before the sample could be either, so it needs a header. */
    private static Map<String, Integer> byOrder(RowReader table) {
        List<String> row = table.firstRow();
        int first = !row.isEmpty() && Label.of(row.get(0)).isPresent() ? NAMES.indexOf(Columns.SAMPLE) : 0;
        int sample = NAMES.indexOf(Columns.SAMPLE) - first;
        if (row.size() < sample + 3
                || row.size() > sample + 4
                || Label.of(row.get(sample)).isEmpty()) {
            throw table.start().error("there is no header; add one, such as decay,mode,sample,bin,yield");
        }
        return IntStream.range(0, row.size()).boxed().collect(Collectors.toMap(k -> NAMES.get(first + k), k -> k));
    }
}
