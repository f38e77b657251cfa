package org.gammatoys.kinematics;

import java.util.List;

/**
 * The allowed region of s12 = m^2(KS pi-) and s13 = m^2(KS pi+). It is convex, and symmetric under the mirror, which
 * swaps s12 and s13.
 *
 * @param mD the D0 mass, above the sum of the daughters' masses
 * @param mK the KS mass, positive
 * @param mPi the charged pion's mass, positive
 */
public record DalitzPlot(double mD, double mK, double mPi) {
    /** The masses that a model file has unless it gives its own. */
    public static final DalitzPlot STANDARD = new DalitzPlot(1.86484, 0.497611, 0.13957039);

    /** Lets in a point of the edge that was rounded to ten digits. */
    private static final double EDGE_TOLERANCE = 1e-9;

    public DalitzPlot {
        if (!(mK > 0 && mPi > 0 && mD > mK + 2 * mPi && Double.isFinite(mD))) {
            throw new IllegalArgumentException("the masses must be positive, and the D heavier than its daughters");
        }
    }

    /** Refuses another model's plot unless each mass is within 1 MeV of this one's, which allows for rounded values. */
    public void requireLike(DalitzPlot other) {
        if (Math.max(Math.abs(mD - other.mD), Math.max(Math.abs(mK - other.mK), Math.abs(mPi - other.mPi))) > 1e-3) {
            throw new IllegalArgumentException("this model has the masses " + List.of(other.mD, other.mK, other.mPi)
                    + " GeV, and the events have " + List.of(mD, mK, mPi) + ", so it describes another Dalitz plot");
        }
    }

    /** The sum s12 + s13 + s23. */
    public double total() {
        return mD * mD + mK * mK + 2 * mPi * mPi;
    }

    public double s23(double s12, double s13) {
        return total() - (s12 + s13);
    }

    /** Whether the point is on the plot, give or take rounding at the edge. False for NaN. */
    public boolean contains(double s12, double s13) {
        return contains(s12, s13, EDGE_TOLERANCE);
    }

    private boolean contains(double s12, double s13, double tolerance) {
        double s23 = s23(s12, s13);
        return s23 >= 4 * mPi * mPi - tolerance
                && s23 <= square(mD - mK) + tolerance
                && square(s13 - s12) * s23 <= kallen(s23, mD * mD, mK * mK) * (s23 - 4 * mPi * mPi) + tolerance * s23;
    }

    /** Whether the point is on the plot, with no allowance for rounding. */
    public boolean containsStrictly(double s12, double s13) {
        return contains(s12, s13, 0);
    }

    /** All values of the pair's squared mass. */
    public Interval range(Pair pair) {
        return new Interval(square(massA(pair) + mPi), square(mD - massC(pair)));
    }

    /** The values of {@code other}'s squared mass where that of {@code pair} is s. */
    public Interval range(Pair other, Pair pair, double s) {
        double shift = zemachShift(pair) / s;
        double middle = (total() - s + (other == pair.ac() ? -shift : shift)) / 2;
        double half = Math.sqrt(zemachLimitSquared(pair, s)) / 2;
        return new Interval(middle - half, middle + half);
    }

    /** The square of p, the momentum of a in the pair's frame. Negative below threshold. */
    public double daughterMomentumSquared(Pair pair, double s) {
        // Factorised, because the expanded form loses its digits at threshold.
        return (s - square(massA(pair) + mPi)) * (s - square(massA(pair) - mPi)) / (4 * s);
    }

    /** The square of q, the momentum of the bachelor in the D frame. Zero beyond the plot. */
    public double bachelorMomentumSquared(Pair pair, double s) {
        return Math.max(0, kallen(mD * mD, s, square(massC(pair)))) / (4 * mD * mD);
    }

    /** The constant k in the spin-1 Zemach factor, Z1 = sAC - sBC + k/s. */
    public double zemachShift(Pair pair) {
        return (mD * mD - square(massC(pair))) * (mPi * mPi - square(massA(pair)));
    }

    /** The value of Z1^2 on the plot's edge. The spin-2 factor is Z1^2 less a third of it. */
    public double zemachLimitSquared(Pair pair, double s) {
        return Math.max(0, 16 * mD * mD * bachelorMomentumSquared(pair, s) * daughterMomentumSquared(pair, s) / s);
    }

    private double massA(Pair pair) {
        return pair == Pair.S23 ? mPi : mK;
    }

    private double massC(Pair pair) {
        return pair == Pair.S23 ? mK : mPi;
    }

    private static double kallen(double a, double b, double c) {
        return square(a - b - c) - 4 * b * c;
    }

    private static double square(double x) {
        return x * x;
    }
}
