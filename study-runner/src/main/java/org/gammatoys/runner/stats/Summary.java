package org.gammatoys.runner.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.likelihood.CramerRao;
import org.gammatoys.generator.Detector;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** The statistics of a whole study, with one ensemble for each of its points, and the number of toys that each version made. */
public record Summary(Study study, List<Ensemble> ensembles, SortedMap<String, Long> programs) {
    private record Conditions(AmplitudeModel model, Efficiency efficiency) {
        static Conditions of(Decay decay) {
            return new Conditions(decay.model(), decay.detector().efficiency());
        }
    }

    public static Summary of(Results results) {
        // A bound holds a large table, so only the latest point's are kept.
        Map<Conditions, CramerRao> latest = new HashMap<>();
        List<Ensemble> ensembles = new ArrayList<>();
        for (StudyPoint point : results.study().points()) {
            latest.keySet()
                    .retainAll(
                            point.setup().decays().stream().map(Conditions::of).toList());
            ensembles.add(Ensemble.of(point, results.at(point), limits(point, latest)));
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

    /** One estimator's figures for each parameter, by their names in summary.json. */
    public Map<String, Map<String, Double>> figures(Ensemble ensemble, int estimator) {
        Performance performance = ensemble.estimators().get(estimator);
        Map<String, Map<String, Double>> all = new LinkedHashMap<>();
        performance.byName().forEach((name, spread) -> {
            Map<String, Double> figures = spread.figures();
            if (!ensemble.point().isNominal()) {
                ensemble.shift(nominalOf(ensemble), estimator, name).addTo(figures, "shift");
            }
            all.put(name, figures);
        });
        return all;
    }

    /** As in "8 by 0.1.0, 4 by 0.2.0". */
    public String describePrograms() {
        return programs.entrySet().stream()
                .map(program -> program.getValue() + " by " + program.getKey())
                .collect(Collectors.joining(", "));
    }

    /** The bounds of a joint fit to all of the point's channels. */
    private static Map<ModeParameter, Double> limits(StudyPoint point, Map<Conditions, CramerRao> bounds) {
        if (point.table().isPresent()) {
            return Map.of();
        }
        List<CramerRao.Part> parts = new ArrayList<>();
        point.yields().keySet().forEach(channel -> {
            Decay decay = point.setup().decay(channel.decay());
            Detector detector = decay.detector(channel.mode());
            Parameters truth = point.truth(channel.mode());
            Map<Sample, Double> means = point.channel(channel).means();
            double signal = 1 - detector.background().fraction();
            parts.add(new CramerRao.Part(
                    bounds.computeIfAbsent(Conditions.of(decay), key -> CramerRao.of(key.model, key.efficiency)),
                    channel.mode(),
                    truth,
                    signal * means.getOrDefault(Sample.B_PLUS, 0.0),
                    signal * means.getOrDefault(Sample.B_MINUS, 0.0)));
        });
        // A mode without interference has no deltaB, and says nothing of the others' parameters.
        parts.removeIf(part -> part.truth().rB() == 0);
        Map<ModeParameter, Double> limits = new HashMap<>();
        if (!parts.isEmpty()) {
            CramerRao.widths(parts)
                    .forEach((mode, widths) -> widths.forEach(
                            (kind, width) -> limits.put(point.setup().modes().parameter(kind, mode), width)));
        }
        return limits;
    }
}
