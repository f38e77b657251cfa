package org.gammatoys.runner.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyPoint;

/** The toys of one point, and how each estimator did on them. */
public record Ensemble(StudyPoint point, List<ToyResult> toys, List<Performance> estimators) {
    static Ensemble of(StudyPoint point, List<ToyResult> toys, Map<ModeParameter, Double> limits) {
        List<Performance> estimators = new ArrayList<>();
        for (EstimatorEntry entry : point.setup().entries()) {
            for (String name : entry.names()) {
                int position = estimators.size();
                Outcomes outcomes = new Outcomes(
                        point.trueValues(entry.modes()),
                        toys.stream().map(toy -> toy.estimates().get(position)).toList());
                // The bounds are those of the events alone, and say nothing of a fit with constraints.
                Map<ModeParameter, Double> own = entry.constraints().isEmpty() ? limits : Map.of();
                estimators.add(Performance.of(name, entry.statistic(), outcomes, entry.search()::step, own));
            }
        }
        return new Ensemble(point, toys, List.copyOf(estimators));
    }

    /** The estimators that fit a parameter. */
    public List<Performance> fitting(ModeParameter parameter) {
        return estimators.stream()
                .filter(estimator -> estimator.fits(parameter))
                .toList();
    }

    /** The study's parameters that some estimator fits. */
    public List<ModeParameter> parameters() {
        return point.setup().modes().parameters().stream()
                .filter(parameter -> !fitting(parameter).isEmpty())
                .toList();
    }

    /** The mean change of a residual from the nominal toy to this one of the same index, so shared noise cancels. */
    public WithError shift(Ensemble nominal, int estimator, String parameter) {
        Map<Integer, Double> before = nominal.residuals(estimator, parameter);
        return WithError.mean(residuals(estimator, parameter).entrySet().stream()
                .mapToDouble(toy -> toy.getValue() - before.getOrDefault(toy.getKey(), Double.NaN))
                .filter(Double::isFinite)
                .toArray());
    }

    /** By the toys' indices. */
    private Map<Integer, Double> residuals(int estimator, String parameter) {
        Map<Integer, Double> residuals = new TreeMap<>();
        Performance own = estimators.get(estimator);
        if (own.byName().containsKey(parameter)) {
            own.outcomes()
                    .each(parameter)
                    .forEach(toy -> residuals.put(toys.get(residuals.size()).toy(), toy.residual()));
        }
        return residuals;
    }
}
