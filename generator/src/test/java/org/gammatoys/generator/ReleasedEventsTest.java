package org.gammatoys.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Component;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.dynamics.BreitWigner;
import org.gammatoys.dynamics.Resonance;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;
import org.junit.jupiter.api.Test;

/** The study runner's golden files pin the events of KS pi pi. This pins those of a user's model with other masses. */
class ReleasedEventsTest {
    /** From version 0.1.0. It must never change. */
    private static final long RELEASED = -3696683683697974870L;

    @Test
    void aKaonModelGivesTheReleasedEvents() {
        assertThat(hash()).isEqualTo(RELEASED);
    }

    private static long hash() {
        DalitzPlot plot = new DalitzPlot(1.86484, 0.497611, 0.493677);
        AmplitudeModel model = AmplitudeModel.of(
                plot,
                List.of(
                        isobar(new Resonance(plot, Pair.S23, 1, 1.01946, 0.00425), new Complex(0.2, 0.1)),
                        isobar(new Resonance(plot, Pair.S13, 0, 0.999, 0.1), Complex.ONE),
                        isobar(new Resonance(plot, Pair.S12, 2, 1.318, 0.107), Complex.I)));
        Yields yields = new Yields(Map.of(Sample.D, 2000), 4000, true);
        DataSet data = ToyGenerator.of(Envelope.of(model), new Parameters(66, 128, 0.1), yields, Detector.PERFECT)
                .generate(new ToyId(1, 0, 0))
                .data();
        long hash = 0;
        for (Sample sample : List.of(Sample.D, Sample.B_PLUS, Sample.B_MINUS)) {
            Events events = data.get(sample);
            for (int i = 0; i < events.size(); i++) {
                hash = 31 * (31 * hash + Double.doubleToLongBits(events.s12(i)))
                        + Double.doubleToLongBits(events.s13(i));
            }
        }
        return hash;
    }

    private static Component isobar(Resonance resonance, Complex coefficient) {
        return new Component(
                resonance.pair().name(),
                resonance.pair(),
                resonance.spin(),
                new BreitWigner(resonance, 1.5, 5),
                coefficient);
    }
}
