package org.gammatoys.extractor.internal.density;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;

/**
 * Picks some of a large sample's events, on which to measure what need not be precise. It picks by an event's place on the plot, in a pattern far
 * finer than any density, so the order of the events in a file does not matter.
 */
public final class Thinning {
    /** Along each axis, per GeV^2. */
    private static final double CELLS = 4096;

    private Thinning() {}

    /** The indices of about {@code wanted} events, in their order. */
    public static int[] indices(Events events, int wanted) {
        long below = (long) (0x1p32 * wanted / events.size());
        int[] picked = new int[events.size()];
        int count = 0;
        for (int i = 0; i < picked.length; i++) {
            long cell = ((long) (events.s12(i) * CELLS) << 32) | (long) (events.s13(i) * CELLS);
            long hash = cell * 0x9E3779B97F4A7C15L;
            if ((((hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32) < below) {
                picked[count++] = i;
            }
        }
        // Events heaped on a few places may all be passed over.
        return 2 * count < wanted ? IntStream.range(0, picked.length).toArray() : Arrays.copyOf(picked, count);
    }

    /** Those events, without their weights. */
    public static Events events(Events events, int wanted) {
        int[] picked = indices(events, wanted);
        Events.Builder some = new Events.Builder(picked.length);
        for (int i : picked) {
            some.add(events.s12(i), events.s13(i));
        }
        return some.build();
    }
}
