package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.problem.FitFailure;

/** One sample on the grid: its events' cells and weights, and their counts. */
final class BinnedSample {
    private final Events events;
    private final int[] cells;
    private final float[] weights;

    /** For each event, its place among the weights. Events in one cell may share a place. */
    private final int[] places;

    private final Counts counts;

    BinnedSample(Grid grid, Events events, Function<AmplitudeModel, Interference> interference) {
        this(grid, events, grid.cells(events, interference), new int[0]);
    }

    /** Without places, each event has its own. */
    private BinnedSample(Grid grid, Events events, int[] cells, int[] places) {
        this.events = events;
        this.cells = cells;
        this.places = places;
        weights = new float[places.length > 0 ? cells.length : events.size()];
        for (int i = 0; i < events.size(); i++) {
            weights[place(i)] += (float) events.weight(i);
        }
        counts = new Counts(grid, cells, weights);
    }

    /** The same sample on a thinned grid. On a folded one, the events of each cell are counted together. */
    BinnedSample on(Grid thinned) {
        int[] own = thinned.thin(cells);
        if (!thinned.isFolded()) {
            return new BinnedSample(thinned, events, own, places);
        }
        int columns = thinned.columns();
        int[] seen = new int[thinned.rows() * columns];
        int[] shared = new int[own.length];
        int distinct = 0;
        for (int i = 0; i < own.length; i++) {
            int cell = (own[i] >> 16) * columns + (own[i] & 0xFFFF);
            if (seen[cell] == 0) {
                own[distinct] = own[i];
                seen[cell] = ++distinct;
            }
            shared[i] = seen[cell] - 1;
        }
        return new BinnedSample(thinned, events, Arrays.copyOf(own, distinct), shared);
    }

    private int place(int event) {
        return places.length > 0 ? places[event] : event;
    }

    Events events() {
        return events;
    }

    Counts counts() {
        return counts;
    }

    /**
     * Replaces the counts by those of a random half of the events, scaled to the same sum of weights. A mean over it differs from
     * the whole sample's by a variance of 1/(n/2) - 1/n = 1/n, as with n draws with replacement, and an event takes one random bit.
     */
    void resample(UniformRandomProvider random) {
        double sum;
        do {
            sum = drawHalf(random);
        } while (sum == 0 && !events.isWeighted());
        if (!(sum > 0)) {
            throw new FitFailure("too few events to bootstrap: a replica's weights sum to zero or less");
        }
        float scale = (float) (events.sumOfWeights() / sum);
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= scale;
        }
        counts.recount(cells, weights);
    }

    /** Gives the sum of the weights that it keeps. */
    private double drawHalf(UniformRandomProvider random) {
        Arrays.fill(weights, 0);
        double sum = 0;
        for (int from = 0; from < events.size(); from += Long.SIZE) {
            sum += keep(from, random.nextLong() >>> Math.max(0, from + Long.SIZE - events.size()));
        }
        return sum;
    }

    /** Adds the events whose bits are set, counting from this one. */
    private double keep(int from, long bits) {
        double sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            int event = from + Long.numberOfTrailingZeros(left);
            weights[place(event)] += (float) events.weight(event);
            sum += events.weight(event);
        }
        return sum;
    }
}
