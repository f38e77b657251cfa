package org.gammatoys.runner.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** Reads a correlation matrix as papers print it: whole, or either triangle, with or without the diagonal. */
final class Correlations {
    private static final double ROUNDING = 1e-9;

    private enum Layout {
        FULL,
        LOWER,
        UPPER,
        BELOW_DIAGONAL,
        ABOVE_DIAGONAL;

        /** The columns that row i of n holds. */
        IntStream columns(int i, int n) {
            return switch (this) {
                case FULL -> IntStream.range(0, n);
                case LOWER -> IntStream.rangeClosed(0, i);
                case UPPER -> IntStream.range(i, n);
                case BELOW_DIAGONAL -> IntStream.range(0, i);
                case ABOVE_DIAGONAL -> IntStream.range(i + 1, n);
            };
        }

        List<Integer> lengths(int n) {
            return IntStream.range(0, n)
                    .mapToObj(i -> (int) columns(i, n).count())
                    .filter(length -> length > 0)
                    .toList();
        }
    }

    private record Cell(int row, int column, double number, Value source) {}

    private Correlations() {}

    /** The identity if the source gives none. */
    static double[][] read(Section source, List<String> names) {
        List<Cell> cells = source.has("correlation") ? cells(source.value("correlation"), names.size()) : List.of();
        cells.forEach(cell -> requireInRange(cell, cells));
        // A triangle is often filled up with zeros, to make it square.
        boolean hasUpper = cells.stream().anyMatch(cell -> cell.column > cell.row && cell.number != 0);
        boolean hasLower = cells.stream().anyMatch(cell -> cell.column < cell.row && cell.number != 0);
        double[][] matrix = MatrixUtils.createRealIdentityMatrix(names.size()).getData();
        for (Cell cell : cells) {
            int i = cell.row;
            int j = cell.column;
            if (hasUpper && hasLower && j < i && Math.abs(matrix[i][j] - cell.number) > ROUNDING) {
                throw cell.source.error("the matrix is not symmetric: " + names.get(i) + " with " + names.get(j)
                        + " is " + Words.number(cell.number) + " here, and " + Words.number(matrix[i][j]) + " in row "
                        + (j + 1));
            }
            if (i != j && cell.number != 0) {
                matrix[i][j] = cell.number;
                matrix[j][i] = cell.number;
            }
        }
        return matrix;
    }

    private static void requireInRange(Cell cell, List<Cell> all) {
        boolean diagonal = cell.row == cell.column;
        if (diagonal ? Math.abs(cell.number - 1) <= ROUNDING : Math.abs(cell.number) <= 1 + ROUNDING) {
            return;
        }
        String number = Words.number(cell.number);
        if (diagonal ? cell.number == 100 : all.stream().noneMatch(other -> other.row == other.column)) {
            throw cell.source.error(
                    "the matrix seems to be in percent, since it holds " + number + "; divide it by 100");
        }
        throw cell.source.error(
                diagonal
                        ? "the diagonal must be 1, not " + number + "; give correlations, not covariances"
                        : "a correlation lies between -1 and 1, not at " + number
                                + "; if it is in percent, divide it by 100");
    }

    private static List<Cell> cells(Value given, int n) {
        List<List<Value>> rows = given.items(Integer.MAX_VALUE).stream()
                .filter(row -> !(row.node() instanceof Node.Sequence list
                        && list.items().isEmpty()))
                .map(row -> row.items(Integer.MAX_VALUE))
                .toList();
        List<Integer> lengths = rows.stream().map(List::size).toList();
        Layout layout = Stream.of(Layout.values())
                .filter(any -> any.lengths(n).equals(lengths))
                .findFirst()
                .orElseThrow(() -> given.error("the rows have the lengths " + lengths + ", but " + n + " values need "
                        + n + " rows of " + n + ", or one triangle of that, with or without the diagonal"));
        boolean lacksDiagonal = layout == Layout.BELOW_DIAGONAL || layout == Layout.ABOVE_DIAGONAL;
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            int i = layout == Layout.BELOW_DIAGONAL ? k + 1 : k;
            int[] columns = layout.columns(i, n).toArray();
            for (int at = 0; at < columns.length; at++) {
                Value cell = rows.get(k).get(at);
                cells.add(new Cell(i, columns[at], cell.number(MeasurementFile.NUMBER), cell));
            }
        }
        // The triangle of one value fewer has this shape too, and its diagonal would pass for full correlations.
        if (lacksDiagonal
                && cells.stream().anyMatch(cell -> cell.number != 1)
                && cells.stream()
                        .filter(cell -> Math.abs(cell.row - cell.column) == 1)
                        .allMatch(cell -> cell.number == 1)) {
            throw given.error("this is a triangle with its diagonal for " + (n - 1) + " values, but there are " + n);
        }
        return cells;
    }
}
