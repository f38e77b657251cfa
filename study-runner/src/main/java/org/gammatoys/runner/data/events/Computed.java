package org.gammatoys.runner.data.events;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.table.DoubtfulRows;
import org.gammatoys.runner.table.RowReader;

/** A formula, with the columns of one table that it reads. It counts the rows in which its value is doubtful. */
final class Computed implements Operand {
    /** A column of the same name comes first. */
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "true", 1.0, "ktrue", 1.0, "false", 0.0, "kfalse", 0.0);

    private final Operands all;
    private final RowReader table;
    private final ColumnFormula formula;
    private final Function<String, Optional<Operand>> meanings;
    private final List<Operand> operands;
    private final double[] values;
    private final DoubtfulRows unlikeRoot;
    private final DoubtfulRows rounded;
    private final Map<String, DoubtfulRows> lacking = new LinkedHashMap<>();

    /** The formula's aliases have been expanded. */
    Computed(Operands all, ColumnFormula formula) {
        this(all, formula, name -> all.find(formula.source(), name));
    }

    Computed(Operands all, ColumnFormula formula, Function<String, Optional<Operand>> meanings) {
        this.all = all;
        this.formula = formula;
        this.meanings = meanings;
        table = all.table();
        operands = names().stream()
                .map(name -> meanings.apply(name)
                        .or(() -> Optional.ofNullable(CONSTANTS.get(name.toLowerCase(Locale.ROOT)))
                                .map(Operand.Constant::new))
                        .orElseThrow(() -> formula.source().error(all.absence(name))))
                .toList();
        values = new double[operands.size()];
        String quoted = Words.quote(formula.text());
        unlikeRoot = new DoubtfulRows(
                "entries get another result from " + quoted + " than ROOT's TTree::Draw gives, the first here."
                        + " ROOT takes x/0 and the log of x <= 0 as 0, and sqrt(x) as sqrt(abs(x)); see docs/cuts.md."
                        + " Say what is meant, as in (den == 0 ? 0 : num/den), which is ROOT's quotient, and put the whole formula in quotes.");
        rounded = new DoubtfulRows(
                "entries have a number beyond 2^53 in " + quoted + " that is not exact, the first here,"
                        + " so neighbouring integers cannot be told apart. Store it as an integer, type it in plain digits,"
                        + " and use it only with comparisons, + - * % and the operators on bits.");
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
                .map(term -> new Computed(all, term, meanings))
                .toList();
    }

    @Override
    public List<Integer> columns() {
        return operands.stream().flatMap(operand -> operand.columns().stream()).toList();
    }

    @Override
    public double value() {
        return outcome().value();
    }

    @Override
    public boolean lacks() {
        for (Operand operand : operands) {
            if (operand.lacks()) {
                return outcome().lacking();
            }
        }
        return false;
    }

    /** The value if each of its {@link #variables} is x. */
    double at(double x) {
        return formula.evaluate(operands.stream()
                .mapToDouble(operand -> operand instanceof Operand.Constant ? operand.value() : x)
                .toArray());
    }

    /** Whether the current row is left out because it {@link #lacks} an element. Such rows are counted. */
    boolean leavesOut() {
        if (!lacks()) {
            return false;
        }
        String name = names().get(IntStream.range(0, values.length)
                .filter(k -> operands.get(k).lacks())
                .findFirst()
                .orElseThrow());
        lacking.computeIfAbsent(
                        name,
                        any -> new DoubtfulRows("entries are left out because their array is too short for "
                                + Words.quote(name)
                                + "; the first is here. If that is meant, start the cut with isfinite(" + name
                                + ") &&."
                                + (formula.source().path().endsWith(Columns.CUT) && name.endsWith("]")
                                        ? " To judge them by a value in its place, write Alt$(" + name + ", VALUE)."
                                        : "")))
                .add(table::where);
        return true;
    }

    /** The current row's value as a cut. As in ROOT, a row that lacks an element fails. */
    double verdict() {
        ColumnFormula.Outcome outcome = outcome();
        if (outcome.lacking() && (outcome.value() == 0 || leavesOut())) {
            return 0;
        }
        note(outcome, passes(outcome.value()) != passes(outcome.inRoot()));
        return outcome.value();
    }

    /** The current row's value, which must be finite. The name is for messages. */
    double number(String name) {
        ColumnFormula.Outcome outcome = outcome();
        double value = outcome.value();
        if (!Double.isFinite(value)) {
            throw table.where()
                    .error(
                            name + " must be a finite number, but " + Words.quote(formula.text()) + " is " + value
                                    + shown()
                                    + ". A 'cut' in the study's data can leave such entries out, with isfinite(...) around that formula");
        }
        note(outcome, value != outcome.inRoot());
        return value;
    }

    /** What was doubtful in the formula, and in the rows that have been read. */
    Stream<String> warnings() {
        return Stream.concat(
                formula.warnings().stream(),
                Stream.concat(lacking.values().stream(), Stream.of(unlikeRoot, rounded))
                        .flatMap(rows -> rows.warning().stream()));
    }

    static boolean passes(double verdict) {
        return Math.abs(verdict) > 0;
    }

    private ColumnFormula.Outcome outcome() {
        for (int k = 0; k < values.length; k++) {
            values[k] = operands.get(k).value();
        }
        return formula.evaluate(values, operands);
    }

    private void note(ColumnFormula.Outcome outcome, boolean differs) {
        if (differs) {
            unlikeRoot.add(table::where);
        }
        if (outcome.rounded()) {
            rounded.add(table::where);
        }
    }

    private String shown() {
        return IntStream.range(0, values.length)
                .mapToObj(k -> operands.get(k) instanceof Operand.Cell cell
                        ? ", and " + names().get(k) + " is " + Words.quote(table.text(cell.column()))
                        : "")
                .collect(joining());
    }
}
