package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.Cautions;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.OrderingChoice;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyPoint;

/** The tables of a study. */
public final class SummaryTables {
    private SummaryTables() {}

    /** What the terminal shows. With several points it keeps to gamma. */
    public static String text(Summary summary) {
        StringBuilder text = new StringBuilder();
        for (Ensemble ensemble : summary.nominal()) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(summary.study().name())
                    .append(": ")
                    .append(describe(ensemble))
                    .append("\n\n");
            text.append(spreads(
                            ensemble,
                            summary.ensembles().size() == 1 ? ensemble.parameters() : List.of(ModeParameter.GAMMA),
                            false)
                    .text());
            List<String> notes = Stream.concat(
                            Stream.concat(
                                    OrderingChoice.of(ensemble).stream().map(OrderingChoice::verdict),
                                    OrderingChoice.winners(ensemble).stream()),
                            Cautions.of(ensemble).stream())
                    .toList();
            text.append(notes.isEmpty() ? "" : "\n" + String.join("\n", notes) + "\n");
            if (!summary.variationsOf(ensemble).isEmpty()) {
                text.append("\nShift in gamma from the nominal study, in degrees\n\n")
                        .append(shifts(summary, ensemble).text());
                for (Ensemble varied : summary.variationsOf(ensemble)) {
                    Cautions.ofFits(varied)
                            .forEach(caution -> text.append('\n')
                                    .append(varied.point().variation())
                                    .append(", ")
                                    .append(caution));
                }
                text.append(text.charAt(text.length() - 1) == '\n' ? "" : "\n");
            }
        }
        return text.toString();
    }

    static String describe(Ensemble ensemble) {
        StudyPoint point = ensemble.point();
        return ensemble.toys().size() + " toys at "
                + point.trueValues(point.setup().modes().names()).entrySet().stream()
                        .map(truth -> truth.getKey().key() + " = " + Words.number(truth.getValue()))
                        .collect(joining(", "))
                + (point.label().isEmpty() ? "" : " (" + point.label() + ")");
    }

    /** The terminal's form leaves out what would make it too wide. */
    static Table spreads(Ensemble ensemble, List<ModeParameter> parameters, boolean full) {
        List<List<String>> rows = new ArrayList<>();
        for (Performance estimator : ensemble.estimators()) {
            for (ModeParameter parameter :
                    parameters.stream().filter(estimator::fits).toList()) {
                boolean first = parameter.equals(parameters.get(0));
                Spread spread = estimator.of(parameter);
                int decimals = Symbols.decimals(parameter.kind(), spread.bias().error());
                Function<WithError, String> ratio =
                        figure -> full ? Symbols.withError(figure, 2) : Text.fixed(figure.value(), 2);
                IntFunction<String> count = toys -> first && (full || toys > 0) ? Integer.toString(toys) : "";
                rows.add(List.of(
                        first ? estimator.name() : "",
                        full ? Symbols.axis(parameter) : parameter.key(),
                        Text.fixed(spread.mean(), decimals),
                        Symbols.interval(spread.mean(), spread.low(), spread.high(), decimals - 1),
                        Symbols.withError(spread.bias(), decimals),
                        full
                                ? Symbols.withError(spread.sd(), decimals)
                                : Text.fixed(spread.sd().value(), decimals),
                        Text.fixed(spread.overLimit().value(), 2),
                        ratio.apply(spread.pullMean()),
                        ratio.apply(spread.pullWidth()),
                        ratio.apply(spread.coverage()),
                        count.apply(estimator.atLimit()),
                        count.apply(estimator.failed())));
            }
        }
        return new Table(
                        List.of(
                                "estimator",
                                "",
                                "mean",
                                "68% interval",
                                "bias",
                                "sd",
                                "sd/bound",
                                "pull mean",
                                "pull width",
                                "coverage",
                                "at limit",
                                "failed"),
                        rows,
                        2)
                .withoutEmptyColumns();
    }

    static Table orderings(OrderingChoice choice) {
        List<ModeParameter> parameters = choice.deepest().parameters();
        List<List<String>> rows = new ArrayList<>();
        for (Performance estimator : choice.candidates()) {
            WithError minimum = estimator.mean(Quantity.STATISTIC);
            rows.add(Table.row(
                    List.of(estimator.name(), Symbols.withError(minimum, Text.decimals(minimum.value(), 4))),
                    parameters.stream()
                            .map(parameter ->
                                    Text.rounded(estimator.of(parameter).rms(), 3))));
        }
        Stream<String> errors = parameters.stream().map(parameter -> "RMS error on " + Symbols.axis(parameter));
        return new Table(Table.row(List.of("estimator", "mean minimum"), errors), rows, 1);
    }

    /** One row for each estimator that reports a goodness of fit or a binning's Q. */
    static Table fits(Ensemble ensemble) {
        List<List<String>> rows = ensemble.estimators().stream()
                .filter(estimator -> estimator.mean(Quantity.NDF).isPresent())
                .map(estimator -> List.of(
                        estimator.name(),
                        Symbols.withError(estimator.mean(Quantity.STATISTIC), 2),
                        Text.fixed(estimator.mean(Quantity.NDF).value(), 1),
                        Symbols.withError(estimator.mean(Quantity.P_VALUE), 3),
                        Text.fixed(estimator.mean(Quantity.Q).value(), 3)))
                .toList();
        return new Table(
                        List.of("estimator", "mean χ²", "degrees of freedom", "mean p-value", "Q of the binning"),
                        rows,
                        1)
                .withoutEmptyColumns();
    }

    static Table shifts(Summary summary, Ensemble nominal) {
        List<List<String>> rows = new ArrayList<>();
        for (Ensemble varied : summary.variationsOf(nominal)) {
            Stream<String> shifts = IntStream.range(0, varied.estimators().size())
                    .mapToObj(k -> varied.shift(nominal, k, ModeParameter.GAMMA))
                    .map(shift -> Symbols.withError(shift, Symbols.decimals(Parameter.GAMMA, shift.error())));
            rows.add(Table.row(List.of(varied.point().variation()), shifts));
        }
        return new Table(Table.row(List.of("variation"), summary.study().names().stream()), rows, 1);
    }
}
