package org.gammatoys.generator;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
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

    private static final int BATCH = 128;

    private final DalitzPlot plot;
    private final AmplitudeTable table;
    private final Complex alpha;
    private final Complex beta;
    private final double[] rows;
    private final AliasTable picker;

    /** What the draws from one or more densities have met. */
    static final class Counters {
        long proposals;
        long overflows;
        double lostEvents;
    }

    /**
     * Takes each triangle's bounds, low &lt;= density &lt;= high, from {@link Cell#density}. A triangle is picked in proportion
     * to area x high. With h uniform in [0, 1), its point is kept at once if h &lt; low/high, and else if h &lt; density/high.
     *
     * @param height multiplies the upper bounds; below 1 it makes them too low, to test the counters
     */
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
        picker = new AliasTable(volumes);
    }

    Source source(UniformRandomProvider random, Counters counters) {
        return new Batches(random, counters);
    }

    /** Takes a batch of proposals through each step in turn, without branches, so that their reads from memory overlap. */
    private final class Batches implements Source {
        private final UniformRandomProvider random;
        private final Counters counters;
        private final int[] picked = new int[BATCH];
        private final double[] s12 = new double[BATCH];
        private final double[] s13 = new double[BATCH];
        private final double[] heights = new double[BATCH];
        private final int[] aboveSqueeze = new int[BATCH];
        private final int[] kept = new int[BATCH];
        private final double[] scratch = new double[AmplitudeTable.VALUES];
        private int next;
        private int size;

        Batches(UniformRandomProvider random, Counters counters) {
            this.random = random;
            this.counters = counters;
        }

        @Override
        public void next(double[] point) {
            while (next == size) {
                refill();
            }
            point[0] = s12[next];
            point[1] = s13[next++];
        }

        private void refill() {
            for (int k = 0; k < BATCH; k++) {
                picked[k] = picker.pick(random.nextLong()) * ROW;
            }
            int undecided = propose();
            for (int n = 0; n < undecided; n++) {
                int k = aboveSqueeze[n];
                kept[k] = isNegative(heights[k] - ratio(s12[k], s13[k], picked[k], scratch, counters));
            }
            int count = 0;
            for (int k = 0; k < BATCH; k++) {
                s12[count] = s12[k];
                s13[count] = s13[k];
                count += kept[k];
            }
            counters.proposals += BATCH;
            next = 0;
            size = count;
        }

        /** Gives the number of proposals that are above the lower bound. */
        private int propose() {
            double[] r = rows;
            // Reading both ends of each row in a short loop brings the rows into the cache together.
            for (int k = 0; k < BATCH; k++) {
                s12[k] = r[picked[k]];
                heights[k] = r[picked[k] + 7];
            }
            int undecided = 0;
            for (int k = 0; k < BATCH; k++) {
                int i = picked[k];
                long bits = random.nextLong();
                int first = (int) (bits >>> 33);
                int second = (int) bits & Integer.MAX_VALUE;
                int swap = (first ^ second) & ((second - first) >> 31);
                double p = ((first ^ swap) + 0.25) * 0x1p-31;
                double q = ((second ^ swap) + 0.75) * 0x1p-31;
                s12[k] += p * r[i + 2] + q * r[i + 4];
                s13[k] = r[i + 1] + p * r[i + 3] + q * r[i + 5];
                double height = random.nextDouble();
                kept[k] = isNegative(height - heights[k]);
                heights[k] = height;
                aboveSqueeze[undecided] = k;
                undecided += 1 - kept[k];
            }
            return undecided;
        }

        private static int isNegative(double value) {
            return (int) (Double.doubleToRawLongBits(value) >>> 63);
        }
    }

    /** The density over the upper bound. */
    private double ratio(double s12, double s13, int row, double[] scratch, Counters counters) {
        if (!plot.containsStrictly(s12, s13)) {
            return 0;
        }
        double ratio = at(s12, s13, scratch) / rows[row + 6];
        if (ratio > 1) {
            counters.overflows++;
            // Only the proposals above the lower bound are looked at.
            counters.lostEvents += (ratio - 1) / (1 - rows[row + 7]);
        }
        return ratio;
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
