package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.FitFailure;

/** One sample on the grid: its events' cells and weights, and their counts. */
final class BinnedSample {
    private static final int BATCH = 256;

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
        counts = new Counts(grid).count(cells, weights);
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

    /** Replaces the counts by those of a sample drawn from this one with replacement, scaled to the same sum of weights. */
    void resample(UniformRandomProvider random) {
        Arrays.fill(weights, 0);
        int[] drawn = new int[BATCH];
        double sum = 0;
        for (int left = events.size(); left > 0; left -= BATCH) {
            draw(random, drawn);
            sum += add(drawn, Math.min(BATCH, left));
        }
        if (!(sum > 0)) {
            throw new FitFailure("too few events to bootstrap: a replica's weights sum to zero or less");
        }
        for (int i = 0; i < weights.length && events.isWeighted(); i++) {
            weights[i] *= (float) (events.sumOfWeights() / sum);
        }
        counts.count(cells, weights);
    }

    /** Each random number gives two events. */
    private void draw(UniformRandomProvider random, int[] drawn) {
        long size = events.size();
        for (int k = 0; k < drawn.length; k += 2) {
            long bits = random.nextLong();
            drawn[k] = (int) (((bits >>> Integer.SIZE) * size) >>> Integer.SIZE);
            drawn[k + 1] = (int) (((bits & 0xFFFF_FFFFL) * size) >>> Integer.SIZE);
        }
    }

    /** Gives the sum of the weights that it adds. */
    private double add(int[] drawn, int count) {
        if (!events.isWeighted()) {
            for (int k = 0; k < count; k++) {
                weights[place(drawn[k])]++;
            }
            return count;
        }
        double sum = 0;
        for (int k = 0; k < count; k++) {
            weights[place(drawn[k])] += (float) events.weight(drawn[k]);
            sum += events.weight(drawn[k]);
        }
        return sum;
    }
}
