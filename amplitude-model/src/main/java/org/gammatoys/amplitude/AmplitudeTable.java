package org.gammatoys.amplitude;

import java.util.List;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * The amplitude from tables of the line shapes, in a unit that makes it of order one whatever the model's scale. It is
 * within 1e-4 of |A| plus its root mean square.
 */
public final class AmplitudeTable {
    /** The length of the array that {@link #evaluate} fills. */
    public static final int VALUES = 4;

    private final double total;
    private final double unit;
    private final PairTable pair12;
    private final PairTable pair13;
    private final PairTable pair23;

    /** The complex numbers within {@code radius} of re + i im. */
    public record Disc(double re, double im, double radius) {}

    AmplitudeTable(DalitzPlot plot, List<Component> components) {
        PairTerms terms12 = new PairTerms(plot, Pair.S12, components);
        PairTerms terms13 = new PairTerms(plot, Pair.S13, components);
        PairTerms terms23 = new PairTerms(plot, Pair.S23, components);
        total = plot.total();
        unit = Math.max(terms12.typicalSize(), Math.max(terms13.typicalSize(), terms23.typicalSize()));
        if (!(unit > 0)) {
            throw new IllegalArgumentException("the amplitude is zero everywhere");
        }
        pair12 = new PairTable(terms12, unit);
        pair13 = new PairTable(terms13, unit);
        pair23 = new PairTable(terms23, unit);
    }

    /** What the table's values must be multiplied by to give the model's. */
    public double unit() {
        return unit;
    }

    /** Fills {@code out} with Re A, Im A, Re Abar and Im Abar, at a point that the caller knows to be on the plot. */
    public void evaluate(double s12, double s13, double[] out) {
        double s23 = total - (s12 + s13);
        out[0] = 0;
        out[1] = 0;
        out[2] = 0;
        out[3] = 0;
        pair12.add(s12, s13 - s23, out, 0);
        pair12.add(s13, s12 - s23, out, 2);
        pair13.add(s13, s12 - s23, out, 0);
        pair13.add(s12, s13 - s23, out, 2);
        pair23.add(s23, s13 - s12, out, 0);
        pair23.add(s23, s12 - s13, out, 2);
    }

    /** A disc that holds the table's A at every point within all three ranges. */
    public Disc enclose(Interval s12, Interval s13, Interval s23) {
        double[] disc = new double[3];
        pair12.enclose(s12, s13.low() - s23.high(), s13.high() - s23.low(), disc);
        pair13.enclose(s13, s12.low() - s23.high(), s12.high() - s23.low(), disc);
        pair23.enclose(s23, s13.low() - s12.high(), s13.high() - s12.low(), disc);
        return new Disc(disc[0], disc[1], disc[2]);
    }
}
