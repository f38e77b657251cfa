package org.gammatoys.runner.eventfile;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gammatoys.input.ColumnFormula;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** A formula, with the columns of one table that it reads. */
final class Computed {
    /** A column of the same name comes first. */
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "true", 1.0, "ktrue", 1.0, "false", 0.0, "kfalse", 0.0);

    private static final int NONE = -1;

    private final RowReader table;
    private final ColumnFormula formula;
    private final int[] positions;
    private final double[] values;

    Computed(RowReader table, ColumnFormula formula) {
        this.table = table;
        this.formula = formula;
        positions = new int[formula.columns().size()];
        values = new double[positions.length];
        for (int k = 0; k < positions.length; k++) {
            String name = formula.columns().get(k);
            positions[k] = find(table, formula.source(), name).orElse(NONE);
            if (positions[k] == NONE) {
                values[k] = Optional.ofNullable(CONSTANTS.get(name.toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> formula.source().error(lacks(table, name)));
            }
        }
    }

    /** The column of exactly this name, or else the only one that differs in letter case or by a unit in brackets. */
    static OptionalInt find(RowReader table, Value asker, String name) {
        List<String> names = namesOf(table);
        boolean exact = names.contains(name);
        int[] found = IntStream.range(0, names.size())
                .filter(k -> exact ? names.get(k).equals(name) : Columns.isCalled(names.get(k), name))
                .toArray();
        if (found.length > 1) {
            throw asker.error("in " + table.start() + ", " + Words.quote(name) + " could be the column "
                    + Words.quote(names.get(found[0])) + " or " + Words.quote(names.get(found[1])));
        }
        return Arrays.stream(found).findFirst();
    }

    static String lacks(RowReader table, String name) {
        return table.start().file() + " has no column " + Words.quote(name) + "; "
                + (table.header().isEmpty() ? "it has no header, so " : "") + Words.nearest(name, namesOf(table));
    }

    static List<String> namesOf(RowReader table) {
        return table.header().isEmpty()
                ? IntStream.rangeClosed(1, table.firstRow().size())
                        .mapToObj(k -> "column" + k)
                        .toList()
                : table.header();
    }

    ColumnFormula formula() {
        return formula;
    }

    /** The positions of the columns that it reads. */
    List<Integer> inputs() {
        return Arrays.stream(positions).filter(k -> k != NONE).boxed().toList();
    }

    /** In the current row. */
    double value() {
        for (int k = 0; k < positions.length; k++) {
            if (positions[k] != NONE) {
                values[k] = table.value(positions[k]);
            }
        }
        return formula.evaluate(values);
    }

    /** The same, which must be finite. The name is for messages. */
    double number(String name) {
        double value = value();
        if (!Double.isFinite(value)) {
            throw table.where()
                    .error(name + " must be a finite number, but " + Words.quote(formula.text()) + " is " + value
                            + cells()
                            + ". A 'cut' in the study's data can leave such entries out, with isfinite(NAME)");
        }
        return value;
    }

    private String cells() {
        return IntStream.range(0, positions.length)
                .filter(k -> positions[k] != NONE)
                .mapToObj(k -> ", and " + formula.columns().get(k) + " is " + Words.quote(table.text(positions[k])))
                .collect(joining());
    }
}
