package org.gammatoys.runner.eventfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.ColumnFormula;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;

/** A cut on one table. Beside the table's columns it knows the Dalitz coordinates, and tells which of its terms cut the plot. */
final class Selection {
    private static final String OF_FILE = "file.";
    private static final String OF_PLOT = "dalitz.";

    /** In GeV^2. A column that is this close to a coordinate is a rounded copy of it. */
    private static final double ROUNDING = 1e-4;

    private final Operands operands;
    private final RowReader table;
    private final Coordinates coordinates;
    private final Computed cut;

    /** The columns that have a coordinate's name, and are not read as that coordinate. */
    private final Map<String, Operand> namesakes = new LinkedHashMap<>();

    /** The cut, if its names meant those. */
    private final Computed otherwise;

    Selection(Operands operands, ColumnFormula typed, Coordinates coordinates) {
        this.operands = operands;
        table = operands.table();
        ColumnFormula formula = typed.expand(name ->
                operands.alias(name).filter(any -> coordinates.find(name).isEmpty()));
        this.coordinates = coordinates;
        Value source = formula.source();
        cut = new Computed(operands, formula, name -> meaning(source, name));
        for (String name : cut.names()) {
            coordinates
                    .find(name)
                    .flatMap(any -> operands.find(source, name))
                    .filter(own -> !coordinates.isReadAs(own, name)
                            && !(own instanceof Operand.Cell cell && table.isArray(cell.column())))
                    .ifPresent(own -> namesakes.put(name, own));
        }
        otherwise = new Computed(
                operands,
                formula,
                name -> Optional.ofNullable(namesakes.get(name)).or(() -> meaning(source, name)));
    }

    Stream<String> warnings() {
        return cut.warnings();
    }

    /** The positions of the columns that it reads. */
    List<Integer> columns() {
        return otherwise.columns();
    }

    /** In the current row. It refuses a name whose two meanings decide differently. */
    double verdict() {
        double verdict = cut.verdict();
        if (!namesakes.isEmpty() && Computed.passes(verdict) != Computed.passes(otherwise.value())) {
            namesakes.forEach((name, own) -> {
                double coordinate = coordinates.find(name).orElseThrow().value();
                if (!(Math.abs(own.value() - coordinate) < ROUNDING)) {
                    throw cut.formula()
                            .source()
                            .error(Words.quote(name) + " has two meanings that decide differently at "
                                    + table.where() + ": the file's column is " + Words.number(own.value())
                                    + ", and the Dalitz coordinate is " + Words.number(coordinate) + ". Write "
                                    + OF_FILE + name
                                    + " for the column, or " + OF_PLOT + name + " for the coordinate in GeV^2");
                }
            });
        }
        return verdict;
    }

    DalitzCut onPlot(Channel channel, Label label, DalitzPlot plot) {
        List<DalitzCut.Term> terms = new ArrayList<>();
        List<DalitzCut.Term> tagTerms = new ArrayList<>();
        List<String> others = new ArrayList<>();
        boolean tagged = label.sample() == Sample.DD;
        for (Computed term : cut.terms()) {
            boolean onFirst = !Collections.disjoint(term.columns(), coordinates.columns(false));
            boolean onTag = tagged && !Collections.disjoint(term.columns(), coordinates.columns(true));
            if (onFirst || onTag) {
                Optional<DalitzCut.Term> first = alone(term, false, label.mirrored(), plot);
                Optional<DalitzCut.Term> second = alone(term, true, false, plot).filter(any -> tagged);
                first.ifPresentOrElse(
                        terms::add,
                        () -> second.ifPresentOrElse(
                                tagTerms::add, () -> others.add(term.formula().text())));
            }
        }
        return new DalitzCut(
                table.start().file(),
                cut.formula().source().node().where(),
                channel,
                label.sample(),
                label.mirrored(),
                List.copyOf(terms),
                List.copyOf(tagTerms),
                List.copyOf(others));
    }

    private Optional<DalitzCut.Term> alone(Computed term, boolean tag, boolean mirrored, DalitzPlot plot) {
        DoubleBinaryOperator[] inputs = term.operands().stream()
                .flatMap(operand -> coordinates.onPlot(operand, tag, plot).stream())
                .toArray(DoubleBinaryOperator[]::new);
        if (inputs.length < term.operands().size()) {
            return Optional.empty();
        }
        ColumnFormula formula = term.formula();
        return Optional.of(new DalitzCut.Term(formula.text(), (s12, s13) -> {
            double[] values = new double[inputs.length];
            for (int k = 0; k < values.length; k++) {
                values[k] = mirrored ? inputs[k].applyAsDouble(s13, s12) : inputs[k].applyAsDouble(s12, s13);
            }
            return Computed.passes(formula.evaluate(values)) ? 1 : 0;
        }));
    }

    private Optional<Operand> meaning(Value source, String name) {
        return coordinates
                .find(name)
                .or(() -> operands.find(source, name))
                .or(() -> after(OF_PLOT, name).flatMap(coordinates::find))
                .or(() -> after(OF_FILE, name).flatMap(rest -> operands.find(source, rest)));
    }

    private static Optional<String> after(String prefix, String name) {
        return name.startsWith(prefix) ? Optional.of(name.substring(prefix.length())) : Optional.empty();
    }
}
