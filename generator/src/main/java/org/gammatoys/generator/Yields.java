package org.gammatoys.generator;

import java.util.EnumMap;
import java.util.Map;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Sample;

/**
 * How many events a toy has, after the efficiency and with the background.
 *
 * @param counts the size of each sample; one that is absent is not generated
 * @param b further B events, shared between the charges as g+ : g-
 * @param poisson whether these numbers are Poisson means rather than exact
 */
public record Yields(Map<Sample, Integer> counts, int b, boolean poisson) {
    public Yields {
        counts = Map.copyOf(counts);
        if (b < 0 || counts.values().stream().anyMatch(count -> count < 0)) {
            throw new IllegalArgumentException("a yield cannot be negative");
        }
    }

    /** Exact numbers of B+, B- and D events. */
    public static Yields of(int bPlus, int bMinus, int d) {
        return new Yields(Map.of(Sample.B_PLUS, bPlus, Sample.B_MINUS, bMinus, Sample.D, d), 0, false);
    }

    public int count(Sample sample) {
        return counts.getOrDefault(sample, 0);
    }

    /** The mean size of each sample that has events, once b is shared out and the production asymmetry applied. */
    public Map<Sample, Double> means(AmplitudeModel model, Parameters truth, Detector detector) {
        return TrueChannel.of(model, truth, this, detector).means();
    }

    Map<Sample, Double> means(AmplitudeModel model, BRate ofPlus, BRate ofMinus, Detector detector) {
        double asymmetry = detector.productionAsymmetry();
        // The sizes decide a seed's events, so this rule must stay, though it is rough on a map with large steps.
        double kappa = b == 0 ? 0 : model.kappa(detector.efficiency(), Quadrature.forSmooth(model));
        double plus = (1 - asymmetry) * ofPlus.width(kappa);
        double sharedPlus = b * plus / (plus + (1 + asymmetry) * ofMinus.width(kappa));
        Map<Sample, Double> means = new EnumMap<>(Sample.class);
        for (Sample sample : Sample.values()) {
            double mean = switch (sample) {
                case B_PLUS -> count(sample) * (1 - asymmetry) + sharedPlus;
                case B_MINUS -> count(sample) * (1 + asymmetry) + (b - sharedPlus);
                default -> count(sample);
            };
            if (mean > 0) {
                means.put(sample, mean);
            }
        }
        return means;
    }

    /** The number of points on the plot, counting both mesons of a DD pair. */
    public long total() {
        return counts.values().stream().mapToLong(Integer::longValue).sum() + b + count(Sample.DD);
    }
}
