package org.gammatoys.runner.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.kinematics.GridMap;

/**
 * All that is needed to analyse a data set.
 *
 * @param exactD whether integrals of the model stand in for the D sample
 */
public record Setup(AmplitudeModel model, Detector detector, boolean exactD, List<EstimatorEntry> entries) {
    /** The names of the estimates, in their order. */
    public List<String> names() {
        return entries.stream().flatMap(entry -> entry.names().stream()).toList();
    }

    /** The samples that an estimator must find in the data. */
    public List<Sample> samples(EstimatorEntry entry) {
        return entry.method().samples().stream()
                .filter(sample -> sample != Sample.D || !exactD)
                .toList();
    }

    /** Prepares each entry's method. */
    public List<Estimator> estimators() {
        List<Assumptions> assumptions = assumptions();
        return IntStream.range(0, entries.size())
                .mapToObj(k -> entries.get(k).prepare(assumptions.get(k)))
                .toList();
    }

    /** What each entry is told. An exact D sample stands for data, so it comes from the true model and detector. */
    public List<Assumptions> assumptions() {
        Map<List<GridMap>, Events> exact = new HashMap<>();
        return entries.stream()
                .map(entry -> {
                    Assumptions told = Assumptions.of(entry.assumed().model())
                            .withEfficiency(entry.assumed().efficiency());
                    return exactD && entry.method().samples().contains(Sample.D)
                            ? told.withExactD(exact.computeIfAbsent(
                                    entry.binnings(), maps -> ToyGenerator.exactD(model, detector, maps)))
                            : told;
                })
                .toList();
    }
}
