package org.gammatoys.extractor.internal.mass;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.mass.internal.MassShape;

/** The sWeights that a mass fit gives on average. */
public final class ExpectedWeights {
    private ExpectedWeights() {}

    /**
     * Fits the expected masses of one mode, and gives its samples with the weights of that fit.
     *
     * @param charges with a component for each of the true model's
     * @param told the model of the fit, whose range is within the true one
     * @param listener hears of the fit
     */
    public static Map<Sample, ExpectedSample> of(
            Map<Sample, ExpectedSample> charges, MassModel truth, MassModel told, Consumer<MassFit> listener) {
        double[] centres = MassShape.centres(told.range());
        List<double[]> shares = truth.components().stream()
                .map(own -> MathArrays.scale(
                        told.range().width() / centres.length, own.shape().at(truth.range(), centres)))
                .toList();
        List<ExpectedSample> samples = Stream.of(BCharge.values())
                .map(charge -> requireNonNull(charges.get(charge.sample())))
                .toList();
        double[][] counts = Matrices.of(samples.size(), centres.length);
        for (int q = 0; q < counts.length; q++) {
            for (int k = 0; k < shares.size(); k++) {
                Matrices.add(samples.get(q).components().get(k).events(), shares.get(k), counts[q]);
            }
        }
        // Far in a tail there is no event, and a narrower shape may have no density.
        int[] filled = IntStream.range(0, centres.length)
                .filter(i -> counts[0][i] > 1e-9)
                .toArray();
        MassFit fit = new MassFit(
                told,
                Arrays.stream(counts)
                        .map(own -> new Masses(Matrices.pick(centres, filled), Matrices.pick(own, filled)))
                        .toList());
        listener.accept(fit);

        Map<Sample, ExpectedSample> weighted = new EnumMap<>(Sample.class);
        for (BCharge charge : BCharge.values()) {
            List<ExpectedSample.Component> components =
                    samples.get(charge.ordinal()).components();
            weighted.put(
                    charge.sample(),
                    new ExpectedSample(IntStream.range(0, components.size())
                            .mapToObj(k -> {
                                ToDoubleFunction<DoubleUnaryOperator> mean = of -> IntStream.range(0, filled.length)
                                        .mapToDouble(
                                                i -> shares.get(k)[filled[i]] * of.applyAsDouble(fit.weight(charge, i)))
                                        .sum();
                                return new ExpectedSample.Component(
                                        components.get(k).events(),
                                        components.get(k).density(),
                                        new ExpectedSample.Weights(
                                                mean.applyAsDouble(w -> w),
                                                mean.applyAsDouble(w -> w * w),
                                                mean.applyAsDouble(w -> Math.max(0, -w))));
                            })
                            .toList()));
        }
        return weighted;
    }
}
