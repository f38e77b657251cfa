package org.gammatoys.runner.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyPoint;

/** Each figure of merit against one scanned key, with the other keys held fixed. */
record ScanPlots(String key, List<Ensemble> ensembles) {
    private static final List<Metric> METRICS = List.of(
            new Metric("bias", "bias in ", true, Spread::bias, 0),
            new Metric("width", "width of ", true, Spread::sd, Double.NaN),
            new Metric("pull-mean", "pull mean of ", false, Spread::pullMean, 0),
            new Metric("pull-width", "pull width of ", false, Spread::pullWidth, 1),
            new Metric("coverage", "coverage of ", false, Spread::coverage, Spread.ONE_SIGMA));

    private record Metric(
            String name, String words, boolean hasUnit, Function<Spread, WithError> figure, double ideal) {}

    /** One for each key with several values, and each combination of the other keys. */
    static List<ScanPlots> of(Summary summary) {
        List<ScanPlots> all = new ArrayList<>();
        for (String key : summary.study().points().get(0).scanned().keySet()) {
            summary.nominal().stream()
                    .collect(Collectors.groupingBy(
                            ensemble -> others(ensemble, key), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(line -> line.size() > 1)
                    .forEach(line -> all.add(new ScanPlots(key, line)));
        }
        return all;
    }

    private StudyPoint first() {
        return ensembles.get(0).point();
    }

    String title() {
        return "Scan of " + PointLabels.quantity(key, first()) + held();
    }

    private String held() {
        String others = others(ensembles.get(0), key);
        return others.isEmpty() ? "" : " at " + others;
    }

    /** The width of gamma, if any point has one. */
    Optional<Page.Plot> lead() {
        return plots(ModeParameter.GAMMA).stream()
                .filter(plot -> plot.name().startsWith("scan-width"))
                .findFirst();
    }

    List<Page.Plot> plots(ModeParameter parameter) {
        List<Page.Plot> plots = new ArrayList<>();
        String axis = PointLabels.axis(key, first());
        for (Metric metric : METRICS) {
            String quantity = metric.words + Symbols.of(parameter);
            Curves curves = new Curves(new Titles(
                    Character.toUpperCase(quantity.charAt(0)) + quantity.substring(1) + held(),
                    axis,
                    quantity + (metric.hasUnit ? Symbols.unit(parameter.kind()) : "")));
            if (axis.endsWith("[°]")) {
                curves.linear();
            }
            List<Performance> estimators = ensembles.get(0).estimators();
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
                        "scan-" + metric.name + "-" + parameter.key() + "-" + key,
                        "The " + quantity + " against " + PointLabels.quantity(key, first()) + held()
                                + ". The bars are the errors from the finite number of toys.",
                        curves::draw));
            }
        }
        return plots;
    }

    private void addBound(Curves curves, ModeParameter parameter) {
        IntStream.range(0, ensembles.get(0).estimators().size())
                .filter(k -> ensembles.get(0).estimators().get(k).fits(parameter))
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
        Performance estimator = ensembles.get(0).estimators().get(0);
        EstimatorEntry entry = first().setup().entries().get(0);
        DecayFit fit = entry.decays().get(0);
        if (key.matches("(decays\\.[^.]+\\.)?events\\.b(\\.[^.]+)?")
                && first().yields().size() == 1
                && estimator.fits(parameter)
                && entry.constraints().isEmpty()
                && fit.measured().isEmpty()
                && ChannelSample.usedBy(entry).stream()
                        .allMatch(sample -> sample.isB()
                                || first().yields().values().iterator().next().count(sample.sample()) == 0)
                && !(fit.normalisation() instanceof Normalisation.CpEvenFraction fraction && fraction.error() > 0)) {
            dots(0, parameter, Spread::sd).stream()
                    .filter(dot -> dot.y() > 0)
                    .max(Comparator.comparingDouble(Dot::x))
                    .ifPresent(last -> curves.asPowerLaw().guide("1/√N", x -> last.y() * Math.sqrt(last.x() / x)));
        }
    }

    private List<Dot> dots(int estimator, ModeParameter parameter, Function<Spread, WithError> figure) {
        return ensembles.stream()
                .map(ensemble -> {
                    WithError measured =
                            figure.apply(ensemble.estimators().get(estimator).of(parameter));
                    return new Dot(
                            requireNonNull(ensemble.point().scanned().get(key)), measured.value(), measured.error());
                })
                .toList();
    }

    private static String others(Ensemble ensemble, String key) {
        return PointLabels.values(ensemble.point(), other -> !other.equals(key));
    }
}
