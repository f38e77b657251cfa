package examples;

import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.ToyId;
import org.gammatoys.generator.Yields;
import org.gammatoys.modelfile.Models;

/**
 * Generates one toy and fits it. In a clone or the unpacked archive, run it with:
 *
 * <pre>
 * java -cp gammatoys.jar:study-runner/target/gammatoys.jar examples/OneToy.java
 * </pre>
 */
public final class OneToy {
    private OneToy() {}

    public static void main(String[] args) {
        AmplitudeModel model = Models.builtIn();
        ToyGenerator generator = ToyGenerator.of(
                Envelope.of(model), new Parameters(150, 60, 0.9), Yields.of(7000, 7000, 5500), Detector.PERFECT);
        Estimator estimator = Moments.of(Basis.optimal(), Moments.Phases.FREE).prepare(Assumptions.of(model));

        ToyId id = new ToyId(1, 0, 0);
        Observation toy = Observation.of(generator.generate(id).data(), id.analysisSeed(), id.externalPull());
        Estimate estimate = estimator.estimate(toy).get(0);
        System.out.println("gamma = " + estimate.get(Quantity.GAMMA) + " +- " + estimate.get(Quantity.GAMMA_ERROR));
    }
}
