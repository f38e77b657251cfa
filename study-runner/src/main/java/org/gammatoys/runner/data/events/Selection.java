package org.gammatoys.runner.data.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.table.RowReader;

/** A cut on one table. Beside the table's columns it knows the Dalitz coordinates, and tells which of its terms cut the plot. */
final class Selection {
    private static final String OF_FILE = "file.";
    private static final String OF_PLOT = "dalitz.";

    /** In GeV^2. A column that is this close to a coordinate is a rounded copy of it. */
    private static final double ROUNDING = 1e-4;

    private static final int PROBES = 200;

    private final Operands operands;
    private final RowReader table;
    private final Coordinates coordinates;
    private final Computed cut;

    /** The columns that have a coordinate's name, and are not read as that coordinate. */
    private final Map<String, Operand> namesakes = new LinkedHashMap<>();

    /** The cut, if its names had their other meaning. */
    private final Computed otherwise;

    /** Whether that meaning would make sense too. */
    private final boolean ambiguous;

    private Optional<String> doubt = Optional.empty();

    Selection(Operands operands, ColumnFormula typed, Coordinates coordinates) {
        this.operands = operands;
        table = operands.table();
        ColumnFormula formula = typed.expand(name ->
                operands.alias(name).filter(any -> coordinates.find(name).isEmpty()));
        this.coordinates = coordinates;
        Value source = formula.source();
        Computed ofPlot = new Computed(operands, formula, name -> meaning(source, name));
        for (String name : ofPlot.names()) {
            coordinates
                    .find(name)
                    .flatMap(any -> operands.find(source, name))
                    .filter(own -> !coordinates.isReadAs(own, name)
                            && !(own instanceof Operand.Cell cell && table.isArray(cell.column())))
                    .ifPresent(own -> namesakes.put(name, own));
        }
        Computed ofFile = new Computed(
                operands,
                formula,
                name -> Optional.ofNullable(namesakes.get(name)).or(() -> meaning(source, name)));
        boolean plotMakesSense = namesakes.isEmpty() || makesSense(ofPlot);
        boolean takesPlot = namesakes.isEmpty() || (plotMakesSense && !makesSense(ofFile));
        cut = takesPlot ? ofPlot : ofFile;
        otherwise = takesPlot ? ofFile : ofPlot;
        ambiguous = plotMakesSense && !takesPlot;
    }

    /** False if each term with a namesake takes the whole plot or none of it, as a limit in the wrong unit does. */
    private boolean makesSense(Computed reading) {
        DalitzPlot plot = DalitzPlot.STANDARD;
        Interval range = plot.range(Pair.S12);
        DoubleUnaryOperator step = k -> range.low() + range.width() * k / (PROBES - 1);
        return reading.terms().stream()
                .filter(term -> !Collections.disjoint(term.names(), namesakes.keySet()))
                .anyMatch(term -> alone(term, false, false, plot)
                        .or(() -> alone(term, true, false, plot))
                        .map(own -> IntStream.range(0, PROBES * PROBES)
                                        .mapToDouble(k -> own.inside()
                                                .applyAsDouble(
                                                        step.applyAsDouble(Math.floorDiv(k, PROBES)),
                                                        step.applyAsDouble(k % PROBES)))
                                        .distinct()
                                        .count()
                                > 1)
                        .orElse(true));
    }

    Stream<String> warnings() {
        return Stream.concat(cut.warnings(), doubt.stream());
    }

    /** The positions of the columns that it reads. */
    List<Integer> columns() {
        return Stream.concat(cut.columns().stream(), otherwise.columns().stream())
                .distinct()
                .toList();
    }

    /** In the current row. It notes a name whose two meanings decide differently. */
    double verdict() {
        double verdict = cut.verdict();
        if (ambiguous && doubt.isEmpty() && Computed.passes(verdict) != Computed.passes(otherwise.value())) {
            namesakes.forEach((name, own) -> {
                double coordinate = coordinates.find(name).orElseThrow().value();
                if (!(Math.abs(own.value() - coordinate) < ROUNDING)) {
                    doubt = Optional.of(cut.formula().source().node().where() + ": " + Words.quote(name)
                            + " in the cut is taken for the file's column, which is "
                            + Words.number(own.value()) + " at " + table.where() + ", where the Dalitz coordinate is "
                            + Words.number(coordinate) + ". Write "
                            + OF_FILE + name + " if you mean the column, or " + OF_PLOT + name
                            + " for the coordinate in GeV^2.");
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
        Location where = cut.formula().source().node().where();
        return new DalitzCut(
                table.start().file(),
                where,
                channel,
                label,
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
