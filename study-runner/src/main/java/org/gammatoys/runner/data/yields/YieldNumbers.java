package org.gammatoys.runner.data.yields;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gammatoys.input.AsymmetricErrors;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.YieldColumns;
import org.gammatoys.runner.table.Dialect;
import org.gammatoys.runner.table.DoubtfulRows;
import org.gammatoys.runner.table.PrintedNumbers;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.TextTable;

/** Reads the numbers of a table of yields. Unlike squared masses they run into the thousands, and are often copied from a paper. */
final class YieldNumbers {
    private static final Pattern WITH_ERROR = Pattern.compile(".*\\d[\\s$^{]*+(±|\\\\pm|\\+|\\(\\d).*");

    private final RowReader table;
    private final Map<String, Integer> at;

    /** For each column: the first cell in which a comma, or a point, could mark thousands. */
    private final Map<String, Map<Character, InputException>> doubts = new TreeMap<>();

    private final Set<Character> decimalMarks = new HashSet<>();
    private final Set<String> withWholeNumbers = new HashSet<>();
    private final DoubtfulRows twoSided = new DoubtfulRows(
            "yields have an upper and a lower error, the first here."
                    + " The fit needs one error, and takes the mean of the two. To be rid of this warning, give that in the column 'error'.");

    YieldNumbers(RowReader table, Map<String, Integer> at) {
        this.table = table;
        this.at = at;
    }

    /** The cell of the present row; empty if the table has no such column. */
    String text(String name) {
        return Optional.ofNullable(at.get(name)).map(table::text).orElse("");
    }

    double number(String name) {
        int column = requireNonNull(at.get(name));
        if (!(table instanceof TextTable) || name.equals(YieldColumns.BIN)) {
            return table.number(column, name);
        }
        String typed = text(name);
        String cell = PrintedNumbers.ungrouped(
                name.equals(YieldColumns.ERROR) ? PrintedNumbers.withoutPlusMinus(typed) : typed);
        double value = Dialect.parse(cell);
        if (Double.isFinite(value)) {
            noteMarks(name, cell);
            return value;
        }
        if (name.equals(YieldColumns.YIELD) && WITH_ERROR.matcher(cell).matches()) {
            throw table.where()
                    .error("the yield " + Words.quote(typed) + " has its error in the same cell;"
                            + " move that to a column 'error', which may hold 5 or +5 -4");
        }
        AsymmetricErrors.advice(cell).ifPresent(advice -> {
            throw table.where().error(name + " is " + Words.quote(typed) + ": " + advice);
        });
        return table.number(column, name);
    }

    /** The standard deviation of the present row's yield, from whichever columns give it; empty for a count. */
    OptionalDouble error() {
        if (!text(YieldColumns.VARIANCE).isEmpty()) {
            double variance = number(YieldColumns.VARIANCE);
            if (variance < 0) {
                throw table.where().error("a variance cannot be negative, and this is " + Words.number(variance));
            }
            return OptionalDouble.of(Math.sqrt(variance));
        }
        if (!(text(YieldColumns.LOWER) + text(YieldColumns.UPPER)).isEmpty()) {
            twoSided.add(table.where());
            return OptionalDouble.of((Math.abs(number(YieldColumns.LOWER)) + Math.abs(number(YieldColumns.UPPER))) / 2);
        }
        OptionalDouble mean = PrintedNumbers.meanOfSides(text(YieldColumns.ERROR));
        if (mean.isPresent()) {
            twoSided.add(table.where());
        }
        return mean.isPresent() || text(YieldColumns.ERROR).isEmpty()
                ? mean
                : OptionalDouble.of(number(YieldColumns.ERROR));
    }

    Optional<String> warning() {
        return twoSided.warning();
    }

    /** After the last row: refuses a mark that no other cell has shown to be a decimal one. */
    void requireClearMarks() {
        // It is hardly thousands that every one of the errors runs into.
        doubts.forEach((name, marks) -> {
            if (isError(name) && !withWholeNumbers.contains(name)) {
                decimalMarks.addAll(marks.keySet());
            }
        });
        doubts.forEach((name, marks) -> marks.forEach((mark, doubt) -> {
            // A point is a decimal one, unless the other cells are spelt as where it is not.
            boolean suspect =
                    mark == ',' || decimalMarks.contains(',') || (withWholeNumbers.contains(name) && !isError(name));
            if (suspect && !decimalMarks.contains(mark)) {
                throw doubt;
            }
        }));
    }

    private static boolean isError(String name) {
        return !name.equals(YieldColumns.YIELD) && !name.equals(YieldColumns.VARIANCE);
    }

    private void noteMarks(String name, String cell) {
        char mark = cell.indexOf(',') >= 0 ? ',' : '.';
        if (cell.indexOf(mark) < 0) {
            withWholeNumbers.add(name);
        } else if (PrintedNumbers.couldMarkThousands(cell)) {
            String doubt = "the " + (mark == ',' ? "comma" : "point") + " in " + Words.quote(cell)
                    + " could mark thousands or decimals; write " + cell.replace(String.valueOf(mark), "")
                    + " for the one, or " + cell + "0 for the other";
            doubts.computeIfAbsent(name, any -> new TreeMap<>())
                    .computeIfAbsent(mark, any -> table.where().error(doubt));
        } else {
            decimalMarks.add(mark);
        }
    }
}
