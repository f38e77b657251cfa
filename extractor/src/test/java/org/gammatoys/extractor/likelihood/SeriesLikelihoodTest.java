package org.gammatoys.extractor.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.kinematics.Efficiency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesLikelihoodTest {
    private static final Means MEANS = Means.of(UntaggedDensity.whole(Fixtures.MODEL, Efficiency.UNIFORM));

    /** An error on x is about 0.01, so the steps go out to the series' reach and beyond. */
    @ParameterizedTest
    @CsvSource({"PLUS, 0", "MINUS, 0", "PLUS, 0.04"})
    void itIsTheSumOverTheEvents(BCharge sample, double mixing) {
        Events events = Fixtures.REFERENCE.get(sample.sample());
        ChargeEvents charge = new ChargeEvents(
                Mode.ONLY,
                sample,
                events,
                Weighting.of(events),
                Interference.of(Fixtures.MODEL, events),
                MEANS,
                new Mixing(mixing, mixing, 1));
        Complex centre = sample.z(Fixtures.PAPER);
        Cost series = SeriesLikelihood.of(charge, centre);
        Cost exact = SeriesLikelihood.exact(charge);
        assertThat(series).isInstanceOf(SeriesLikelihood.class);

        for (double step : new double[] {0, 0.01, -0.03, 0.06, 0.2}) {
            Map<String, Double> at =
                    Map.of(sample.x(), centre.getReal() + step, sample.y(), centre.getImaginary() - step / 2);
            Expansion found =
                    series.at(series.parameters().stream().mapToDouble(at::get).toArray());
            Expansion wanted = Cost.sum(
                            Cost.of(series.parameters(), any -> new Expansion(0, new double[2], new double[2][2])),
                            exact)
                    .at(series.parameters().stream().mapToDouble(at::get).toArray());
            assertThat(found.value()).isCloseTo(wanted.value(), within(0.01));
            for (int k = 0; k < 2; k++) {
                assertThat(found.gradient()[k])
                        .isCloseTo(wanted.gradient()[k], within(1e-3 * Math.sqrt(Math.abs(wanted.hessian()[k][k]))));
                assertThat(found.hessian()[k])
                        .containsExactly(wanted.hessian()[k], within(1e-3 * Math.abs(wanted.hessian()[k][k])));
            }
        }
    }
}
