package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;

/** The plots of one point of a study. */
final class EnsemblePlots {
    private static final int BINS = 30;
    private static final int PULL_BINS = 36;
    private static final double PULL_REACH = 4.5;

    /** A histogram reaches at most this many 68% intervals beyond that interval, so that a stray toy cannot squash it. */
    private static final double REACH = 2.5;

    private EnsemblePlots() {}

    static List<Page.Plot> biases(Ensemble ensemble) {
        return ensemble.parameters().stream()
                .map(parameter -> forest(
                        ensemble.fitting(parameter),
                        "bias-" + parameter.key(),
                        "Mean residual of " + Symbols.of(parameter) + ", with its error.",
                        new Titles(
                                "Bias in " + Symbols.of(parameter),
                                "mean − truth" + Symbols.unit(parameter.kind()),
                                ""),
                        estimator -> estimator.of(parameter).bias(),
                        0))
                .toList();
    }

    static List<Page.Plot> widths(Ensemble ensemble) {
        List<Page.Plot> plots = new ArrayList<>();
        for (ModeParameter parameter : ensemble.parameters()) {
            List<Performance> withBound = ensemble.fitting(parameter).stream()
                    .filter(estimator -> Double.isFinite(estimator.of(parameter).cramerRao()))
                    .toList();
            if (!withBound.isEmpty()) {
                String symbol = Symbols.of(parameter);
                String bound = Text.rounded(withBound.get(0).of(parameter).cramerRao(), 3);
                plots.add(forest(
                        withBound,
                        "width-" + parameter.key(),
                        "Standard deviation of " + symbol + " over the Cramér–Rao bound, which is " + bound
                                + (parameter.isAngle() ? "°." : "."),
                        new Titles(
                                "Width of " + symbol + " against the limit",
                                "σ(" + symbol + ") / Cramér–Rao bound",
                                ""),
                        estimator -> estimator.of(parameter).overLimit(),
                        1));
            }
        }
        return plots;
    }

    static List<Page.Plot> values(Performance estimator) {
        return estimator.parameters().stream()
                .map(parameter -> values(estimator, parameter))
                .toList();
    }

    static List<Page.Plot> pulls(Performance estimator) {
        return estimator.parameters().stream()
                .filter(parameter -> estimator.of(parameter).pullMean().isPresent())
                .map(parameter -> pulls(estimator, parameter))
                .toList();
    }

    static Page.Plot minima(OrderingChoice choice) {
        return new Page.Plot("minima-" + choice.statistic(), "The minimum of the statistic in each toy.", () -> {
            double[] all = choice.candidates().stream()
                    .flatMapToDouble(
                            estimator -> Arrays.stream(estimator.outcomes().values(Quantity.STATISTIC)))
                    .toArray();
            Bins bins = Bins.over(new Interval(0.95 * StatUtils.min(all), 1.05 * StatUtils.max(all) + 1e-9), 40);
            Histogram histogram = new Histogram(
                    new Titles(
                            "Minima of the '" + choice.statistic() + "' statistic",
                            choice.statistic().equals("standardised")
                                    ? "minimum [standard deviations]"
                                    : "minimum [events]",
                            "toys"),
                    bins);
            choice.candidates()
                    .forEach(estimator -> histogram.add(
                            estimator.name(), bins.counts(estimator.outcomes().values(Quantity.STATISTIC))));
            return histogram.draw();
        });
    }

    static Page.Plot errors(OrderingChoice choice) {
        return forest(
                choice.candidates(),
                "rms-" + choice.statistic(),
                "The RMS error on γ, which counts both bias and width.",
                new Titles("RMS error on γ", "RMS of γ − truth [°]", ""),
                estimator -> new WithError(estimator.of(Parameter.GAMMA).rms(), Double.NaN),
                0);
    }

    private static Page.Plot forest(
            List<Performance> estimators,
            String name,
            String caption,
            Titles titles,
            Function<Performance, WithError> figure,
            double reference) {
        List<Forest.Row> rows = estimators.stream()
                .map(estimator -> new Forest.Row(
                        estimator.name(),
                        figure.apply(estimator).value(),
                        figure.apply(estimator).error(),
                        0))
                .toList();
        return new Page.Plot(name, caption, () -> Forest.draw(titles, rows, reference));
    }

    private static Page.Plot values(Performance estimator, ModeParameter parameter) {
        Spread spread = estimator.of(parameter);
        double[] values = Arrays.stream(estimator.outcomes().residuals(parameter))
                .map(residual -> spread.truth() + residual)
                .toArray();
        double reach = spread.high() > spread.low() ? REACH * (spread.high() - spread.low()) : Double.POSITIVE_INFINITY;
        Interval range = new Interval(
                Math.min(spread.truth(), Math.max(StatUtils.min(values), spread.low() - reach)),
                Math.max(spread.truth(), Math.min(StatUtils.max(values), spread.high() + reach)));
        Bins bins = Bins.alignedTo(values, range, Math.min(BINS, 5 + values.length / 8));
        int decimals = Symbols.decimals(parameter.kind(), spread.bias().error()) - 1;
        String result = Symbols.of(parameter) + " = " + Text.fixed(spread.mean(), decimals) + " "
                + Symbols.interval(spread.mean(), spread.low(), spread.high(), decimals)
                        .replace('-', '−');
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
        double[] pulls = estimator.outcomes().pulls(parameter);
        String result = ("mean " + Symbols.withError(spread.pullMean(), 2) + ", width "
                        + Symbols.withError(spread.pullWidth(), 2))
                .replace("+-", "±")
                .replace('-', '−');
        String symbol = Symbols.of(parameter);
        Bins bins = pullBins(estimator.outcomes(), parameter);
        return new Page.Plot(
                "pull-" + parameter.key() + "-" + estimator.name(),
                estimator.name() + ": pull of " + symbol + ", " + result + "." + outside(bins, pulls),
                () -> new Histogram(
                                new Titles(
                                        estimator.name(),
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
