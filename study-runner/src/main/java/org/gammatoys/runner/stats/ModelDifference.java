package org.gammatoys.runner.stats;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.ModelIntegrals;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.Events;

/** How two models of one decay differ, apart from their scales and overall phases, which no measurement sees. */
public final class ModelDifference {
    private final Normalised first;
    private final Normalised second;
    private final double rmsPhase;
    private final double movedShare;

    private record Normalised(AmplitudeTable table, ModelIntegrals integrals) {
        Normalised(AmplitudeModel model) {
            this(model.table(), ModelIntegrals.of(model));
        }

        double density(double s12, double s13) {
            double[] a = amplitudes(s12, s13);
            return (a[0] * a[0] + a[1] * a[1]) * table.unit() * (table.unit() / integrals.integral());
        }

        /** A Abar*. */
        Complex interference(double s12, double s13) {
            double[] a = amplitudes(s12, s13);
            return new Complex(a[0], a[1]).multiply(new Complex(a[2], -a[3]));
        }

        private double[] amplitudes(double s12, double s13) {
            double[] a = new double[AmplitudeTable.VALUES];
            table.evaluate(s12, s13, a);
            return a;
        }
    }

    /** The two must share a Dalitz plot, as {@code DalitzPlot.requireLike} judges it. */
    public ModelDifference(AmplitudeModel firstModel, AmplitudeModel secondModel) {
        first = new Normalised(firstModel);
        second = new Normalised(secondModel);
        // Both integrands are bounded by the first density, so its nodes serve. The phase has steps where it wraps.
        Events nodes = Quadrature.forSteps(firstModel);
        double total = 0;
        double squares = 0;
        double excess = 0;
        for (int i = 0; i < nodes.size(); i++) {
            double density = first.density(nodes.s12(i), nodes.s13(i));
            double phase = phase(nodes.s12(i), nodes.s13(i));
            total += nodes.weight(i) * density;
            squares += nodes.weight(i) * density * phase * phase;
            excess += nodes.weight(i) * Math.max(0, density - second.density(nodes.s12(i), nodes.s13(i)));
        }
        rmsPhase = Math.sqrt(squares / total);
        movedShare = excess / total;
    }

    /** The first model's arg(A Abar*) less the second's, from -180 to 180 degrees, at a point of the plot. */
    public double phase(double s12, double s13) {
        Complex turn = first.interference(s12, s13)
                .multiply(second.interference(s12, s13).conjugate());
        // Adding 0 makes -0 into 0, so that a vanishing amplitude is not taken for half a turn.
        return Math.toDegrees(FastMath.atan2(turn.getImaginary(), turn.getReal() + 0.0));
    }

    /** The first model's density over the second's, each normalised to one, at a point of the plot. */
    public double densityRatio(double s12, double s13) {
        return first.density(s12, s13) / second.density(s12, s13);
    }

    /** The root mean square of {@link #phase} over the first model's decays, in degrees. */
    public double rmsPhase() {
        return rmsPhase;
    }

    /** The share of decays that must move to turn one density into the other: half the integral of their distance. */
    public double movedShare() {
        return movedShare;
    }

    public double firstCpEvenFraction() {
        return first.integrals.cpEvenFraction();
    }

    public double secondCpEvenFraction() {
        return second.integrals.cpEvenFraction();
    }
}
