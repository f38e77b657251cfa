package org.gammatoys.runner.study;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.kinematics.Interval;

/**
 * Where an estimator looks.
 *
 * @param steps those of a lattice; a fit has none, and nor has a parameter that is fixed
 */
public record SearchBox(Map<Parameter, Interval> ranges, Map<Parameter, Double> steps) {
    static SearchBox of(Bounds bounds) {
        return new SearchBox(Stream.of(Parameter.values()).collect(Collectors.toMap(key -> key, bounds::of)), Map.of());
    }

    static SearchBox of(Lattice lattice) {
        Map<Parameter, Interval> ranges = new EnumMap<>(Parameter.class);
        Map<Parameter, Double> steps = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            Lattice.Steps own = lattice.of(parameter);
            ranges.put(parameter, new Interval(own.from(), own.from() + (own.size() - 1) * own.step()));
            if (own.size() > 1) {
                steps.put(parameter, own.step());
            }
        }
        return new SearchBox(ranges, steps);
    }

    public double step(Parameter parameter) {
        return steps.getOrDefault(parameter, 0.0);
    }

    Interval range(Parameter parameter) {
        return requireNonNull(ranges.get(parameter));
    }

    /** The parameters that keep these decay rates out of the search. A lattice reaches half a step beyond its ends. */
    List<Parameter> excluded(Parameters point) {
        return Stream.of(point, new Parameters(point.gamma() + 180, point.deltaB() + 180, point.rB()))
                .map(same -> Stream.of(Parameter.values())
                        .filter(parameter -> !reaches(parameter, parameter.of(same)))
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private boolean reaches(Parameter parameter, double value) {
        double offset = value - range(parameter).middle();
        return Math.abs(parameter.isAngle() ? Math.IEEEremainder(offset, 360) : offset)
                <= (range(parameter).width() + step(parameter)) / 2 + 1e-9;
    }
}
