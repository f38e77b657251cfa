package org.gammatoys.extractor.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.external.Observables;
import org.junit.jupiter.api.Test;

class YieldFitTest {
    private static final double[] C = {0.7, -0.1, -0.8};
    private static final double[] S = {0.1, 0.8, -0.4};
    private static final Map<Integer, Double> SHARES = Map.of(1, 0.3, 2, 0.2, 3, 0.25, -1, 0.1, -2, 0.03, -3, 0.12);
    private static final YieldFit FIT = YieldFit.of(List.of("DK", "Dpi"))
            .withDecay("K", Measurement.exact("true", Observables.phaseNames(3), MathArrays.concatenate(C, S)));

    @Property(tries = 8, seed = "1")
    void expectedYieldsGiveTheTruthAndThemselves(@ForAll long seed, @ForAll boolean withErrors) {
        SplittableRandom random = new SplittableRandom(seed);
        Parameters dk =
                new Parameters(random.nextDouble(20, 160), random.nextDouble(360), random.nextDouble(0.05, 0.6));
        Parameters dpi = new Parameters(dk.gamma(), random.nextDouble(360), 0.005);
        List<BinYields> samples = List.of(
                expected("DK", Sample.B_PLUS, dk.zPlus(), withErrors),
                        expected("DK", Sample.B_MINUS, dk.zMinus(), withErrors),
                expected("Dpi", Sample.B_PLUS, dpi.zPlus(), withErrors),
                        expected("Dpi", Sample.B_MINUS, dpi.zMinus(), withErrors));
        YieldFit.Result result = FIT.fit(samples);
        Fixtures.assertNear(result.analysis().estimate(), dk, 0.02, 1e-4);
        assertThat(result.analysis().estimate().get(Quantity.NDF)).isEqualTo(3 * 5 - 5);
        assertThat(result.fitted().get(0).yields().get(-2))
                .isCloseTo(samples.get(0).yields().get(-2), withinPercentage(0.01));
    }

    @Test
    void onlyRoughPhasesWidenTheErrorsForTheirNoise() {
        assertThat(Stream.of(0.1, 0.3)
                        .map(error -> new BinNuisances(BinLayout.of(3), false)
                                .areRough(new ExternalInputs.OfDecay(
                                        0,
                                        Optional.of(Measurement.of(
                                                "m",
                                                Observables.phaseNames(3),
                                                new double[6],
                                                MatrixUtils.createRealIdentityMatrix(6)
                                                        .scalarMultiply(error * error)
                                                        .getData()))))))
                .containsExactly(false, true);
    }

    @Test
    void oneModeAloneIsRefused() {
        assertThatThrownBy(() -> FIT.fit(List.of(
                        expected("DK", Sample.B_PLUS, Complex.ZERO, false),
                        expected("DK", Sample.B_MINUS, Complex.ZERO, false))))
                .hasMessageContaining("two modes");
    }

    private static BinYields expected(String mode, Sample sample, Complex z, boolean withErrors) {
        Map<Integer, Double> yields = new HashMap<>();
        Map<Integer, Double> errors = new HashMap<>();
        SHARES.forEach((bin, own) -> {
            double other = SHARES.get(-bin);
            int k = Math.abs(bin) - 1;
            double mean = 1e5
                    * (own
                            + z.abs() * z.abs() * other
                            + 2
                                    * Math.sqrt(own * other)
                                    * (z.getReal() * C[k] + z.getImaginary() * Integer.signum(bin) * S[k]));
            yields.put(sample == Sample.B_PLUS ? -bin : bin, mean);
            errors.put(sample == Sample.B_PLUS ? -bin : bin, Math.sqrt(2 * mean));
        });
        return new BinYields(new Channel("K", mode), sample, yields, withErrors ? errors : Map.of());
    }
}
