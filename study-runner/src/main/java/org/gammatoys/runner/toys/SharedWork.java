package org.gammatoys.runner.toys;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ExpectedSamples;
import org.gammatoys.runner.estimate.ExpectedData;
import org.gammatoys.runner.estimate.Preparations;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** What the points of one study have in common, so that it is worked out once. */
public final class SharedWork {
    private final Map<AmplitudeModel, Envelope> envelopes = new ConcurrentHashMap<>();
    private final Map<String, ExpectedSamples> expected = new ConcurrentHashMap<>();
    private final Preparations preparations = new Preparations();

    Envelope envelope(AmplitudeModel model) {
        return envelopes.computeIfAbsent(model, Envelope::of);
    }

    public ExpectedData expected(Study study, StudyPoint point) {
        return new ExpectedData(study, point, decay -> expected.computeIfAbsent(decay, any -> new ExpectedSamples()));
    }

    public Preparations preparations() {
        return preparations;
    }
}
