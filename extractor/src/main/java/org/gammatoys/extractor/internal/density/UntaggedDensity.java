package org.gammatoys.extractor.internal.density;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Interference;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;

/**
 * Integration nodes weighted by efficiency x (a + b), with weights that sum to 1. Every density of the model is this
 * one times a linear function of C, S and U: that of the D0 is 1 + U, and kappa is the mean of C.
 */
public record UntaggedDensity(AmplitudeModel model, Events nodes, Interference interference) {
    /** With the mirror-symmetric part of the efficiency, for smooth functions. */
    public static UntaggedDensity symmetric(AmplitudeModel model, Efficiency efficiency) {
        return symmetric(model, Assumptions.of(model).withEfficiency(efficiency), List.of(), false);
    }

    /** The same with the assumed efficiency, for functions that are constant on the cells of these maps, or have steps anywhere. */
    public static UntaggedDensity symmetric(AmplitudeModel model, Assumptions told, List<GridMap> maps, boolean steps) {
        Efficiency efficiency = told.efficiency();
        Events areas = Quadrature.forMaps(
                model,
                Stream.concat(efficiency.maps().stream(), maps.stream()).toList(),
                steps || efficiency.hasSteps());
        return of(model, told, areas, (s12, s13) -> efficiency.at(s12, s13) + efficiency.at(s13, s12));
    }

    /** Whether each node is followed by its mirror, as in every rule of {@link Quadrature}. */
    public static boolean isInPairs(Events nodes) {
        for (int i = 1; i < nodes.size(); i += 2) {
            if (nodes.s12(i) != nodes.s13(i - 1) || nodes.s13(i) != nodes.s12(i - 1)) {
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

    /** With the whole efficiency, for smooth functions. */
    public static UntaggedDensity whole(AmplitudeModel model, Efficiency efficiency) {
        return whole(model, Assumptions.of(model).withEfficiency(efficiency));
    }

    public static UntaggedDensity whole(AmplitudeModel model, Assumptions told) {
        return of(
                model,
                told,
                Quadrature.forMaps(
                        model, told.efficiency().maps(), told.efficiency().hasSteps()),
                told.efficiency()::at);
    }

    private static UntaggedDensity of(
            AmplitudeModel model, Assumptions told, Events areas, DoubleBinaryOperator efficiency) {
        Interference at = told.interference(model, areas);
        Events nodes = told.efficiency().isUniform()
                ? areas.reweighted(at::untagged)
                : areas.reweighted(i -> at.untagged(i) * efficiency.applyAsDouble(areas.s12(i), areas.s13(i)));
        double scale = 1 / nodes.sumOfWeights();
        return new UntaggedDensity(model, nodes.reweighted(i -> scale), at);
    }

    /** Any model's at these nodes. */
    public Interference interference(AmplitudeModel other) {
        return other.equals(model) ? interference : Interference.of(other, nodes);
    }

    public double mean(IntToDoubleFunction atNode) {
        double mean = 0;
        for (int i = 0; i < nodes.size(); i++) {
            mean += nodes.weight(i) * atNode.applyAsDouble(i);
        }
        return mean;
    }
}
