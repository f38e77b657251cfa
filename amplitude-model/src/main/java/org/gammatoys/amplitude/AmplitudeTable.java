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
    /** A's terms in s12, then those in s13. The mirror exchanges the two. */
    private final PairTable kPi;

    /** A's terms in s23, where the mirror only changes the sign of Z1. */
    private final PairTable piPi;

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
        kPi = new PairTable(List.of(terms12, terms13), unit);
        piPi = new PairTable(List.of(terms23), unit);
    }

    /** What the table's values must be multiplied by to give the model's. */
    public double unit() {
        return unit;
    }

    /** Fills {@code out} with Re A, Im A, Re Abar and Im Abar, at a point that the caller knows to be on the plot. */
    public void evaluate(double s12, double s13, double[] out) {
        double s23 = total - (s12 + s13);
        piPi.setBothSigns(s23, s13 - s12, out);
        kPi.addBothSets(s12, s13 - s23, out, 0, 2);
        kPi.addBothSets(s13, s12 - s23, out, 2, 0);
    }

    /** A disc that holds the table's A at every point within all three ranges. */
    public Disc enclose(Interval s12, Interval s13, Interval s23) {
        double[] disc = new double[3];
        kPi.enclose(0, s12, s13.low() - s23.high(), s13.high() - s23.low(), disc);
        kPi.enclose(1, s13, s12.low() - s23.high(), s12.high() - s23.low(), disc);
        piPi.enclose(0, s23, s13.low() - s12.high(), s13.high() - s12.low(), disc);
        return new Disc(disc[0], disc[1], disc[2]);
    }
}
