package org.gammatoys.extractor.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/**
 * The untagged means of f C and f S after a phase correction e, which are the parts of the mean of f (C + i S) exp(i e).
 * Since exp(i e) is smooth, it is interpolated quadratically from a grid, and the rest is summed onto that grid once.
 */
final class PhaseCorrectedMeans {
    private static final int CELLS = 64;

    private final double[][] terms;
    private final double[] re;
    private final double[] im;

    /** The function f is given at the nodes. */
    PhaseCorrectedMeans(PhasePolynomial polynomial, UntaggedDensity untagged, IntToDoubleFunction function) {
        int side = CELLS + 1;
        double[][] sums = Matrices.of(2, side * side);
        Events nodes = untagged.nodes();
        for (int i = 0; i < nodes.size(); i++) {
            double u = (polynomial.u(nodes, i) + 1) * CELLS / 2;
            double v = (polynomial.v(nodes, i) + 1) * CELLS / 2;
            double weight = nodes.weight(i) * function.applyAsDouble(i);
            for (int a = nearest(u) - 1; a <= nearest(u) + 1; a++) {
                for (int b = nearest(v) - 1; b <= nearest(v) + 1; b++) {
                    double share = weight * lagrange(u, a) * lagrange(v, b);
                    sums[0][a * side + b] += share * untagged.interference().c(i);
                    sums[1][a * side + b] += share * untagged.interference().s(i);
                }
            }
        }
        int[] used = IntStream.range(0, side * side)
                .filter(k -> sums[0][k] != 0 || sums[1][k] != 0)
                .toArray();
        re = Matrices.pick(sums[0], used);
        im = Matrices.pick(sums[1], used);
        terms = Matrices.of(polynomial.names().size(), used.length);
        polynomial.add(
                1,
                Arrays.stream(used)
                        .mapToDouble(k -> 2.0 * Math.floorDiv(k, side) / CELLS - 1)
                        .toArray(),
                Arrays.stream(used)
                        .mapToDouble(k -> 2.0 * (k % side) / CELLS - 1)
                        .toArray(),
                terms);
    }

    private static int nearest(double x) {
        return (int) Math.max(1, Math.min(CELLS - 1, Math.round(x)));
    }

    /** The share of a grid line in the parabola through the three that are nearest to x. */
    private static double lagrange(double x, int line) {
        double t = x - nearest(x);
        int side = line - nearest(x);
        return side == 0 ? 1 - t * t : t * (t + side) / 2;
    }

    /** The two means, with their derivatives in the coefficients. Each derivative in e is a quarter turn. */
    List<Expansion> at(double[] coefficients) {
        double[] turn = PhasePolynomial.sum(terms, coefficients, 0);
        double[] c = re.clone();
        double[] s = im.clone();
        rotate(turn, c, s);
        return List.of(expansion(c, MathArrays.scale(-1, s)), expansion(s, c));
    }

    /** Multiplies each c + i s by exp(i turn). */
    static void rotate(double[] turn, double[] c, double[] s) {
        for (int k = 0; k < turn.length; k++) {
            double cos = FastMath.cos(turn[k]);
            double sin = FastMath.sin(turn[k]);
            double turned = c[k] * cos - s[k] * sin;
            s[k] = c[k] * sin + s[k] * cos;
            c[k] = turned;
        }
    }

    private Expansion expansion(double[] values, double[] slopes) {
        double[][] hessian = Matrices.square(terms.length);
        Matrices.addProducts(terms, MathArrays.scale(-1, values), hessian);
        return new Expansion(StatUtils.sum(values), Matrices.times(terms, slopes), hessian);
    }
}
