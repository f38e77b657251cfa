package org.gammatoys.extractor.internal.external;

import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Normalisation;

/** A normalisation for one data set. The fixed widths are NaN unless they were measured. */
public record DecayWidths(double kappa, double kappaError, double fixedPlus, double fixedMinus) {
    public static final double MAX_KAPPA = 0.999;

    public static DecayWidths of(Normalisation normalisation, Assumptions assumptions, ExternalInputs.OfDecay inputs) {
        if (normalisation instanceof Normalisation.Measured measured) {
            return new DecayWidths(0, 1, 1 / measured.rPlus(), 1 / measured.rMinus());
        }
        if (normalisation instanceof Normalisation.CpEvenFraction fraction) {
            double kappa = 2 * inputs.value(fraction) - 1;
            return new DecayWidths(
                    Math.max(-MAX_KAPPA, Math.min(MAX_KAPPA, kappa)), 2 * fraction.error(), Double.NaN, Double.NaN);
        }
        return new DecayWidths(assumptions.kappa(), 0, Double.NaN, Double.NaN);
    }

    /** For a method without phase input. Mixing changes the amplitude of B and D samples alike, so it sees only the change in kappa. */
    public DecayWidths mixed(Mixing mixing) {
        return new DecayWidths(mixing.kappa(kappa), kappaError, fixedPlus, fixedMinus);
    }

    public boolean isFixed() {
        return !Double.isNaN(fixedPlus);
    }

    public double plus(BRate rate) {
        return isFixed() ? fixedPlus : rate.width(kappa);
    }

    public double minus(BRate rate) {
        return isFixed() ? fixedMinus : rate.width(kappa);
    }
}
