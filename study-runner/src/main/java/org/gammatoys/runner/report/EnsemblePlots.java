package org.gammatoys.runner.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.Forest;
import org.gammatoys.runner.plot.Histogram;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.OrderingChoice;
import org.gammatoys.runner.stats.Outcomes;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;

/** The plots of one point of a study. */
final class EnsemblePlots {
    private static final int BINS = 30;
    private static final int MAX_OVERLAID = 3;
    private static final int PULL_BINS = 36;
    private static final double PULL_REACH = 4.5;

    /** A histogram reaches at most this many 68% intervals beyond that interval, so that a stray toy cannot squash it. */
    private static final double REACH = 2.5;

    private EnsemblePlots() {}

    /** Each estimator's bias, and beside it its width. */
    static Page.Plot comparison(Ensemble ensemble, ModeParameter parameter) {
        return new Page.Plot(
                "comparison-" + parameter.key(),
                "The bias and the width of " + Symbols.of(parameter)
                        + ", with their errors from the finite number of toys." + bound(ensemble, parameter),
                () -> biases(ensemble, parameter).beside(widths(ensemble, parameter)));
    }

    /** The two halves of that, each by itself. */
    static List<Page.Plot> biasAndWidth(Ensemble ensemble, ModeParameter parameter) {
        String symbol = Symbols.of(parameter);
        return List.of(
                new Page.Plot(
                        "bias-" + parameter.key(),
                        "The mean residual of " + symbol + ", with its error.",
                        () -> biases(ensemble, parameter).draw()),
                new Page.Plot(
                        "width-" + parameter.key(),
                        "The standard deviation of " + symbol + ", with its error." + bound(ensemble, parameter),
                        () -> widths(ensemble, parameter).draw()));
    }

    private static Forest biases(Ensemble ensemble, ModeParameter parameter) {
        return forest(
                ensemble.fitting(parameter),
                new Titles("Bias in " + Symbols.of(parameter), "mean − truth" + Symbols.unit(parameter.kind()), ""),
                estimator -> estimator.of(parameter).bias(),
                0);
    }

    private static Forest widths(Ensemble ensemble, ModeParameter parameter) {
        String symbol = Symbols.of(parameter);
        double bound = cramerRao(ensemble, parameter);
        return forest(
                ensemble.fitting(parameter),
                new Titles(
                        Double.isFinite(bound) ? "Width, and its bound" : "Width",
                        "σ(" + symbol + ")" + Symbols.unit(parameter.kind()),
                        ""),
                estimator -> estimator.of(parameter).sd(),
                bound);
    }

    private static double cramerRao(Ensemble ensemble, ModeParameter parameter) {
        return ensemble.fitting(parameter).stream()
                .mapToDouble(estimator -> estimator.of(parameter).cramerRao())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static String bound(Ensemble ensemble, ModeParameter parameter) {
        double bound = cramerRao(ensemble, parameter);
        return Double.isFinite(bound)
                ? " The width's dashed line is the Cramér–Rao bound, " + Text.rounded(bound, 3)
                        + (parameter.isAngle() ? "°" : "") + ", the least for an unbiased fit to these B samples alone."
                : "";
    }

    /** The shift in gamma from each variation, for these estimators. */
    static Page.Plot shifts(Summary summary, Ensemble nominal, List<Integer> estimators) {
        List<String> names =
                estimators.stream().map(k -> nominal.estimators().get(k).name()).toList();
        List<Forest.Row> rows = summary.variationsOf(nominal).stream()
                .map(varied -> new Forest.Row(
                        varied.point().variation(),
                        estimators.stream()
                                .map(k -> bar(varied.shift(nominal, k, ModeParameter.GAMMA.key())))
                                .toList()))
                .toList();
        String title = (names.size() == 1 ? names.get(0) : "Shift in γ") + PointLabels.at(nominal.point());
        return new Page.Plot(
                names.size() == 1 ? "shift-" + names.get(0) : "shifts",
                title + ": the shift from each variation, with its error.",
                () -> new Forest(new Titles(title, "shift in γ [°]", ""), rows, 0).draw(names));
    }

    /** The histograms of these parameters' values, and then those of their pulls. */
    static List<Page.Plot> distributions(Performance estimator, List<ModeParameter> parameters) {
        return Stream.concat(
                        parameters.stream().map(parameter -> values(estimator, parameter)),
                        parameters.stream()
                                .filter(parameter ->
                                        estimator.of(parameter).pullMean().isPresent())
                                .map(parameter -> pulls(estimator, parameter)))
                .toList();
    }

    /** More than a few histograms cannot be told apart, so those get a bar each. */
    static Page.Plot minima(OrderingChoice choice) {
        String title = "Minima of the '" + choice.statistic() + "' statistic";
        String axis = choice.statistic().equals("standardised") ? "minimum [standard deviations]" : "minimum [events]";
        if (choice.candidates().size() > MAX_OVERLAID) {
            List<Forest.Row> rows = choice.candidates().stream()
                    .map(estimator -> {
                        double[] minima = estimator.outcomes().values(Quantity.STATISTIC);
                        return new Forest.Row(
                                estimator.name(),
                                List.of(new Forest.Bar(
                                        StatUtils.mean(minima),
                                        StatUtils.percentile(minima, 16),
                                        StatUtils.percentile(minima, 84))));
                    })
                    .toList();
            return new Page.Plot(
                    "minima-" + choice.statistic(),
                    "The mean minimum of the statistic. Each bar holds the middle 68% of the toys.",
                    () -> new Forest(new Titles(title, axis, ""), rows, Double.NaN).draw());
        }
        return new Page.Plot("minima-" + choice.statistic(), "The minimum of the statistic in each toy.", () -> {
            double[] all = choice.candidates().stream()
                    .flatMapToDouble(
                            estimator -> Arrays.stream(estimator.outcomes().values(Quantity.STATISTIC)))
                    .toArray();
            Bins bins = Bins.over(new Interval(0.95 * StatUtils.min(all), 1.05 * StatUtils.max(all) + 1e-9), BINS);
            Histogram histogram = new Histogram(new Titles(title, axis, "toys"), bins);
            choice.candidates()
                    .forEach(estimator -> histogram.add(
                            estimator.name(), bins.counts(estimator.outcomes().values(Quantity.STATISTIC))));
            return histogram.draw();
        });
    }

    static Page.Plot errors(OrderingChoice choice) {
        return new Page.Plot(
                "rms-" + choice.statistic(),
                "The RMS error on γ, which counts both bias and width.",
                () -> forest(
                                choice.candidates(),
                                new Titles("RMS error on γ", "RMS of γ − truth [°]", ""),
                                estimator -> estimator.of(Parameter.GAMMA).rms(),
                                0)
                        .draw());
    }

    private static Forest forest(
            List<Performance> estimators, Titles titles, Function<Performance, WithError> figure, double reference) {
        return new Forest(
                titles,
                estimators.stream()
                        .map(estimator -> new Forest.Row(estimator.name(), List.of(bar(figure.apply(estimator)))))
                        .toList(),
                reference);
    }

    private static Forest.Bar bar(WithError figure) {
        return Forest.Bar.around(figure.value(), figure.error());
    }

    static Page.Plot values(Performance estimator, ModeParameter parameter) {
        Spread spread = estimator.of(parameter);
        double[] values = Arrays.stream(estimator.outcomes().residuals(parameter))
                .map(residual -> spread.truth() + residual)
                .toArray();
        double reach = spread.high() > spread.low() ? REACH * (spread.high() - spread.low()) : Double.POSITIVE_INFINITY;
        Interval range = new Interval(
                Math.min(spread.truth(), Math.max(StatUtils.min(values), spread.low() - reach)),
                Math.max(spread.truth(), Math.min(StatUtils.max(values), spread.high() + reach)));
        Bins bins = Bins.alignedTo(values, range, Math.min(BINS, 5 + values.length / 8));
        int decimals = spread.decimals(parameter.isAngle());
        String result = Symbols.of(parameter) + " = "
                + Symbols.typeset(Text.fixed(spread.mean(), decimals) + " "
                        + Symbols.interval(spread.mean(), spread.low(), spread.high(), decimals - 1));
        return new Page.Plot(
                parameter.key() + "-" + estimator.name(),
                estimator.name() + ": " + result + "." + outside(bins, values),
                () -> new Histogram(
                                new Titles(
                                        estimator.name(),
                                        Symbols.axis(parameter),
                                        "toys / " + Text.rounded(bins.width(), 2) + (parameter.isAngle() ? "°" : "")),
                                bins)
                        .band("middle 68%", spread.low(), spread.high())
                        .add(result, bins.counts(values))
                        .mark("truth", spread.truth())
                        .noteBeyond(values)
                        .draw());
    }

    private static Page.Plot pulls(Performance estimator, ModeParameter parameter) {
        Spread spread = estimator.of(parameter);
        return pulls(
                estimator.name(),
                estimator.name(),
                parameter,
                estimator.outcomes().pulls(parameter),
                spread.pullMean(),
                spread.pullWidth(),
                pullBins(estimator.outcomes(), parameter));
    }

    static Page.Plot pulls(
            String estimator,
            String title,
            ModeParameter parameter,
            double[] pulls,
            WithError mean,
            WithError width,
            Bins bins) {
        String result =
                Symbols.typeset("mean " + Symbols.withError(mean, 2) + ", width " + Symbols.withError(width, 2));
        String symbol = Symbols.of(parameter);
        return new Page.Plot(
                "pull-" + parameter.key() + "-" + estimator,
                estimator + ": pull of " + symbol + ", " + result + "." + outside(bins, pulls),
                () -> new Histogram(
                                new Titles(
                                        title,
                                        "pull of " + symbol + ": (estimate − truth) / error",
                                        "toys / " + Text.rounded(bins.width(), 2)),
                                bins)
                        .add(result, bins.counts(pulls))
                        .curve(
                                "unit Gaussian",
                                x -> pulls.length * bins.width() * FastMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI))
                        .noteBeyond(pulls)
                        .draw());
    }

    /** Residuals from a lattice bunch the pulls too, so the bins follow its steps over the typical error. */
    private static Bins pullBins(Outcomes outcomes, ModeParameter parameter) {
        double error = StatUtils.percentile(outcomes.values(parameter.errorKey()), 50);
        return error > 0
                ? Bins.alignedTo(
                                outcomes.residuals(parameter),
                                new Interval(-PULL_REACH * error, PULL_REACH * error),
                                PULL_BINS)
                        .scaled(1 / error)
                : Bins.over(new Interval(-PULL_REACH, PULL_REACH), PULL_BINS);
    }

    private static String outside(Bins bins, double[] values) {
        long outside = bins.beyond(values);
        return outside == 0
                ? ""
                : " Beyond the axis, and counted in the figures: " + outside + " of " + values.length + " toys.";
    }
}
