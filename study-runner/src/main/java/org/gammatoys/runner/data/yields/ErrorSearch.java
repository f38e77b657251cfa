package org.gammatoys.runner.data.yields;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.YieldColumns;
import org.gammatoys.runner.table.Dialect;
import org.gammatoys.runner.table.DoubtfulRows;
import org.gammatoys.runner.table.PrintedNumbers;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.TextTable;

/** Yields taken for counts get too small an error, so a column that holds their errors must not go unnoticed, nor be misread. */
final class ErrorSearch {
    private static final int MAX_COLUMNS = 100;
    private static final String AS_COUNTS = "; to take the yields as counts, add --columns error=-.";

    private final RowReader table;
    private final Map<String, Integer> at;

    /** The cells of the columns that are not used. */
    private final Map<Integer, DoubleStream.Builder> spare = new TreeMap<>();

    private final DoubtfulRows splitYields = new DoubtfulRows(
            "yields are followed by a cell of three digits, the first here, as if a comma or a space had cut 1,412 in two."
                    + " If so, write the yields without such marks.");
    private boolean allCouldBeSplit = true;

    /** Call it before the first row is read. */
    ErrorSearch(RowReader table, Map<String, Integer> at) throws IOException {
        this.table = table;
        this.at = at;
        for (int k = 0;
                k < Math.max(table.header().size(), table.firstRow().size()) && spare.size() < MAX_COLUMNS;
                k++) {
            if (!at.containsValue(k) && table.useIfNumbers(k)) {
                spare.put(k, DoubleStream.builder());
            }
        }
    }

    void noteRow() {
        spare.forEach((column, values) -> values.add(PrintedNumbers.guess(table.text(column))));
        int yields = at.getOrDefault(YieldColumns.YIELD, 0);
        if (table instanceof TextTable && Dialect.isNumeric(table.text(yields + 1))) {
            boolean isNamedError =
                    at.containsValue(yields + 1) && !table.header().isEmpty();
            allCouldBeSplit &= !isNamedError
                    && table.text(yields).matches("[1-9]\\d?")
                    && table.text(yields + 1).matches("\\d{3}(\\.\\d+)?");
            splitYields.add(table.where());
        }
    }

    /** {@code settled} is whether the user has said which the errors are, or that there are none. */
    List<String> warnings(List<YieldRow> rows, boolean settled) {
        double[] yields = rows.stream().mapToDouble(YieldRow::value).toArray();
        List<ErrorColumn> unused = spare.entrySet().stream()
                .map(column -> column(column.getKey(), yields, column.getValue().build()))
                .toList();
        boolean hasErrors = rows.stream().anyMatch(row -> row.error().isPresent());
        return Stream.concat(
                        splitYields.warning().filter(any -> allCouldBeSplit).stream(),
                        Stream.of(
                                        hasErrors ? misread(rows, yields) : Optional.<String>empty(),
                                        settled
                                                ? Optional.<String>empty()
                                                : hasErrors ? furtherErrors(unused) : dropped(unused))
                                .flatMap(Optional::stream)
                                .map(sentence -> table.start() + ": " + sentence))
                .toList();
    }

    private ErrorColumn column(int position, double[] yields, DoubleStream values) {
        String name = position < table.header().size() ? table.header().get(position) : "";
        return new ErrorColumn(name, position, yields, values.toArray());
    }

    /** The column in use may hold something other than it is taken for. */
    private Optional<String> misread(List<YieldRow> rows, double[] yields) {
        boolean squared = at.containsKey(YieldColumns.VARIANCE);
        Integer position = at.get(squared ? YieldColumns.VARIANCE : YieldColumns.ERROR);
        if (position == null) {
            return Optional.empty();
        }
        DoubleStream errors = rows.stream().mapToDouble(row -> row.error().orElse(Double.NaN));
        ErrorColumn used = column(position, yields, errors.map(error -> squared ? error * error : error));
        String start =
                title(used) + " is taken for " + (squared ? "variances" : "errors") + ", but its values look like ";
        if (used.fallsAsYieldsRise()) {
            return Optional.of(start
                    + "relative errors. If they are, multiply them by the yields, and divide percentages by 100.");
        }
        return (squared ? used.isPlainlyErrors() : used.isPlainlyVariances())
                ? Optional.of(start + (squared ? "errors, the variances' roots" : "variances, the errors' squares")
                        + ". If they are, name it with --columns " + (squared ? "error=" : "variance=") + used.option()
                        + ".")
                : Optional.empty();
    }

    /** The same errors are often there in several forms, and only one more source of error is worth a word. */
    private static Optional<String> furtherErrors(List<ErrorColumn> unused) {
        return unused.stream()
                .filter(column -> column.kind().equals(Optional.of(ErrorColumn.Kind.ERRORS)) && column.hasErrorName())
                .filter(column -> YieldColumns.side(column.name()).isEmpty())
                .findFirst()
                .map(
                        column -> title(column)
                                + " looks like an error, but is not used, since another gives the errors. If it is"
                                + " a further error, give the two's sum in quadrature. To be rid of this warning, name the one to use with --columns error=NAME.");
    }

    private static Optional<String> dropped(List<ErrorColumn> unused) {
        List<ErrorColumn> found = unused.stream()
                .filter(column -> column.kind().isPresent())
                .sorted(Comparator.comparing((ErrorColumn column) -> !column.hasErrorName())
                        .thenComparing(column -> column.kind().orElseThrow()))
                .toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Optional<ErrorColumn> lower = side(found, YieldColumns.LOWER);
        Optional<ErrorColumn> upper = side(found, YieldColumns.UPPER);
        if (lower.isPresent() && upper.isPresent()) {
            return Optional.of(twoSided(lower.get(), upper.get()) + AS_COUNTS);
        }
        String others = found.stream().skip(1).limit(8).map(ErrorSearch::title).collect(joining(", "));
        String more = others.isEmpty() ? "" : " Look also at " + others + ": the parts of an error add in quadrature.";
        return Optional.of(single(found.get(0)) + AS_COUNTS + more);
    }

    private static Optional<ErrorColumn> side(List<ErrorColumn> found, String side) {
        return found.stream()
                .filter(column -> YieldColumns.side(column.name()).equals(Optional.of(side)))
                .findFirst();
    }

    private static String twoSided(ErrorColumn lower, ErrorColumn upper) {
        String start = title(lower) + " and " + title(upper) + " are not used, but look like ";
        return lower.overYield() < 1 && upper.overYield() > 1
                ? start
                        + "the ends of each yield's interval. If they are, give half their difference in a column 'error'"
                : start + "lower and upper errors. To use their mean, add --columns " + YieldColumns.LOWER + "="
                        + lower.option() + "," + YieldColumns.UPPER + "=" + upper.option();
    }

    private static String single(ErrorColumn column) {
        String errors = "if it holds the yields' errors, add --columns error=" + column.option();
        String variances =
                "if it holds their variances, the errors' squares, add --columns variance=" + column.option();
        return title(column)
                + switch (column.kind().orElseThrow()) {
                    case ERRORS ->
                        " looks like an error, but is not used: " + errors + (column.isPlain() ? "" : "; " + variances);
                    case VARIANCES ->
                        " looks like the yields' variance, but is not used: " + variances
                                + (column.isPlain() ? "" : "; " + errors);
                    case RELATIVE_ERRORS ->
                        " looks like a relative error, but is not used. If it is one, give its product"
                                + " with the yield, over 100 for a percentage, in a column 'error'";
                };
    }

    private static String title(ErrorColumn column) {
        return column.name().isEmpty() ? "column " + column.option() : "the column " + Words.quote(column.name());
    }
}
