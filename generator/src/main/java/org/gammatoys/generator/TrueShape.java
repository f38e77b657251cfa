package org.gammatoys.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;

/**
 * A density of decays before the resolution, with the efficiency. It need not be normalised, and may be negative.
 *
 * @param rate its ratio to the untagged density, (|A|^2 + |Abar|^2) / 2; none for a flat one
 * @param smeared whether the resolution is yet to act on it
 */
record TrueShape(Optional<BRate> rate, Efficiency efficiency, boolean smeared) {
    static TrueShape of(BRate rate, Efficiency efficiency) {
        return new TrueShape(Optional.of(rate), efficiency, true);
    }

    /** At a point, given the amplitudes there or, if {@code mirrored}, at its mirror. */
    double at(double s12, double s13, double[] amplitudes, boolean mirrored) {
        double recorded = efficiency.isUniform() ? 1 : efficiency.at(s12, s13);
        if (rate.isEmpty()) {
            return recorded;
        }
        BRate r = rate.get();
        double[] v = amplitudes;
        double sign = mirrored ? -1 : 1;
        return recorded
                * ((r.constant() + sign * r.ofU()) / 2 * (v[0] * v[0] + v[1] * v[1])
                        + (r.constant() - sign * r.ofU()) / 2 * (v[2] * v[2] + v[3] * v[3])
                        + r.ofC() * (v[0] * v[2] + v[1] * v[3])
                        + sign * r.ofS() * (v[1] * v[2] - v[0] * v[3]));
    }

    /** Weights the nodes of a rule, in which each is followed by its mirror. */
    Events on(AmplitudeModel model, Events areas) {
        double[] amplitudes = new double[AmplitudeTable.VALUES];
        return areas.reweighted(i -> {
            if (i % 2 == 0) {
                model.table().evaluate(areas.s12(i), areas.s13(i), amplitudes);
            }
            return at(areas.s12(i), areas.s13(i), amplitudes, i % 2 == 1);
        });
    }

    /** A rule for this shape times functions that are constant on the cells of these maps, or have steps anywhere. */
    Events rule(AmplitudeModel model, List<GridMap> maps, boolean steps) {
        return Quadrature.forMaps(
                model, Stream.concat(efficiency.maps().stream(), maps.stream()).toList(), steps);
    }
}
