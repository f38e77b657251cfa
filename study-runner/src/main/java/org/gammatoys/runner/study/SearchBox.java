package org.gammatoys.runner.study;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.kinematics.Interval;

/**
 * Where an estimator looks.
 *
 * @param steps those of a lattice; a fit has none, and nor has a parameter that is fixed
 */
public record SearchBox(Map<ModeParameter, Interval> ranges, Map<ModeParameter, Double> steps) {
    public static SearchBox wide(StudyModes modes) {
        return new SearchBox(
                modes.parameters().stream().collect(Collectors.toMap(key -> key, key -> Bounds.WIDE.of(key.kind()))),
                Map.of());
    }

    public static SearchBox of(Lattice lattice, StudyModes mode) {
        Map<ModeParameter, Interval> ranges = new HashMap<>();
        Map<ModeParameter, Double> steps = new HashMap<>();
        for (ModeParameter parameter : mode.parameters()) {
            Lattice.Steps own = lattice.of(parameter.kind());
            ranges.put(parameter, new Interval(own.from(), own.from() + (own.size() - 1) * own.step()));
            if (own.size() > 1) {
                steps.put(parameter, own.step());
            }
        }
        return new SearchBox(ranges, steps);
    }

    public double step(ModeParameter parameter) {
        return steps.getOrDefault(parameter, 0.0);
    }

    /** The box of one mode of a fit. */
    public Bounds bounds(StudyModes modes, String mode) {
        List<Interval> own = modes.parameters(mode).stream().map(this::range).toList();
        return new Bounds(own.get(0), own.get(1), own.get(2));
    }

    public Interval range(ModeParameter parameter) {
        return requireNonNull(ranges.get(parameter));
    }

    /** The parameters that keep these decay rates out of the search. A lattice reaches half a step beyond its ends. */
    public List<ModeParameter> excluded(Map<ModeParameter, Double> point) {
        return Stream.of(0, 180)
                .map(turn -> point.entrySet().stream()
                        .filter(one -> !reaches(
                                one.getKey(), one.getValue() + (one.getKey().isAngle() ? turn : 0)))
                        .map(Map.Entry::getKey)
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private boolean reaches(ModeParameter parameter, double value) {
        double offset = value - range(parameter).middle();
        return Math.abs(parameter.isAngle() ? Math.IEEEremainder(offset, 360) : offset)
                <= (range(parameter).width() + step(parameter)) / 2 + 1e-9;
    }
}
