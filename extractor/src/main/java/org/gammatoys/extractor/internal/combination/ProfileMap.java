package org.gammatoys.extractor.internal.combination;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.kinematics.Interval;

/**
 * The rise of the chi-square on a grid in gamma and another parameter, at its lowest over all else.
 *
 * @param rises by gamma and then by the other, with the ends of both ranges among the nodes
 */
@SuppressWarnings("ArrayRecordComponent") // It is drawn, and never compared.
public record ProfileMap(Interval gamma, Interval other, double[][] rises) {
    private static final int STEPS = 72;

    /** Well above the 6.18 of a 95% contour. */
    private static final double SHOWN = 10;

    /** Over the part of each range that a contour can reach. */
    public static ProfileMap of(Combination combination, ProfileScan gammaScan, ProfileScan otherScan) {
        Interval half = combination.gammaRange();
        Interval gamma = span(gammaScan.pieces(SHOWN), half);
        boolean angle = !otherScan.name().startsWith("r");
        double centre = combination.solutions().size() == 1 ? otherScan.best() : 180;
        Interval other = span(
                otherScan.pieces(SHOWN),
                angle ? new Interval(centre - 180, centre + 180) : new Interval(0, Double.MAX_VALUE));
        double[] values = nodes(other);
        // The map lies no lower than either profile, so a node that is high in one needs no fit.
        double[] floors = Arrays.stream(values).map(otherScan::rise).toArray();
        double[][] rises = Arrays.stream(nodes(gamma))
                .mapToObj(at -> {
                    List<LocalMinimum> starts = combination.minimaAt(at);
                    return IntStream.range(0, values.length)
                            .mapToDouble(k -> {
                                double floor = Math.max(floors[k], combination.rise(starts.get(0)));
                                return floor > Combination.FAR_ABOVE
                                        ? floor
                                        : rise(combination, starts, otherScan.name(), values[k]);
                            })
                            .toArray();
                })
                .toArray(double[][]::new);
        return new ProfileMap(gamma, other, rises);
    }

    private static double rise(Combination combination, List<LocalMinimum> starts, String name, double value) {
        double gamma = starts.get(0).at().first().gamma();
        return starts.stream()
                .mapToDouble(start -> combination.rise(
                        combination.chiSquare().holding(start.at(), name, value, new Interval(gamma, gamma))))
                .min()
                .orElseThrow();
    }

    /** From the first piece to the last, or the whole range if a piece runs over its end. */
    private static Interval span(List<Interval> pieces, Interval whole) {
        double low = pieces.stream().mapToDouble(Interval::low).min().orElseThrow();
        double high = pieces.stream().mapToDouble(Interval::high).max().orElseThrow();
        return low < whole.low() || high > whole.high() ? whole : new Interval(low, high);
    }

    private static double[] nodes(Interval range) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> range.low() + range.width() * k / STEPS)
                .toArray();
    }
}
