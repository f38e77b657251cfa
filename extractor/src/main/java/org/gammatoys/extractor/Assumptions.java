package org.gammatoys.extractor;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.Efficiency;
import org.jspecify.annotations.Nullable;

/** What estimators are told besides the events. The true gamma, deltaB and rB are not among it. */
public final class Assumptions {
    private final AmplitudeModel model;
    private final Efficiency efficiency;
    private final @Nullable Events exactD;
    private final Mixing mixing;
    /** Those of a fine rule take 20 MB, which the heap may claim back. */
    private final WeakHashMap<Events, Map<AmplitudeModel, SoftReference<Interference>>> amplitudes;

    private volatile double kappa = Double.NaN;

    private Assumptions(
            AmplitudeModel model,
            Efficiency efficiency,
            @Nullable Events exactD,
            Mixing mixing,
            WeakHashMap<Events, Map<AmplitudeModel, SoftReference<Interference>>> amplitudes) {
        this.amplitudes = amplitudes;
        this.model = model;
        this.efficiency = efficiency;
        this.exactD = exactD;
        this.mixing = mixing;
    }

    /** This model, a uniform efficiency, and a D sample that comes with the data. */
    public static Assumptions of(AmplitudeModel model) {
        return new Assumptions(model, Efficiency.UNIFORM, null, Mixing.NONE, new WeakHashMap<>());
    }

    /** It is taken to hold for every sample. The likelihood uses all of it, and the other methods its mirror-symmetric part. */
    public Assumptions withEfficiency(Efficiency efficiency) {
        return new Assumptions(model, efficiency, exactD, mixing, amplitudes);
    }

    /** Puts weighted integration nodes, whose sums have no variance, in the place of the D sample. */
    public Assumptions withExactD(Events nodes) {
        return new Assumptions(model, efficiency, nodes, mixing, amplitudes);
    }

    /** The D mixing that the fit allows for. By default there is none. */
    public Assumptions withMixing(Mixing mixing) {
        return new Assumptions(model, efficiency, exactD, mixing, amplitudes);
    }

    public Mixing mixing() {
        return mixing;
    }

    public AmplitudeModel model() {
        return model;
    }

    public Efficiency efficiency() {
        return efficiency;
    }

    public Optional<Events> exactD() {
        return Optional.ofNullable(exactD);
    }

    /** The model's coherence, with the efficiency. */
    public double kappa() {
        double known = kappa;
        if (Double.isNaN(known)) {
            known = model.kappa(efficiency);
            kappa = known;
        }
        return known;
    }

    /** Any model's C, S and U at integration nodes. They are computed once for these assumptions and all that are made from them. */
    public Interference interference(AmplitudeModel of, Events nodes) {
        synchronized (amplitudes) {
            Map<AmplitudeModel, SoftReference<Interference>> known =
                    amplitudes.computeIfAbsent(nodes, key -> new HashMap<>());
            Interference at = Optional.ofNullable(known.get(of))
                    .map(SoftReference::get)
                    .orElseGet(() -> Interference.of(of, nodes));
            known.put(of, new SoftReference<>(at));
            return at;
        }
    }
}
