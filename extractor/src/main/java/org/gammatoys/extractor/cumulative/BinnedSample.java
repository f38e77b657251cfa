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
    private final Events events;
    private final int[] cells;
    private final float[] weights;
    private final Counts counts;

    BinnedSample(Grid grid, Events events, Function<AmplitudeModel, Interference> interference) {
        this.events = events;
        cells = grid.cells(events, interference);
        weights = new float[events.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) events.weight(i);
        }
        counts = new Counts(grid).count(cells, weights);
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
        int size = weights.length;
        double sum = 0;
        for (int k = 0; k < size; k++) {
            int i = (int) (((random.nextLong() >>> 32) * size) >>> 32);
            weights[i] += (float) events.weight(i);
            sum += events.weight(i);
        }
        if (!(sum > 0)) {
            throw new FitFailure("too few events to bootstrap: a replica's weights sum to zero or less");
        }
        for (int i = 0; i < size && events.isWeighted(); i++) {
            weights[i] *= (float) (events.sumOfWeights() / sum);
        }
        counts.count(cells, weights);
    }
}
