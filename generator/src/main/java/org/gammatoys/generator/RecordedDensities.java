package org.gammatoys.generator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.Events;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.jspecify.annotations.Nullable;

/** Puts true shapes through the resolution, and on the nodes of a rule. It keeps each rule that it was asked for. */
final class RecordedDensities implements RecordedShapes {
    /** A part whose weights are this small beside the other's is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Recipe recipe;
    private final Map<Rule, OnNodes> rules = new ConcurrentHashMap<>();

    /** Equal ones give equal densities. */
    record Recipe(AmplitudeModel model, double resolution, List<TrueShape> shapes) {}

    private record Rule(List<GridMap> maps, boolean steps) {}

    RecordedDensities(Recipe recipe) {
        this.recipe = recipe;
    }

    Recipe recipe() {
        return recipe;
    }

    @Override
    public OnNodes on(List<GridMap> maps, boolean steps) {
        List<Efficiency> efficiencies =
                recipe.shapes.stream().map(TrueShape::efficiency).distinct().toList();
        return rules.computeIfAbsent(
                new Rule(
                        Stream.concat(efficiencies.stream().flatMap(own -> own.maps().stream()), maps.stream())
                                .toList(),
                        steps || efficiencies.stream().anyMatch(Efficiency::hasSteps)),
                rule -> on(Quadrature.forMaps(recipe.model, rule.maps, rule.steps)));
    }

    private OnNodes on(Events areas) {
        List<Parts> parts =
                recipe.shapes.stream().map(shape -> new Parts(shape, areas)).toList();
        Parts[] all = parts.toArray(Parts[]::new);
        double[] amplitudes = new double[AmplitudeTable.VALUES];
        for (int i = 0; i < areas.size(); i += 2) {
            recipe.model.table().evaluate(areas.s12(i), areas.s13(i), amplitudes);
            for (Parts own : all) {
                own.add(i, amplitudes);
            }
        }
        return new OnNodes(areas, parts.stream().map(Parts::shape).toList());
    }

    /** One shape's even and odd parts, as they are filled. */
    private final class Parts {
        private final TrueShape shape;
        private final Events areas;
        private final @Nullable Smearing smearing;
        private final float[] even;
        private final float[] odd;
        private double integral;
        private double evenSize;
        private double oddSize;

        Parts(TrueShape shape, Events areas) {
            this.shape = shape;
            this.areas = areas;
            smearing = shape.smeared() && recipe.resolution > 0
                    ? new Smearing(recipe.model, shape, recipe.resolution)
                    : null;
            even = new float[areas.size() / 2];
            odd = new float[even.length];
        }

        void add(int node, double[] amplitudes) {
            double own = weight(node, amplitudes);
            double mirror = weight(node + 1, amplitudes);
            even[node / 2] = (float) (own + mirror);
            odd[node / 2] = (float) (own - mirror);
            integral += even[node / 2];
            evenSize += Math.abs(own + mirror);
            oddSize += Math.abs(own - mirror);
        }

        private double weight(int i, double[] amplitudes) {
            double sharp = shape.at(areas.s12(i), areas.s13(i), amplitudes, i % 2 == 1);
            return areas.weight(i) * (smearing == null ? sharp : smearing.at(areas.s12(i), areas.s13(i), sharp));
        }

        Shape shape() {
            return new Shape(
                    evenSize > ROUNDING * oddSize ? even : new float[0],
                    oddSize > ROUNDING * evenSize ? odd : new float[0],
                    integral);
        }
    }
}
