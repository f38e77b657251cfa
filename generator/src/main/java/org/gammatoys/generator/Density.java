package org.gammatoys.generator;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;

/**
 * Accept-reject sampling of |alpha A + beta Abar|^2. A proposal picks a triangle by Walker's alias method and a point
 * in it. One that falls under the triangle's lower bound is kept without evaluating the amplitude.
 */
final class Density {
    private static final double MIN_ACCEPTANCE = 1e-4;

    /** A row is a triangle's six numbers, the upper bound, and the lower bound over the upper. */
    private static final int ROW = 8;

    private final DalitzPlot plot;
    private final AmplitudeTable table;
    private final Complex alpha;
    private final Complex beta;
    private final double[] rows;
    private final SharedStateDiscreteSampler picker;

    /** What the draws from one or more densities have met. */
    static final class Tally {
        long proposals;
        long overflows;
        double lostEvents;
    }

    /** Takes the bounds from the envelope. A {@code height} below 1 makes them too low, to test the tally. */
    Density(Envelope envelope, Complex alpha, Complex beta, double height) {
        plot = envelope.model().plot();
        table = envelope.model().table();
        this.alpha = alpha;
        this.beta = beta;
        List<Envelope.Triangle> triangles = envelope.triangles();
        rows = new double[triangles.size() * ROW];
        double[] volumes = new double[triangles.size()];
        double upper = 0;
        for (int i = 0; i < volumes.length; i++) {
            Envelope.Triangle t = triangles.get(i);
            Interval bounds = t.cell().density(alpha, beta);
            double[] row = {
                t.x(), t.y(), t.px(), t.py(), t.qx(), t.qy(), height * bounds.high(), bounds.low() / bounds.high()
            };
            System.arraycopy(row, 0, rows, i * ROW, ROW);
            volumes[i] = t.area() * bounds.high();
            upper += volumes[i];
        }
        if (!(roughIntegral(triangles) > MIN_ACCEPTANCE * upper)) {
            throw new IllegalArgumentException(
                    "in this model A and Abar cancel, so a sample that was asked for has next to no events");
        }
        // Each toy swaps in its own stream; this one is never drawn from.
        picker = AliasMethodDiscreteSampler.of(new SplitMix64(0), volumes);
    }

    Source source(UniformRandomProvider random, Tally tally) {
        DiscreteSampler triangles = picker.withUniformRandomProvider(random);
        double[] scratch = new double[AmplitudeTable.VALUES];
        double[] r = rows;
        return point -> {
            while (true) {
                tally.proposals++;
                int i = triangles.sample() * ROW;
                long bits = random.nextLong();
                int first = (int) (bits >>> 33);
                int second = (int) bits & Integer.MAX_VALUE;
                double p = (Math.min(first, second) + 0.25) * 0x1p-31;
                double q = (Math.max(first, second) + 0.75) * 0x1p-31;
                point[0] = r[i] + p * r[i + 2] + q * r[i + 4];
                point[1] = r[i + 1] + p * r[i + 3] + q * r[i + 5];
                double height = random.nextDouble();
                if (height < r[i + 7] || isUnder(point, height, i, scratch, tally)) {
                    return;
                }
            }
        };
    }

    private boolean isUnder(double[] point, double height, int row, double[] scratch, Tally tally) {
        if (!plot.containsStrictly(point[0], point[1])) {
            return false;
        }
        double ratio = at(point[0], point[1], scratch) / rows[row + 6];
        if (ratio > 1) {
            tally.overflows++;
            // Only the proposals above the lower bound are looked at.
            tally.lostEvents += (ratio - 1) / (1 - rows[row + 7]);
        }
        return height < ratio;
    }

    private double at(double s12, double s13, double[] a) {
        table.evaluate(s12, s13, a);
        double re = alpha.getReal() * a[0]
                - alpha.getImaginary() * a[1]
                + beta.getReal() * a[2]
                - beta.getImaginary() * a[3];
        double im = alpha.getReal() * a[1]
                + alpha.getImaginary() * a[0]
                + beta.getReal() * a[3]
                + beta.getImaginary() * a[2];
        return re * re + im * im;
    }

    private double roughIntegral(List<Envelope.Triangle> triangles) {
        double[] scratch = new double[AmplitudeTable.VALUES];
        double sum = 0;
        for (Envelope.Triangle t : triangles) {
            sum += t.area() * at(t.x() + (t.px() + 2 * t.qx()) / 3, t.y() + (t.py() + 2 * t.qy()) / 3, scratch);
        }
        return sum;
    }
}
