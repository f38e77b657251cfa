package org.gammatoys.extractor.internal.combination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gammatoys.kinematics.Interval;

/** The Plugin method's result at one value of gamma. */
public record PluginPoint(double gamma, int exceeding, int toys) {
    /** Neighbours further apart than this many of the profile's errors do not show where 1 - CL crosses a level. */
    private static final double WIDEST_GAP = 0.6;

    /** 1 - CL. */
    public double pValue() {
        return (double) exceeding / toys;
    }

    /** The binomial error, but no less than one toy. */
    public double error() {
        return Math.max(1.0 / toys, Math.sqrt(pValue() * (1 - pValue()) / toys));
    }

    /**
     * Where 1 - CL, interpolated linearly, is above a level. A dip below it by less than two errors splits no piece. It is
     * empty if the points are too sparse, or miss a piece of the profile's interval.
     *
     * @param profile the profile's pieces for the same level
     * @param error the profile's error, which sets how close the points must be
     */
    public static List<Interval> pieces(
            List<PluginPoint> points, double level, double best, List<Interval> profile, double error) {
        Interval turn = new Interval(best - 90, best + 90);
        NavigableMap<Double, PluginPoint> sorted = new TreeMap<>();
        points.forEach(point -> sorted.put(best + Math.IEEEremainder(point.gamma - best, 180), point));
        Map.Entry<Double, PluginPoint> first = sorted.firstEntry();
        sorted.put(sorted.lastKey() - 180, sorted.lastEntry().getValue());
        sorted.put(first.getKey() + 180, first.getValue());
        List<Interval> pieces = new ArrayList<>();
        boolean clearGap = true;
        for (double left : sorted.headMap(sorted.lastKey()).keySet()) {
            double right = sorted.higherKey(left);
            PluginPoint from = requireNonNull(sorted.get(left));
            double to = requireNonNull(sorted.get(right)).pValue();
            clearGap |= from.pValue() + 2 * from.error() < level;
            if (from.pValue() <= level && to <= level) {
                continue;
            }
            if (right - left > WIDEST_GAP * error) {
                return List.of();
            }
            double crossing = left + (right - left) * (level - from.pValue()) / (to - from.pValue());
            double low = turn.clamp(from.pValue() > level ? left : crossing);
            double high = turn.clamp(to > level ? right : crossing);
            if (low < high) {
                pieces.add(new Interval(
                        clearGap ? low : pieces.remove(pieces.size() - 1).low(), high));
                clearGap = false;
            }
        }
        boolean complete = profile.stream()
                .allMatch(piece -> sorted.keySet().stream()
                        .anyMatch(at -> Math.abs(Math.IEEEremainder(at - piece.middle(), 180)) <= WIDEST_GAP * error));
        return complete ? Pieces.aroundTheTurn(pieces, turn, best) : List.of();
    }
}
