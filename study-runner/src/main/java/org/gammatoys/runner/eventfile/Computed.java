package org.gammatoys.runner.eventfile;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammatoys.input.ColumnFormula;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** A formula, with the columns of one table that it reads. */
final class Computed implements Operand {
    /** A column of the same name comes first. */
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "true", 1.0, "ktrue", 1.0, "false", 0.0, "kfalse", 0.0);

    private final RowReader table;
    private final ColumnFormula formula;
    private final Function<String, Optional<Operand>> meanings;
    private final List<Operand> operands;
    private final double[] values;

    Computed(RowReader table, ColumnFormula formula) {
        this(table, formula, name -> operand(table, formula.source(), name));
    }

    Computed(RowReader table, ColumnFormula formula, Function<String, Optional<Operand>> meanings) {
        this.table = table;
        this.formula = formula;
        this.meanings = meanings;
        operands = names().stream()
                .map(name -> meanings.apply(name)
                        .or(() -> Optional.ofNullable(CONSTANTS.get(name.toLowerCase(Locale.ROOT)))
                                .map(Operand.Constant::new))
                        .orElseThrow(() -> formula.source().error(lacks(table, name))))
                .toList();
        values = new double[operands.size()];
    }

    /** What the table has under this name. */
    static Optional<Operand> operand(RowReader table, Value asker, String name) {
        return find(table, asker, name).stream()
                .<Operand>mapToObj(column -> new Operand.Cell(table, column))
                .findFirst();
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

    List<String> names() {
        return formula.columns();
    }

    /** One for each of its {@link #names}. */
    List<Operand> operands() {
        return operands;
    }

    /** Its operands, without the constants. */
    List<Operand> variables() {
        return operands.stream()
                .filter(operand -> !(operand instanceof Operand.Constant))
                .distinct()
                .toList();
    }

    List<Computed> terms() {
        return formula.terms().stream()
                .map(term -> new Computed(table, term, meanings))
                .toList();
    }

    @Override
    public List<Integer> columns() {
        return operands.stream().flatMap(operand -> operand.columns().stream()).toList();
    }

    @Override
    public double value() {
        for (int k = 0; k < values.length; k++) {
            values[k] = operands.get(k).value();
        }
        return formula.evaluate(values);
    }

    /** The value if each of its {@link #variables} is x. */
    double at(double x) {
        return formula.evaluate(operands.stream()
                .mapToDouble(operand -> operand instanceof Operand.Constant ? operand.value() : x)
                .toArray());
    }

    /** The value in the current row, which must be finite. The name is for messages. */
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
        return IntStream.range(0, values.length)
                .mapToObj(k -> operands.get(k) instanceof Operand.Cell cell
                        ? ", and " + names().get(k) + " is " + Words.quote(table.text(cell.column()))
                        : "")
                .collect(joining());
    }
}
