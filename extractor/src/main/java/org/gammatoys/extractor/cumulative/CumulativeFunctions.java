package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.picture.OrderingPicture;
import org.gammatoys.kinematics.Interval;

/**
 * The paper's cumulative functions of one ordering, at some parameters. In the symbols of {@link Relations}:
 *
 * <pre>
 * R_SigmaS|sub = [w+ e+ + w- e- - k (1 + rB^2) eD] / 2      R_SigmaA = [w+ e+ - w- e-] / 2
 * R_DeltaA|sub = [w+ o+ - w- o- + k (1 - rB^2) oD] / 2      R_DeltaS = [w+ o+ + w- o-] / 2
 * Sigma = R_SigmaS|sub - tS R_SigmaA                        Delta = R_DeltaA|sub - tD R_DeltaS
 * </pre>
 */
record CumulativeFunctions(Tally tally, int ordering, Parameters at) {
    /** The shares of the events that lie below the example's node, on the two axes. They differ so that the region is not its own mirror. */
    private static final double[] EXAMPLE = {0.6, 0.4};

    OrderingPicture picture() {
        Grid grid = grid();
        List<OrderedCounts> below = tally.counter(ordering).ordered(tally.samplesOf(ordering), Ordering.R, 1);
        int row = quantile(
                grid.rows(),
                u -> grid.isFolded()
                        ? below.get(0).table[grid.rows() - 1][u]
                        : below.get(0).table[u][grid.columns() - 1],
                EXAMPLE[0]);
        int column = quantile(grid.columns(), v -> below.get(0).table[grid.rows() - 1][v], EXAMPLE[1]);
        return new OrderingPicture(
                tally.settings().names().get(ordering),
                at,
                axis(0, grid.first),
                axis(1, grid.second),
                this::pairs,
                node(row, column),
                points -> region(points, row, column));
    }

    private Grid grid() {
        return tally.counter(ordering).grid;
    }

    private static int quantile(int nodes, IntToDoubleFunction below, double share) {
        return IntStream.range(1, nodes)
                .filter(node -> below.applyAsDouble(node) >= share * below.applyAsDouble(nodes - 1))
                .findFirst()
                .orElse(nodes / 2);
    }

    private OrderingPicture.Axis axis(int k, Ruler ruler) {
        Interval range = new Interval(ruler.position(0), ruler.position(ruler.size() - 1));
        return new OrderingPicture.Axis(
                tally.settings().axes.get(k) instanceof NamedAxis named
                        ? named.axis().name().toLowerCase(Locale.ROOT)
                        : "",
                tally.rotation(ordering),
                range.width() > 0 ? range : new Interval(range.low() - 1, range.low() + 1));
    }

    private OrderingPicture.Node node(int row, int column) {
        return new OrderingPicture.Node(
                grid().first.position(row), grid().second.position(column));
    }

    private BitSet region(Events points, int row, int column) {
        int[] cells = grid().cells(points, model -> Interference.of(model, points));
        BitSet inside = new BitSet();
        for (int i = 0; i < points.size(); i++) {
            int cell = cells[grid().isFolded() ? i : 2 * i];
            inside.set(
                    i,
                    (cell >> 16 > row) == tally.ordering(ordering).aboveU
                            && ((cell & 0xFFFF) > column) == tally.ordering(ordering).aboveV);
        }
        return inside;
    }

    private List<OrderingPicture.Pair> pairs() {
        CumulativeCounts counts = tally.counts(ordering);
        BRate plus = BRate.of(at.zPlus().getReal(), at.zPlus().getImaginary());
        Relations.Weights w = tally.relations()
                .weights(plus, BRate.of(at.zMinus().getReal(), at.zMinus().getImaginary()));
        double tanGamma = FastMath.tan(Math.toRadians(at.gamma()));
        double tanDelta = FastMath.tan(Math.toRadians(at.deltaB()));
        return at.gamma() % 180 == 0 || at.deltaB() % 90 == 0
                ? List.of()
                : List.of(
                        pair(
                                counts.even(),
                                new double[] {w.plus(), w.minus(), -w.d() * plus.constant()},
                                new double[] {w.plus(), -w.minus(), 0},
                                -1 / (tanDelta * tanGamma)),
                        pair(
                                counts.odd(),
                                new double[] {w.plus(), -w.minus(), w.d() * plus.ofU()},
                                new double[] {w.plus(), w.minus(), 0},
                                tanDelta / tanGamma));
    }

    /** The counts are N + N' or N - N', which are twice e or o. */
    private OrderingPicture.Pair pair(double[][] counts, double[] ofSubtracted, double[] ofOther, double scale) {
        double[] subtracted = new double[counts[0].length];
        double[] rescaled = new double[subtracted.length];
        for (int k = 0; k < counts.length; k++) {
            Matrices.add(ofSubtracted[k] / 4, counts[k], subtracted);
            Matrices.add(scale * ofOther[k] / 4, counts[k], rescaled);
        }
        IntToDoubleFunction gap = n -> Math.abs(subtracted[n] - rescaled[n]);
        int widest = IntStream.range(0, subtracted.length)
                .reduce(0, (best, n) -> gap.applyAsDouble(n) > gap.applyAsDouble(best) ? n : best);
        return new OrderingPicture.Pair(
                onAxes(subtracted),
                onAxes(rescaled),
                scale,
                DoubleStream.concat(Arrays.stream(subtracted), Arrays.stream(rescaled))
                        .map(Math::abs)
                        .max()
                        .orElseThrow(),
                gap.applyAsDouble(widest),
                node(widest / grid().columns(), widest % grid().columns()));
    }

    private DoubleBinaryOperator onAxes(double[] atNodes) {
        Grid grid = grid();
        int columns = grid.columns();
        return (u, v) -> atNodes[nearest(grid.first, u) * columns + nearest(grid.second, v)];
    }

    private static int nearest(Ruler ruler, double value) {
        int above = ruler.cell(value);
        return value - ruler.position(above - 1) < Math.abs(ruler.position(above) - value) ? above - 1 : above;
    }
}
