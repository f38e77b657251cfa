package org.gammatoys.extractor.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.basis.Elementwise;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;

/**
 * One charge's {@link LogLikelihood} in x and y, without a visit to every event at every step. Near some z0, with t = Abar / (A + z0 Abar),
 *
 * <pre>
 * sum w ln |A + z Abar|^2 = sum w ln |A + z0 Abar|^2 - 2 Re sum over k of (z0 - z)^k / k x sum w t^k
 * </pre>
 *
 * so a few sums of powers stand for all the events whose t is small. The others, next to a zero of the density, are kept as they are.
 * Beyond the series' reach, all the events are visited. It is for one thread.
 */
final class SeriesLikelihood implements Cost {
    /** The reach times the root of the number of events. It is about ten errors on x or y. */
    private static final double REACH = 8;

    /** The largest |t (z - z0)| in the series. At the reach, an event's first missing term is then 1e-7. */
    private static final double RATIO = 0.35;

    private static final int TERMS = 12;

    /** With fewer events, most would have to be kept. */
    private static final int MIN_EVENTS = 800;

    private final List<String> names;
    private final Complex centre;
    private final double reach;
    private final double[] re = new double[TERMS];
    private final double[] im = new double[TERMS];
    private final Cost near;
    private final Supplier<Cost> whole;
    private double weights;

    /** The sum of w ln d at z0, over the events of the series. */
    private double logs;

    private SeriesLikelihood(ChargeEvents charge, Complex centre) {
        this.centre = centre;
        names = List.of(charge.sample().x(), charge.sample().y());
        reach = REACH / Math.sqrt(charge.weighting().events());
        whole = Lazy.of(() -> inOrder(exact(charge)));

        int[] kept = sumPowers(charge);
        Prediction width = new Prediction(List.of(charge.width()), Polynomial.ONE);
        double atCentre = width.at(name -> name.equals(names.get(0)) ? centre.getReal() : centre.getImaginary())[0];
        DataTerm normalisation = g -> new Expansion(
                2 * (weights * FastMath.log(g[0] / atCentre) - logs),
                new double[] {2 * weights / g[0]},
                new double[][] {{-2 * weights / (g[0] * g[0])}});
        near = Cost.sum(
                Cost.of(names, this::series),
                width.fittedTo(normalisation),
                charge.coefficients(0)
                        .fittedTo(LogLikelihood.of(charge.events(), charge.interference(), charge.means(), kept)));
    }

    /** The series is around a rough z. */
    static Cost of(ChargeEvents charge, Complex guess) {
        return charge.weighting().events() < MIN_EVENTS ? exact(charge) : new SeriesLikelihood(charge, guess);
    }

    static Cost exact(ChargeEvents charge) {
        return charge.coefficients(0)
                .fittedTo(LogLikelihood.of(charge.events(), charge.interference(), charge.means()));
    }

    /** A sum has the parameters in the order of its first part's. */
    private Cost inOrder(Cost cost) {
        return Cost.sum(Cost.of(names, any -> new Expansion(0, new double[2], Matrices.square(2))), cost);
    }

    @Override
    public List<String> parameters() {
        return names;
    }

    @Override
    public Expansion at(double[] values) {
        return (FastMath.hypot(values[0] - centre.getReal(), values[1] - centre.getImaginary()) <= reach
                        ? near
                        : whole.get())
                .at(values);
    }

    /**
     * Gives the places of the events that are kept. Abar / A is (C - i S) / (1 + U) on the plot of B-, and with mixing
     * t = (Abar + lambda A) / ((1 + z0 lambda) A + (z0 + lambda) Abar).
     */
    private int[] sumPowers(ChargeEvents charge) {
        Events events = charge.events();
        Interference at = charge.interference();
        int sign = charge.sample().sign();
        Complex lambda = charge.mixing().lambda();
        Complex ofA = centre.multiply(lambda).add(1);
        Complex ofAbar = centre.add(lambda);
        Complex z = charge.mixing().moved(centre);
        RelativeDensity density = RelativeDensity.of(z.getReal(), z.getImaginary(), sign, charge.means());
        double limit = RATIO * RATIO / (reach * reach);

        IntStream.Builder kept = IntStream.builder();
        double[] tRe = new double[PointBlock.CAPACITY];
        double[] tIm = new double[PointBlock.CAPACITY];
        double[] w = new double[PointBlock.CAPACITY];
        double[] densities = new double[PointBlock.CAPACITY];
        int size = 0;
        for (int i = 0; i < events.size(); i++) {
            double a = 1 + sign * at.u(i);
            double c = at.c(i);
            double s = -sign * at.s(i);
            double topRe = c + lambda.getReal() * a;
            double topIm = s + lambda.getImaginary() * a;
            double lowRe = ofA.getReal() * a + ofAbar.getReal() * c - ofAbar.getImaginary() * s;
            double lowIm = ofA.getImaginary() * a + ofAbar.getReal() * s + ofAbar.getImaginary() * c;
            double low = lowRe * lowRe + lowIm * lowIm;
            if (topRe * topRe + topIm * topIm < limit * low) {
                tRe[size] = (topRe * lowRe + topIm * lowIm) / low;
                tIm[size] = (topIm * lowRe - topRe * lowIm) / low;
                w[size] = events.weight(i);
                densities[size++] = density.at(at, i);
            } else {
                kept.add(i);
            }
            if (size == w.length || i == events.size() - 1) {
                addRun(tRe, tIm, Arrays.copyOf(w, size), densities);
                size = 0;
            }
        }
        return kept.build().toArray();
    }

    private void addRun(double[] tRe, double[] tIm, double[] w, double[] densities) {
        double product = 1;
        for (int i = 0; i < w.length; i++) {
            weights += w[i];
            if (w[i] != 1) {
                logs += w[i] * FastMath.log(densities[i]);
            } else {
                product *= densities[i];
            }
            if (i % LogLikelihood.FACTORS == 0 || i == w.length - 1) {
                logs += FastMath.log(product);
                product = 1;
            }
        }

        double[] powerRe = Arrays.copyOf(tRe, w.length);
        double[] powerIm = Arrays.copyOf(tIm, w.length);
        for (int k = 0; k < TERMS; k++) {
            re[k] += Matrices.dot(w, powerRe);
            im[k] += Matrices.dot(w, powerIm);
            Elementwise.complexProduct(powerRe, powerIm, tRe, tIm, powerRe, powerIm);
        }
    }

    /** 4 Re F, for F = sum (z0 - z)^k / k x sum w t^k. A derivative in y is i times one in z. */
    private Expansion series(double[] values) {
        Complex step = centre.subtract(new Complex(values[0], values[1]));
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        Complex bend = Complex.ZERO;
        for (int k = TERMS; k >= 1; k--) {
            Complex sum = new Complex(re[k - 1], im[k - 1]);
            bend = bend.multiply(step).add(slope);
            slope = slope.multiply(step).add(sum);
            value = value.add(sum.divide(k)).multiply(step);
        }
        return new Expansion(
                4 * value.getReal(), new double[] {-4 * slope.getReal(), 4 * slope.getImaginary()}, new double[][] {
                    {4 * bend.getReal(), -4 * bend.getImaginary()}, {-4 * bend.getImaginary(), -4 * bend.getReal()}
                });
    }
}
