package org.gammatoys.kinematics;

/** Two of the three daughters KS(1), pi-(2) and pi+(3). They are called a and b, and the third, the bachelor, c. */
public enum Pair {
    /** KS pi-, where the favoured K*(892)- lies. */
    S12,
    /** KS pi+. */
    S13,
    /** pi- pi+. */
    S23;

    /** The pair that a forms with the bachelor. This choice fixes the sign of the spin-1 terms. */
    public Pair ac() {
        return this == S13 ? S12 : S13;
    }

    /** The pair that b forms with the bachelor. */
    public Pair bc() {
        return this == S23 ? S12 : S23;
    }

    /** Picks this pair's squared mass out of the three. */
    public double of(double s12, double s13, double s23) {
        return switch (this) {
            case S12 -> s12;
            case S13 -> s13;
            case S23 -> s23;
        };
    }
}
