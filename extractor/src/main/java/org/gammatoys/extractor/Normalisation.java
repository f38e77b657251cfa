package org.gammatoys.extractor;

/** Where the B widths over the D0 width, g+- = 1 + rB^2 + 2 x+- kappa, come from. */
public sealed interface Normalisation {
    /** Computed at each trial point, with the kappa of the assumed model. */
    record Model() implements Normalisation {}

    /** Computed at each trial point from a measured F+ = (1 + kappa)/2. An error of 0 takes it as exact. */
    record CpEvenFraction(double value, double error) implements Normalisation {
        public CpEvenFraction {
            if (!(value > 0 && value < 1 && error >= 0 && error <= 0.1)) {
                throw new IllegalArgumentException(
                        "cpEvenFraction must be between 0 and 1, and its error from 0 to 0.1");
            }
        }
    }

    /** Fixed at 1/rPlus and 1/rMinus, as in the paper. */
    record Measured(double rPlus, double rMinus) implements Normalisation {
        public Measured {
            if (!(rPlus > 0 && rMinus > 0 && Double.isFinite(rPlus + rMinus))) {
                throw new IllegalArgumentException("rPlus and rMinus must be positive");
            }
        }
    }
}
