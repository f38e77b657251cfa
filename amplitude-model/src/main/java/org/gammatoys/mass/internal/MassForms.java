package org.gammatoys.mass.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.input.formula.Formula;
import org.gammatoys.kinematics.Interval;

/** The families of mass shapes. Each takes its parameters in the order in which it names them. */
public final class MassForms {
    /** exp(-t^2 / 2), with t = (m - mean) / sigma. */
    public static final MassShape.Form GAUSSIAN = (p, masses, out) -> {
        for (int i = 0; i < out.length; i++) {
            double t = (masses[i] - p[0]) / p[1];
            out[i] = FastMath.exp(-t * t / 2);
        }
    };

    private MassForms() {}

    /** exp(slope m). It is taken as 1 at some mass in the range, so that it cannot overflow. */
    public static MassShape.Form exponential(double middle) {
        return (p, masses, out) -> Arrays.setAll(out, i -> FastMath.exp(p[0] * (masses[i] - middle)));
    }

    /**
     * A Gaussian of a mean and a sigma, which goes over smoothly into a power law where |t| exceeds alpha:
     *
     * <pre>exp(-alpha^2 / 2) (1 + alpha (|t| - alpha) / n)^-n</pre>
     *
     * An alpha and an n follow for the low side if that has a tail, and then for the high side if that has one.
     */
    public static MassShape.Form crystalBall(boolean low, boolean high) {
        return (p, masses, out) -> Arrays.setAll(out, i -> {
            double t = Math.abs(masses[i] - p[0]) / p[1];
            boolean below = masses[i] < p[0];
            int tail = below || !low ? 2 : 4;
            return (below ? low : high) && t > p[tail]
                    ? FastMath.exp(-p[tail] * p[tail] / 2
                            - p[tail + 1] * FastMath.log1p(p[tail] * (t - p[tail]) / p[tail + 1]))
                    : FastMath.exp(-t * t / 2);
        });
    }

    /** Its variables are the mass, and then the parameters. */
    public static MassShape.Form formula(Formula formula) {
        return (p, masses, out) -> {
            double[][] columns = new double[1 + p.length][];
            columns[0] = masses;
            for (int k = 0; k < p.length; k++) {
                columns[k + 1] = new double[out.length];
                Arrays.fill(columns[k + 1], p[k]);
            }
            formula.evaluate(columns, out.length, out);
        };
    }

    /** A histogram: each bin's content, spread evenly between its edges. It has no parameters. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Template(double[] edges, double[] contents) implements MassShape.Form {
        @Override
        public void evaluate(double[] parameters, double[] masses, double[] out) {
            Arrays.setAll(out, i -> {
                int found = Arrays.binarySearch(edges, masses[i]);
                int bin = Math.max(0, Math.min(contents.length - 1, found < 0 ? -found - 2 : found));
                return contents[bin] / (edges[bin + 1] - edges[bin]);
            });
        }

        @Override
        public double integral(double[] parameters, Interval range) {
            return IntStream.range(0, contents.length)
                    .mapToDouble(bin -> contents[bin]
                            * (range.clamp(edges[bin + 1]) - range.clamp(edges[bin]))
                            / (edges[bin + 1] - edges[bin]))
                    .sum();
        }
    }
}
