package org.gammatoys.extractor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;

/** One data set as estimators see it. They share the amplitudes that it computes, so use it on one thread. */
public final class Observation {
    private final DataSet data;
    private final long seed;
    private final double externalPull;
    private final Optional<Measurement> phases;
    private final Map<Key, Interference> amplitudes;

    private record Key(AmplitudeModel model, Events events) {}

    private Observation(
            DataSet data,
            long seed,
            double externalPull,
            Optional<Measurement> phases,
            Map<Key, Interference> amplitudes) {
        this.data = data;
        this.seed = seed;
        this.externalPull = externalPull;
        this.phases = phases;
        this.amplitudes = amplitudes;
    }

    /**
     * Wraps a data set.
     *
     * @param seed for the bootstrap
     * @param externalPull by how many of its errors to move an external input such as F+; 0 for real data
     */
    public static Observation of(DataSet data, long seed, double externalPull) {
        return new Observation(data, seed, externalPull, Optional.empty(), new HashMap<>());
    }

    /** The same events, with measured strong phases c1.. and s1.. of the bins. The two share their amplitudes. */
    public Observation withPhases(Measurement measured) {
        return new Observation(data, seed, externalPull, Optional.of(measured), amplitudes);
    }

    public Optional<Measurement> phases() {
        return phases;
    }

    public DataSet data() {
        return data;
    }

    public long seed() {
        return seed;
    }

    public double externalPull() {
        return externalPull;
    }

    /** The model's C, S and U at these events, computed on first use. */
    public Interference interference(AmplitudeModel model, Events events) {
        return amplitudes.computeIfAbsent(new Key(model, events), key -> Interference.of(model, events));
    }
}
