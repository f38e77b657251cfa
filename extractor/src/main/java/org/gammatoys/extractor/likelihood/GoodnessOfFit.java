package org.gammatoys.extractor.likelihood;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;
import org.gammatoys.extractor.internal.density.Thinning;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.problem.Warnings;

/**
 * A likelihood's value says nothing of how well it fits. So the sample means of the eight monomials in C, S and U are
 * compared with those of the fitted density, by a chi-square.
 */
final class GoodnessOfFit {
    private static final int MONOMIALS = 8;

    /** With fewer events, the means' covariance is too rough for a test. */
    private static final int MIN_EVENTS = 100;

    /** So many unweighted events measure the covariance of bounded functions to a few per cent, however large the sample. */
    private static final int FOR_COVARIANCE = 2000;

    /** For each monomial: its mean in the untagged density, and those of its products with C, S and U. */
    private final double[][] integrals;

    private GoodnessOfFit(double[][] integrals) {
        this.integrals = integrals;
    }

    GoodnessOfFit(UntaggedDensity untagged) {
        this(new double[MONOMIALS][4]);
        Interference at = untagged.interference();
        double[] values = new double[MONOMIALS];
        for (int i = 0; i < untagged.nodes().size(); i++) {
            monomials(at, i, values);
            for (int f = 0; f < MONOMIALS; f++) {
                double weighted = untagged.nodes().weight(i) * values[f];
                integrals[f][0] += weighted;
                integrals[f][1] += weighted * at.c(i);
                integrals[f][2] += weighted * at.s(i);
                integrals[f][3] += weighted * at.u(i);
            }
        }
    }

    /** For a model with another phase, in which each monomial times C + i S has this mean. */
    GoodnessOfFit withInterference(List<Complex> means) {
        return new GoodnessOfFit(IntStream.range(0, MONOMIALS)
                .mapToObj(f -> new double[] {
                    integrals[f][0], means.get(f).getReal(), means.get(f).getImaginary(), integrals[f][3]
                })
                .toArray(double[][]::new));
    }

    static List<IntToDoubleFunction> monomials(Interference at) {
        return IntStream.range(0, MONOMIALS)
                .<IntToDoubleFunction>mapToObj(f -> i -> {
                    double[] values = new double[MONOMIALS];
                    monomials(at, i, values);
                    return values[f];
                })
                .toList();
    }

    /** No degree of freedom is taken off for the fit, which was not to these means. That errs on the quiet side. */
    Estimate judge(Estimate estimate, Solution solution, List<ChargeEvents> charges) {
        double chiSquare = 0;
        int ndf = 0;
        for (ChargeEvents charge : charges) {
            Complex z = charge.mixing().moved(charge.sample().z(solution.of(charge.mode())));
            OptionalDouble own = chiSquare(
                    charge,
                    RelativeDensity.of(
                            z.getReal(), z.getImaginary(), charge.sample().sign(), charge.means()));
            chiSquare += own.orElse(0);
            ndf += own.isPresent() ? MONOMIALS : 0;
        }
        return Warnings.judge(estimate, chiSquare, ndf);
    }

    private OptionalDouble chiSquare(ChargeEvents charge, RelativeDensity shape) {
        Events events = charge.events();
        boolean isThinned =
                !charge.weighting().weighted() && !events.isWeighted() && events.size() > 2 * FOR_COVARIANCE;
        int[] used = isThinned
                ? Thinning.indices(events, FOR_COVARIANCE)
                : IntStream.range(0, events.size()).toArray();
        MeanAccumulator sums = new MeanAccumulator(MONOMIALS);
        double[] values = new double[MONOMIALS];
        for (int i : used) {
            monomials(charge.interference(), i, values);
            sums.add(values, events.weight(i), charge.weighting().square().applyAsDouble(i));
        }
        double[][] factor = Matrices.scaled((double) used.length / events.size(), sums.covarianceOfMean());
        if (charge.weighting().events() < MIN_EVENTS || !Cholesky.factor(factor, MONOMIALS)) {
            return OptionalDouble.empty();
        }
        double[] residuals = isThinned ? means(charge.interference(), events.size()) : sums.mean();
        for (int f = 0; f < MONOMIALS; f++) {
            double[] mean = integrals[f];
            residuals[f] -=
                    shape.constant() * mean[0] + shape.ofC() * mean[1] + shape.ofS() * mean[2] + shape.ofU() * mean[3];
        }
        Cholesky.solveLower(factor, residuals, MONOMIALS);
        return OptionalDouble.of(Cholesky.squaredLength(residuals, MONOMIALS));
    }

    private static void monomials(Interference at, int i, double[] out) {
        double c = at.c(i);
        double s = at.s(i);
        double u = at.u(i);
        out[0] = c;
        out[1] = s;
        out[2] = u;
        out[3] = s * s;
        out[4] = u * u;
        out[5] = c * s;
        out[6] = c * u;
        out[7] = s * u;
    }

    /** Those of the monomials, over unweighted events. */
    private static double[] means(Interference at, int events) {
        double ofC = 0;
        double ofS = 0;
        double ofU = 0;
        double ofSs = 0;
        double ofUu = 0;
        double ofCs = 0;
        double ofCu = 0;
        double ofSu = 0;
        for (int i = 0; i < events; i++) {
            double c = at.c(i);
            double s = at.s(i);
            double u = at.u(i);
            ofC += c;
            ofS += s;
            ofU += u;
            ofSs += s * s;
            ofUu += u * u;
            ofCs += c * s;
            ofCu += c * u;
            ofSu += s * u;
        }
        return MathArrays.scale(1.0 / events, new double[] {ofC, ofS, ofU, ofSs, ofUu, ofCs, ofCu, ofSu});
    }
}
