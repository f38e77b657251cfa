package org.gammatoys.runner.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                Map<ModeParameter, Spread> spreads = new LinkedHashMap<>();
                for (ModeParameter parameter : outcomes.truth().keySet()) {
                    spreads.put(
                            parameter,
                            Spread.of(
                                    outcomes,
                                    parameter,
                                    entry.search().step(parameter),
                                    own.getOrDefault(parameter, Double.NaN)));
                }
                estimators.add(new Performance(name, entry.statistic(), outcomes, spreads));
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
    public WithError shift(Ensemble nominal, int estimator, ModeParameter parameter) {
        Map<Integer, Double> before = new HashMap<>();
        nominal.toys.forEach(toy -> before.put(toy.toy(), nominal.residual(toy, estimator, parameter)));
        return WithError.mean(toys.stream()
                .mapToDouble(toy -> residual(toy, estimator, parameter) - before.getOrDefault(toy.toy(), Double.NaN))
                .filter(Double::isFinite)
                .toArray());
    }

    private double residual(ToyResult toy, int estimator, ModeParameter parameter) {
        return estimators.get(estimator).outcomes().residual(toy.estimates().get(estimator), parameter);
    }
}
