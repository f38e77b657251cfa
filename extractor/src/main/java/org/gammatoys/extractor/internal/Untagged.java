package org.gammatoys.extractor.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;

/**
 * Integration nodes weighted by efficiency x (a + b), with weights that sum to 1. Every density of the model is this
 * one times a linear function of C, S and U: that of the D0 is 1 + U, and kappa is the mean of C.
 */
public record Untagged(Events nodes, Interference interference) {
    /** With the mirror-symmetric part of the efficiency, for smooth functions. */
    public static Untagged symmetric(AmplitudeModel model, Efficiency efficiency) {
        return symmetric(model, efficiency, List.of(), false);
    }

    /** The same for functions that are constant on the cells of these maps, or have steps anywhere. */
    public static Untagged symmetric(AmplitudeModel model, Efficiency efficiency, List<GridMap> maps, boolean steps) {
        return of(
                model,
                Quadrature.forMaps(
                        model,
                        Stream.concat(efficiency.maps().stream(), maps.stream()).toList(),
                        steps),
                (s12, s13) -> efficiency.at(s12, s13) + efficiency.at(s13, s12));
    }

    /** With the whole efficiency, for smooth functions. */
    public static Untagged whole(AmplitudeModel model, Efficiency efficiency) {
        return of(model, Quadrature.forMaps(model, efficiency.maps(), false), efficiency::at);
    }

    private static Untagged of(AmplitudeModel model, Events areas, DoubleBinaryOperator efficiency) {
        double[] v = new double[AmplitudeTable.VALUES];
        Events nodes = areas.reweighted(i -> {
            model.table().evaluate(areas.s12(i), areas.s13(i), v);
            return (v[0] * v[0] + v[1] * v[1] + v[2] * v[2] + v[3] * v[3])
                    * efficiency.applyAsDouble(areas.s12(i), areas.s13(i));
        });
        return new Untagged(nodes.reweighted(i -> 1 / nodes.sumOfWeights()), Interference.of(model, nodes));
    }

    public double mean(IntToDoubleFunction atNode) {
        double mean = 0;
        for (int i = 0; i < nodes.size(); i++) {
            mean += nodes.weight(i) * atNode.applyAsDouble(i);
        }
        return mean;
    }
}
