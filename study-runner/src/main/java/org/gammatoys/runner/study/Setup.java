package org.gammatoys.runner.study;

import java.util.List;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.ToyGenerator;

/**
 * All that is needed to analyse a data set.
 *
 * @param exactD whether integrals of the model stand in for the D sample
 */
public record Setup(AmplitudeModel model, Detector detector, boolean exactD, List<Entry> entries) {
    /** The names of the estimates, in their order. */
    public List<String> names() {
        return entries.stream().flatMap(entry -> entry.names().stream()).toList();
    }

    /** The samples that an estimator must find in the data. */
    public List<Sample> samples(Entry entry) {
        return entry.method().samples().stream()
                .filter(sample -> sample != Sample.D || !exactD)
                .toList();
    }

    /** Prepares each entry's method. */
    public List<Estimator> estimators() {
        Assumptions assumptions = assumptions();
        return entries.stream().map(entry -> entry.prepare(assumptions)).toList();
    }

    public Assumptions assumptions() {
        Assumptions measured = Assumptions.of(model).withEfficiency(detector.efficiency());
        return exactD ? measured.withExactD(ToyGenerator.exactD(model, detector)) : measured;
    }
}
