package org.gammatoys.extractor.internal.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final int SIZE = 200_000;
    private static final int WANTED = 10_000;
    private static final double[] RANDOM =
            new SplittableRandom(1).doubles(2 * SIZE, 1, 2).toArray();

    @Test
    void theOrderOfEventsDoesNotMatter() {
        assertThat(s12(Thinning.events(events(IntStream.range(0, SIZE).map(i -> SIZE - 1 - i)), WANTED)))
                .isEqualTo(s12(Thinning.events(events(IntStream.range(0, SIZE)), WANTED)));
    }

    @Test
    void everyPartOfThePlotKeepsItsShare() {
        Events some = Thinning.events(events(IntStream.range(0, SIZE)), WANTED);
        int[] counts = new int[25];
        for (int i = 0; i < some.size(); i++) {
            counts[5 * (int) (5 * (some.s12(i) - 1)) + (int) (5 * (some.s13(i) - 1))]++;
        }
        double mean = (double) WANTED / counts.length;
        assertThat((double) some.size()).isCloseTo(WANTED, within(4 * Math.sqrt(WANTED)));
        for (int count : counts) {
            assertThat((double) count).isCloseTo(mean, within(4 * Math.sqrt(mean)));
        }
    }

    @Test
    void eventsInOnePlaceAreAllKept() {
        assertThat(Thinning.indices(events(IntStream.range(0, SIZE).map(i -> 0)), WANTED))
                .hasSize(SIZE);
    }

    private static Events events(IntStream order) {
        Events.Builder events = new Events.Builder(SIZE);
        order.forEach(i -> events.add(RANDOM[2 * i], RANDOM[2 * i + 1]));
        return events.build();
    }

    private static double[] s12(Events events) {
        return IntStream.range(0, events.size())
                .mapToDouble(events::s12)
                .sorted()
                .toArray();
    }
}
