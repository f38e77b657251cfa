package org.gammatoys.generator;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Sample;
import org.gammatoys.mass.internal.MassModel;

/** All that decides the samples of one B mode in one D decay. It is immutable. */
public final class TrueChannel {
    private final AmplitudeModel model;
    private final Parameters truth;
    private final Yields yields;
    private final Detector detector;
    private final Mixing mixing;
    private final Optional<MassModel> mass;

    /** What each sample's size is multiplied by; 1 for one that is absent. */
    private final Map<Sample, Double> factors;

    private TrueChannel(
            AmplitudeModel model,
            Parameters truth,
            Yields yields,
            Detector detector,
            Mixing mixing,
            Optional<MassModel> mass,
            Map<Sample, Double> factors) {
        this.mass = mass;
        this.model = model;
        this.truth = truth;
        this.yields = yields;
        this.detector = detector;
        this.mixing = mixing;
        this.factors = factors;
    }

    /** Without D mixing. */
    public static TrueChannel of(AmplitudeModel model, Parameters truth, Yields yields, Detector detector) {
        return new TrueChannel(model, truth, yields, detector, Mixing.NONE, Optional.empty(), Map.of());
    }

    public TrueChannel withMixing(Mixing mixing) {
        return new TrueChannel(model, truth, yields, detector, mixing, mass, factors);
    }

    /**
     * Gives each B event a mass, and adds the model's backgrounds to the yields. It is for gammatoys itself, and its type may change.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the tag, and Error Prone does not.
    public TrueChannel withMass(MassModel model) {
        return new TrueChannel(this.model, truth, yields, detector, mixing, Optional.of(model), factors);
    }

    /** Multiplies each sample's size by a factor. One of 0 leaves the sample out. */
    public TrueChannel scaled(ToDoubleFunction<Sample> factor) {
        return new TrueChannel(
                model,
                truth,
                yields,
                detector,
                mixing,
                mass,
                Stream.of(Sample.values())
                        .collect(Collectors.toMap(
                                sample -> sample, sample -> factor(sample) * factor.applyAsDouble(sample))));
    }

    /** The mean size of each sample that has events, without the backgrounds of a mass model. */
    public Map<Sample, Double> means() {
        Map<Sample, Double> means = yields.means(model, rate(Sample.B_PLUS), rate(Sample.B_MINUS), detector);
        means.replaceAll((sample, mean) -> mean * factor(sample));
        means.values().removeIf(mean -> mean == 0);
        return means;
    }

    /** About how many points on the plot a toy has, counting both mesons of a DD pair. */
    public double total() {
        double ofB = 1
                + mass.stream()
                        .flatMap(own -> own.backgrounds().stream())
                        .mapToDouble(MassModel.Component::perSignal)
                        .sum();
        return ofB * yields.b() * (factor(Sample.B_PLUS) + factor(Sample.B_MINUS)) / 2
                + Stream.of(Sample.values())
                        .mapToDouble(sample -> yields.count(sample)
                                * factor(sample)
                                * (sample.isB() ? ofB : sample == Sample.DD ? 2 : 1))
                        .sum();
    }

    Optional<MassModel> mass() {
        return mass;
    }

    /** The mean size of a background in each charge, given the samples' means. */
    static double mean(MassModel.Component background, Map<Sample, Double> means) {
        return background.perSignal()
                * (means.getOrDefault(Sample.B_PLUS, 0.0) + means.getOrDefault(Sample.B_MINUS, 0.0))
                / 2;
    }

    AmplitudeModel model() {
        return model;
    }

    Parameters truth() {
        return truth;
    }

    Detector detector() {
        return detector;
    }

    Mixing mixing() {
        return mixing;
    }

    boolean isPoisson() {
        return yields.poisson();
    }

    /** A sample's density over the untagged one. A DD pair's is that of each of its mesons alone, but for the coherence. */
    BRate rate(Sample sample) {
        return switch (sample) {
            case B_PLUS -> ofB(truth.zPlus()).mirrored();
            case B_MINUS -> ofB(truth.zMinus());
            case D -> BRate.of(0, 0).mixed(mixing.lambda());
            case CP_EVEN -> BRate.of(1, 0);
            case CP_ODD -> BRate.of(-1, 0);
            case DD -> new BRate(1, 0, 0, 0);
        };
    }

    private BRate ofB(Complex z) {
        return BRate.of(z.getReal(), z.getImaginary(), truth.rB() * truth.rB()).mixed(mixing.lambda());
    }

    private double factor(Sample sample) {
        return factors.getOrDefault(sample, 1.0);
    }
}
