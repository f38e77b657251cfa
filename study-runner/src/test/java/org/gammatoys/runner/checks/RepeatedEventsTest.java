package org.gammatoys.runner.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.events.Events;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedEventsTest {
    /** A triangle, with a third of the events in a band of s23 that is as narrow as the phi. */
    private static Events events(int size, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        Events.Builder events = new Events.Builder(size);
        while (events.size() < size) {
            double s12 = random.nextDouble(0.4, 2.6);
            double s13 = events.size() % 3 == 0 ? 3 - s12 + random.nextDouble(0.01) : random.nextDouble(0.4, 3);
            if (s12 + s13 < 3.6) {
                events.add(s12, s13);
            }
        }
        return events.build();
    }

    /** The last events, backwards. */
    private static Events copy(Events events, int size, DoubleUnaryOperator stored) {
        Events.Builder copy = new Events.Builder(size);
        for (int i = events.size() - 1; copy.size() < size; i--) {
            copy.add(stored.applyAsDouble(events.s12(i)), stored.applyAsDouble(events.s13(i)));
        }
        return copy.build();
    }

    private static DoubleUnaryOperator rounded(double step) {
        return s -> step == 0 ? (float) s : Math.rint(s / step) * step;
    }

    @ParameterizedTest
    @CsvSource({
        "40, 40, 0",
        "4000, 4000, 0",
        "4000, 100, 0",
        "4000, 4000, 1e-6",
        "4000, 400, 1e-4",
        "4000, 4000, 1e-3",
        "20000, 20000, 1e-4"
    })
    void aRoundedCopyIsCounted(int size, int copied, double step) {
        Events events = events(size, 1);
        RepeatedEvents found = RepeatedEvents.among(List.of(events, copy(events, copied, rounded(step))))
                .orElseThrow();
        assertThat(found.exactly()).isFalse();
        assertThat(found.count()).isBetween(copied / 8L, (long) copied);
    }

    @Test
    void aMirroredCopyIsExact() {
        Events events = events(500, 2);
        Events.Builder mirrored = new Events.Builder(200);
        for (int i = 0; i < 200; i++) {
            mirrored.add(events.s13(i), events.s12(i));
        }
        assertThat(RepeatedEvents.among(List.of(events, mirrored.build())))
                .contains(new RepeatedEvents(200, 700, true));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4, 1e-3, 1.0 / 512, 1e-2, 0.1})
    void coarseCoordinatesAreNoRepeats(double step) {
        for (int size : new int[] {30, 300, 3000, 31_000}) {
            assertThat(RepeatedEvents.among(List.of(copy(events(size, size), size, rounded(step)))))
                    .as("%d", size)
                    .isEmpty();
        }
    }

    @Test
    void norAreTwoOtherMassesInWholeMeV() {
        Events events = events(50_000, 3);
        DoubleUnaryOperator stored = s -> Math.rint(1000 * Math.sqrt(s)) * Math.rint(1000 * Math.sqrt(s)) / 1e6;
        Events.Builder coarse = new Events.Builder(events.size());
        for (int i = 0; i < events.size(); i++) {
            double s12 = stored.applyAsDouble(events.s12(i));
            coarse.add(s12, 3.76 - s12 - stored.applyAsDouble(3.76 - events.s12(i) - events.s13(i)));
        }
        assertThat(RepeatedEvents.among(List.of(coarse.build()))).isEmpty();
    }
}
