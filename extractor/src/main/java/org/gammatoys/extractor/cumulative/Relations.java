package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.internal.external.DecayWidths;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Sizes;
import org.gammatoys.kinematics.Interval;

/**
 * The factors of the B+, B- and D counts in Sigma and in Delta. With tS = -cot(deltaB) cot(gamma), tD = tan(deltaB)
 * cot(gamma), e = (N + N')/2 and o = (N - N')/2:
 *
 * <pre>
 * Sigma = [w+ (1 - tS) e+ + w- (1 + tS) e- - k (1 + rB^2) eD] / 2
 * Delta = [w+ (1 - tD) o+ - w- (1 + tD) o- + k (1 - rB^2) oD] / 2
 * w+- = (g+-/n+-) (n+ + n-)/(g+ + g-), or 1 without balance;  k = (w+ n+/g+ + w- n-/g-)/nD
 * </pre>
 *
 * The relations are what is left of {@link BRate} once its terms in C and S are eliminated between the charges.
 */
record Relations(Statistic statistic, boolean balance, DecayWidths widths, Sizes sizes) {

    /** A lattice's points, with the sines and cosines that they share. */
    static final class Trials {
        private final List<Angles> angles = new ArrayList<>();
        private final double[] gammas;
        private final double[] deltas;
        private final double[] radii;

        Trials(Lattice lattice) {
            gammas = lattice.gamma().values();
            deltas = lattice.deltaB().values();
            radii = lattice.rB().values();
            for (double gamma : gammas) {
                for (double deltaB : deltas) {
                    angles.add(Angles.of(gamma, deltaB));
                }
            }
        }

        /** The same as {@link Lattice#at}, without its decimal arithmetic. */
        Parameters at(int point) {
            int pair = point / radii.length;
            return new Parameters(
                    gammas[pair / deltas.length], deltas[pair % deltas.length], radii[point % radii.length]);
        }
    }

    /** The factors of N +- N' at a lattice point, as the statistic scales them. They are NaN where it is infinite or 0/0. */
    void fill(Trials trials, int point, double[] out, int at) {
        fill(trials.angles.get(point / trials.radii.length), trials.radii[point % trials.radii.length], out, at);
    }

    /**
     * With balance, a field's factors times their samples' sizes are three numbers A_k that the sizes do not enter, times
     *
     * <pre>
     * n+ + n-                     for the paper's statistic and the inverse one
     * 1 / sqrt(sum_k q_k A_k^2)   for the standardised one, where q = (sum of w^2) / (sum of w)^2
     * </pre>
     *
     * This bounds the ratio of that number to what it is for other sizes. Without balance there is no such number.
     */
    Optional<Interval> stretchFrom(Sizes other) {
        if (!balance) {
            return sizes.equals(other) ? Optional.of(new Interval(1, 1)) : Optional.empty();
        }
        DoubleSummaryStatistics ratios = (statistic == Statistic.STANDARDISED
                        ? IntStream.range(0, sizes.dSquares() == 0 ? 2 : 3)
                                .mapToDouble(k -> other.relativeErrors()[k] / sizes.relativeErrors()[k])
                        : DoubleStream.of((sizes.plus() + sizes.minus()) / (other.plus() + other.minus())))
                .summaryStatistics();
        return Double.isFinite(ratios.getSum()) && ratios.getMin() > 0
                ? Optional.of(new Interval(ratios.getMin(), ratios.getMax()))
                : Optional.empty();
    }

    /** The factors at any point. */
    void factors(Parameters trial, double[] out) {
        fill(Angles.of(trial.gamma(), trial.deltaB()), trial.rB(), out, 0);
    }

    /** w+, w- and k. */
    record Weights(double plus, double minus, double d) {}

    Weights weights(BRate plus, BRate minus) {
        double gPlus = widths.plus(plus);
        double gMinus = widths.minus(minus);
        double natural = (sizes.plus() + sizes.minus()) / (gPlus + gMinus);
        double wPlus = balance ? gPlus / sizes.plus() * natural : 1;
        double wMinus = balance ? gMinus / sizes.minus() * natural : 1;
        return new Weights(wPlus, wMinus, (wPlus * sizes.plus() / gPlus + wMinus * sizes.minus() / gMinus) / sizes.d());
    }

    private record Angles(double sinGamma, double cosGamma, double sinDelta, double cosDelta) {
        static Angles of(double gamma, double deltaB) {
            return new Angles(sin(gamma), sin(90 - gamma), sin(deltaB), sin(90 - deltaB));
        }
    }

    private void fill(Angles angles, double rB, double[] out, int at) {
        double ss = angles.sinDelta * angles.sinGamma;
        double cc = angles.cosDelta * angles.cosGamma;
        double cs = angles.cosDelta * angles.sinGamma;
        double sc = angles.sinDelta * angles.cosGamma;
        BRate plus = BRate.of(rB * (cc - ss), rB * (sc + cs), rB * rB);
        Weights w = weights(plus, BRate.of(rB * (cc + ss), rB * (sc - cs), rB * rB));
        double wPlus = w.plus;
        double wMinus = w.minus;
        double k = w.d;
        // Multiplied out: Sigma by ss, so that tS = -cc/ss, and Delta by cs, so that tD = sc/cs.
        scale(wPlus * (ss + cc), wMinus * (ss - cc), -k * plus.constant() * ss, ss, out, at);
        scale(
                wPlus * (cs - sc),
                -wMinus * (cs + sc),
                k * plus.ofU() * cs,
                statistic == Statistic.INVERSE ? sc : cs,
                out,
                at + 3);
        boolean infiniteTD = statistic == Statistic.INVERSE && cs == 0;
        if (infiniteTD
                || !Double.isFinite(out[at] + out[at + 1] + out[at + 2] + out[at + 3] + out[at + 4] + out[at + 5])) {
            Arrays.fill(out, at, at + FactorSource.COUNT, Double.NaN);
        }
    }

    private void scale(double ofPlus, double ofMinus, double ofD, double divisor, double[] out, int at) {
        double scale =
                1 / (statistic == Statistic.STANDARDISED ? 2 * sizes.deviation(ofPlus, ofMinus, ofD) : 4 * divisor);
        out[at] = scale * ofPlus;
        out[at + 1] = scale * ofMinus;
        out[at + 2] = scale * ofD;
    }

    /** Exactly 0 at the multiples of 180 degrees, so that a pole is a pole. */
    private static double sin(double degrees) {
        return degrees % 180 == 0 ? 0 : FastMath.sin(Math.toRadians(degrees));
    }
}
