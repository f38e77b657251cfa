package org.gammatoys.runner.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.likelihood.CramerRao;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** The statistics of a whole study, with one ensemble for each of its points, and the number of toys that each version made. */
public record Summary(Study study, List<Ensemble> ensembles, SortedMap<String, Long> programs) {
    private record Conditions(AmplitudeModel model, Efficiency efficiency) {}

    public static Summary of(Results results) {
        // A bound holds a large table, so only the latest is kept.
        Map<Conditions, CramerRao> latest = new HashMap<>();
        List<Ensemble> ensembles = new ArrayList<>();
        for (StudyPoint point : results.study().points()) {
            Conditions conditions = new Conditions(
                    point.setup().model(), point.setup().detector().efficiency());
            latest.keySet().retainAll(Set.of(conditions));
            CramerRao bound = latest.computeIfAbsent(conditions, key -> CramerRao.of(key.model, key.efficiency));
            ensembles.add(Ensemble.of(point, results.at(point), limits(point, bound)));
        }
        return new Summary(results.study(), List.copyOf(ensembles), results.programs());
    }

    public List<Ensemble> nominal() {
        return ensembles.stream()
                .filter(ensemble -> ensemble.point().isNominal())
                .toList();
    }

    /** The variations of a nominal ensemble. */
    public List<Ensemble> variationsOf(Ensemble nominal) {
        return ensembles.stream()
                .filter(ensemble -> !ensemble.point().isNominal()
                        && ensemble.point().scanIndex() == nominal.point().scanIndex())
                .toList();
    }

    /** The nominal points come first, in the order of the scan. */
    public Ensemble nominalOf(Ensemble ensemble) {
        return ensembles.get(ensemble.point().scanIndex());
    }

    /** One estimator's figures for one parameter, by their names in summary.json. */
    public Map<String, Double> figures(Ensemble ensemble, int estimator, Parameter parameter) {
        Spread spread = ensemble.estimators().get(estimator).of(parameter);
        Map<String, Double> figures = new LinkedHashMap<>();
        BiConsumer<String, WithError> withError = (name, figure) -> {
            figures.put(name, figure.value());
            figures.put(name + "Error", figure.error());
        };
        figures.put("mean", spread.mean());
        withError.accept("bias", spread.bias());
        withError.accept("sd", spread.sd());
        figures.put("low", spread.low());
        figures.put("high", spread.high());
        figures.put("rms", spread.rms());
        figures.put("cramerRao", spread.cramerRao());
        withError.accept("pullMean", spread.pullMean());
        withError.accept("pullWidth", spread.pullWidth());
        withError.accept("coverage", spread.coverage());
        if (!ensemble.point().isNominal()) {
            withError.accept("shift", ensemble.shift(nominalOf(ensemble), estimator, parameter));
        }
        return figures;
    }

    /** As in "8 by 0.1.0, 4 by 0.2.0". */
    public String describePrograms() {
        return programs.entrySet().stream()
                .map(program -> program.getValue() + " by " + program.getKey())
                .collect(Collectors.joining(", "));
    }

    private static Map<Parameter, Double> limits(StudyPoint point, CramerRao bound) {
        Map<Sample, Double> means = point.yields()
                .means(point.setup().model(), point.truth(), point.setup().detector());
        double signal = 1 - point.setup().detector().background().fraction();
        return bound.widths(
                point.truth(),
                signal * means.getOrDefault(Sample.B_PLUS, 0.0),
                signal * means.getOrDefault(Sample.B_MINUS, 0.0));
    }
}
