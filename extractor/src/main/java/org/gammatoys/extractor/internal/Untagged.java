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
public record Untagged(AmplitudeModel model, Events nodes, Interference interference) {
    /** With the mirror-symmetric part of the efficiency, for smooth functions. */
    public static Untagged symmetric(AmplitudeModel model, Efficiency efficiency) {
        return symmetric(model, efficiency, List.of(), false);
    }

    /** The same for functions that are constant on the cells of these maps, or have steps anywhere. */
    public static Untagged symmetric(AmplitudeModel model, Efficiency efficiency, List<GridMap> maps, boolean steps) {
        return symmetric(model, efficiency, areas(model, efficiency, maps, steps));
    }

    /** The same with only the nodes of s12 &lt; s13, which is enough for a function that the mirror leaves as it is. */
    public static Untagged half(AmplitudeModel model, Efficiency efficiency, List<GridMap> maps, boolean steps) {
        return symmetric(model, efficiency, fold(areas(model, efficiency, maps, steps)));
    }

    /** Whether each node is followed by its mirror, with a weight of the same sign, as in every rule of {@link Quadrature}. */
    public static boolean isInPairs(Events nodes) {
        for (int i = 1; i < nodes.size(); i += 2) {
            if (nodes.s12(i) != nodes.s13(i - 1)
                    || nodes.s13(i) != nodes.s12(i - 1)
                    || nodes.weight(i) * nodes.weight(i - 1) < 0) {
                return false;
            }
        }
        return nodes.size() % 2 == 0;
    }

    /** The first node of each pair, with the weights of both. */
    public static Events fold(Events pairs) {
        Events.Builder half = new Events.Builder(pairs.size() / 2);
        for (int i = 0; i < pairs.size(); i += 2) {
            half.add(pairs.s12(i), pairs.s13(i), pairs.weight(i) + pairs.weight(i + 1));
        }
        return half.build();
    }

    private static Events areas(AmplitudeModel model, Efficiency efficiency, List<GridMap> maps, boolean steps) {
        return Quadrature.forMaps(
                model, Stream.concat(efficiency.maps().stream(), maps.stream()).toList(), steps);
    }

    private static Untagged symmetric(AmplitudeModel model, Efficiency efficiency, Events areas) {
        return of(model, areas, (s12, s13) -> efficiency.at(s12, s13) + efficiency.at(s13, s12));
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
        return new Untagged(model, nodes.reweighted(i -> 1 / nodes.sumOfWeights()), Interference.of(model, nodes));
    }

    public double mean(IntToDoubleFunction atNode) {
        double mean = 0;
        for (int i = 0; i < nodes.size(); i++) {
            mean += nodes.weight(i) * atNode.applyAsDouble(i);
        }
        return mean;
    }
}
