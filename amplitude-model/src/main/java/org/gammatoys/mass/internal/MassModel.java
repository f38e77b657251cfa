package org.gammatoys.mass.internal;

import java.util.List;
import java.util.Optional;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;

/**
 * The mass spectrum of one B mode. Masses are in GeV.
 *
 * @param components the signal, and then the backgrounds
 */
public record MassModel(Interval range, List<Component> components) {
    public static final String SIGNAL = "signal";

    /**
     * One kind of event.
     *
     * @param perSignal its yield in the range over the signal's; NaN if that is left to a fit
     * @param dalitz what makes up a background's density on the Dalitz plot
     */
    public record Component(String name, MassShape shape, double perSignal, List<Share> dalitz) {}

    /** A share of a background's events, and their density. Only {@link Kind#MAP} has a map, which is as the detector records it. */
    public record Share(Kind kind, Optional<Efficiency> map, double share) {}

    public enum Kind {
        FLAT,
        /** D0 and D0bar in equal parts, without interference. */
        D_MIX,
        /** The flavour that the B favours, without interference: D0 for B-, and D0bar for B+. */
        FAVOURED,
        MAP
    }

    public List<Component> backgrounds() {
        return components.subList(1, components.size());
    }
}
