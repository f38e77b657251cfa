package org.gammatoys.runner.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gammatoys.input.Words;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;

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

    String title() {
        String others = others(ensembles.get(0), key);
        return "Scan of " + key + (others.isEmpty() ? "" : " at " + others);
    }

    List<Page.Plot> plots(ModeParameter parameter) {
        List<Page.Plot> plots = new ArrayList<>();
        for (Metric metric : METRICS) {
            String quantity = metric.words + Symbols.of(parameter);
            Curves curves = new Curves(new Titles(
                    title(), Symbols.axis(key), quantity + (metric.hasUnit ? Symbols.unit(parameter.kind()) : "")));
            if (Symbols.axis(key).endsWith("[°]")) {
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
            } else if (key.matches("(decays\\.[^.]+\\.)?events\\..*")
                    && ensembles.get(0).point().yields().size() == 1) {
                addRootGuide(curves, parameter);
            }
            if (!curves.isEmpty()) {
                plots.add(new Page.Plot(
                        "scan-" + metric.name + "-" + parameter.key() + "-" + key,
                        "The " + quantity + " against " + key + ".",
                        curves::draw));
            }
        }
        return plots;
    }

    /** The guide passes through the first estimator's width at the largest yield. One channel among several follows no such law. */
    private void addRootGuide(Curves curves, ModeParameter parameter) {
        List<Dot> dots = dots(0, parameter, Spread::sd);
        if (dots.stream().allMatch(dot -> dot.x() > 0)) {
            dots.stream()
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
        return ensemble.point().scanned().entrySet().stream()
                .filter(entry -> !entry.getKey().equals(key))
                .map(entry -> entry.getKey() + " = " + Words.number(entry.getValue()))
                .collect(joining(", "));
    }
}
