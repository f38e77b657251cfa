package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.input.Words;
import org.gammatoys.runner.forecast.Forecast;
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

    /** What the terminal shows. With several points it keeps to gamma, and to the figures that a caution names. */
    public static String text(Summary summary) {
        StringBuilder text = new StringBuilder();
        for (Ensemble ensemble : summary.nominal()) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(summary.study().name())
                    .append(": ")
                    .append(describe(ensemble))
                    .append("\n\n");
            List<Cautions.Caution> cautions = Cautions.shown(ensemble);
            text.append(spreads(
                            ensemble,
                            (estimator, name) -> name.equals(ModeParameter.GAMMA.key())
                                    || (summary.ensembles().size() == 1
                                            && !estimator.cartesian().containsKey(name))
                                    || cautions.stream()
                                            .anyMatch(one -> one.estimator().equals(estimator.name())
                                                    && one.parameter().equals(name)),
                            false)
                    .text());
            text.append(verdicts(ensemble).stream()
                    .map(line -> line + "\n")
                    .collect(joining())
                    .replaceFirst("^(?=.)", "\n"));
            text.append(Table.list("Cautions", cautions.stream().map(Cautions.Caution::sentence)));
            if (!summary.variationsOf(ensemble).isEmpty()) {
                text.append("\nShift in gamma from the nominal study, and in brackets its width, in degrees\n\n")
                        .append(shifts(summary, ensemble).text());
                text.append(Table.list(
                        "Cautions",
                        summary.variationsOf(ensemble).stream()
                                .flatMap(varied -> Cautions.shown(varied).stream()
                                        .map(one -> varied.point().variation() + ", " + one.sentence()))));
            }
        }
        return text.toString();
    }

    /** What the toys say of the orderings. */
    static List<String> verdicts(Ensemble ensemble) {
        return Stream.concat(
                        OrderingChoice.of(ensemble).stream().map(OrderingChoice::verdict),
                        OrderingChoice.winners(ensemble).stream())
                .toList();
    }

    /** One row for each estimator, on gamma alone. Those that are named get a mark. */
    static Table brief(Ensemble ensemble, List<Forecast.Expected> forecast, Set<String> marked) {
        return new Table(
                        List.of(
                                "estimator",
                                "bias [°]",
                                "width [°]",
                                "forecast [°]",
                                "mean error [°]",
                                "pull width",
                                "coverage"),
                        ensemble.estimators().stream()
                                .map(estimator -> {
                                    Spread gamma = estimator.of(Parameter.GAMMA);
                                    int decimals = gamma.decimals(true);
                                    return List.of(
                                            estimator.name()
                                                    + (marked.contains(estimator.name())
                                                            ? "\u00a0" + Symbols.CAUTION
                                                            : ""),
                                            Symbols.withError(gamma.bias(), decimals),
                                            Symbols.withError(gamma.sd(), decimals),
                                            forecast.stream()
                                                    .filter(own -> own.name().equals(estimator.name()))
                                                    .map(own -> Text.fixed(
                                                            own.of(ModeParameter.GAMMA)
                                                                    .error(),
                                                            decimals))
                                                    .findFirst()
                                                    .orElse(Table.NONE),
                                            Text.fixed(gamma.meanError().value(), decimals),
                                            Text.fixed(gamma.pullWidth().value(), 2),
                                            Text.fixed(gamma.coverage().value(), gamma.coverageDecimals()));
                                })
                                .toList(),
                        1)
                .withoutEmptyColumns();
    }

    private static String describe(Ensemble ensemble) {
        StudyPoint point = ensemble.point();
        return ensemble.toys().size() + " toys at "
                + point.trueValues(point.setup().modes().names()).entrySet().stream()
                        .map(truth -> truth.getKey().key() + " = " + Words.number(truth.getValue()))
                        .collect(joining(", "))
                + (point.label().isEmpty() ? "" : " (" + point.label() + ")");
    }

    /** The terminal's form leaves out what would make it too wide. */
    static Table spreads(Ensemble ensemble, BiPredicate<Performance, String> shown, boolean full) {
        List<List<String>> rows = new ArrayList<>();
        for (Performance estimator : ensemble.estimators()) {
            estimator.byName().forEach((name, spread) -> {
                if (shown.test(estimator, name)) {
                    rows.add(row(estimator, name, spread, full));
                }
            });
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
                                "mean error",
                                "pull mean",
                                "pull width",
                                "coverage",
                                "at limit",
                                "failed"),
                        rows,
                        2)
                .withoutEmptyColumns();
    }

    private static List<String> row(Performance estimator, String name, Spread spread, boolean full) {
        Optional<ModeParameter> polar = estimator.parameters().stream()
                .filter(own -> own.key().equals(name))
                .findFirst();
        boolean first = name.equals(ModeParameter.GAMMA.key());
        int decimals = spread.decimals(polar.filter(ModeParameter::isAngle).isPresent());
        BiFunction<WithError, Integer, String> figure =
                (value, places) -> full ? Symbols.withError(value, places) : Text.fixed(value.value(), places);
        IntFunction<String> count = toys -> first && toys > 0 ? Integer.toString(toys) : "";
        return List.of(
                first ? estimator.name() : "",
                full ? polar.map(Symbols::axis).orElse(Symbols.cartesian(name)) : name,
                Text.fixed(spread.mean(), decimals),
                Symbols.interval(spread.mean(), spread.low(), spread.high(), decimals - 1),
                Symbols.withError(spread.bias(), decimals),
                figure.apply(spread.sd(), decimals),
                Text.fixed(spread.overLimit().value(), 2),
                full ? Text.fixed(spread.meanError().value(), decimals) : "",
                figure.apply(spread.pullMean(), 2),
                figure.apply(spread.pullWidth(), 2),
                figure.apply(spread.coverage(), spread.coverageDecimals()),
                count.apply(estimator.atLimit()),
                count.apply(estimator.failed()));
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
                                    Text.rounded(estimator.of(parameter).rms().value(), 3))));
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

    /** Each cell is a shift, and then in brackets the width. */
    static Table shifts(Summary summary, Ensemble nominal) {
        List<List<String>> rows = new ArrayList<>(List.of(
                Table.row(List.of("nominal"), nominal.estimators().stream().map(SummaryTables::width))));
        for (Ensemble varied : summary.variationsOf(nominal)) {
            rows.add(Table.row(
                    List.of(varied.point().variation()),
                    IntStream.range(0, varied.estimators().size()).mapToObj(k -> {
                        WithError shift = varied.shift(nominal, k, ModeParameter.GAMMA.key());
                        return Symbols.withError(shift, Symbols.decimals(Parameter.GAMMA, shift.error())) + " "
                                + width(varied.estimators().get(k));
                    })));
        }
        return new Table(Table.row(List.of("variation"), summary.study().names().stream()), rows, 1);
    }

    private static String width(Performance estimator) {
        Spread gamma = estimator.of(Parameter.GAMMA);
        return "(" + Text.fixed(gamma.sd().value(), gamma.decimals(true)) + ")";
    }
}
