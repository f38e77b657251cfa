package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;

/** Each figure of merit against one scanned key, with the other keys held fixed. */
record ScanPlots(ScanLine<Ensemble> line) {
    private static final List<Metric> METRICS = List.of(
            new Metric("bias", "bias in ", true, Spread::bias, 0),
            new Metric("width", "width of ", true, Spread::sd, Double.NaN),
            new Metric("pull-mean", "pull mean of ", false, Spread::pullMean, 0),
            new Metric("pull-width", "pull width of ", false, Spread::pullWidth, 1),
            new Metric("coverage", "coverage of ", false, Spread::coverage, Spread.ONE_SIGMA));

    private record Metric(
            String name, String words, boolean hasUnit, Function<Spread, WithError> figure, double ideal) {}

    static List<ScanPlots> of(Summary summary) {
        return ScanLine.through(summary.nominal(), Ensemble::point).stream()
                .map(ScanPlots::new)
                .toList();
    }

    String title() {
        return "Scan of " + line.quantity() + line.held();
    }

    /** The width of gamma, if any point has one. */
    Optional<Page.Plot> lead() {
        return plots(ModeParameter.GAMMA).stream()
                .filter(plot -> plot.name().startsWith("scan-width"))
                .findFirst();
    }

    List<Page.Plot> plots(ModeParameter parameter) {
        List<Page.Plot> plots = new ArrayList<>();

        for (Metric metric : METRICS) {
            String quantity = metric.words + Symbols.of(parameter);
            Curves curves = line.curves(
                    Character.toUpperCase(quantity.charAt(0)) + quantity.substring(1) + line.held(),
                    quantity + (metric.hasUnit ? Symbols.unit(parameter.kind()) : ""));
            List<Performance> estimators = line.items().get(0).estimators();
            for (int k = 0; k < estimators.size(); k++) {
                if (estimators.get(k).fits(parameter)) {
                    curves.add(estimators.get(k).name(), dots(k, parameter, metric.figure));
                }
            }
            if (!Double.isNaN(metric.ideal)) {
                curves.guide("ideal", x -> metric.ideal);
            } else {
                addBound(curves, parameter);
                addRootGuide(curves, parameter);
            }
            if (!curves.isEmpty()) {
                plots.add(new Page.Plot(
                        "scan-" + metric.name + "-" + parameter.key() + "-" + line.key(),
                        "The " + quantity + " against " + line.quantity() + line.held()
                                + ". The bars are the errors from the finite number of toys.",
                        curves::draw));
            }
        }
        return plots;
    }

    private void addBound(Curves curves, ModeParameter parameter) {
        IntStream.range(0, line.items().get(0).estimators().size())
                .filter(k -> line.items().get(0).estimators().get(k).fits(parameter))
                .mapToObj(k -> dots(k, parameter, spread -> new WithError(spread.cramerRao(), 0)))
                .filter(dots -> dots.stream().allMatch(dot -> dot.y() > 0))
                .findFirst()
                .ifPresent(dots -> curves.guide("Cramér–Rao bound", dots));
    }

    /**
     * The guide passes through the first estimator's width at the largest yield. That law holds only for the number of all B decays, and
     * only where no other sample, which stays as it is, adds to the error.
     */
    private void addRootGuide(Curves curves, ModeParameter parameter) {
        Performance estimator = line.items().get(0).estimators().get(0);
        EstimatorEntry entry = line.first().setup().entries().get(0);
        DecayFit fit = entry.decays().get(0);
        if (line.key().matches("(decays\\.[^.]+\\.)?events\\.b(\\.[^.]+)?")
                && line.first().yields().size() == 1
                && estimator.fits(parameter)
                && entry.constraints().isEmpty()
                && fit.measured().isEmpty()
                && ChannelSample.usedBy(entry).stream()
                        .allMatch(sample -> sample.isB()
                                || line.first()
                                                .yields()
                                                .values()
                                                .iterator()
                                                .next()
                                                .count(sample.sample())
                                        == 0)
                && !(fit.normalisation() instanceof Normalisation.CpEvenFraction fraction && fraction.error() > 0)) {
            dots(0, parameter, Spread::sd).stream()
                    .filter(dot -> dot.y() > 0)
                    .max(Comparator.comparingDouble(Dot::x))
                    .ifPresent(last -> curves.asPowerLaw().guide("1/√N", x -> last.y() * Math.sqrt(last.x() / x)));
        }
    }

    private List<Dot> dots(int estimator, ModeParameter parameter, Function<Spread, WithError> figure) {
        return line.dots(
                ensemble -> figure.apply(ensemble.estimators().get(estimator).of(parameter)));
    }
}
