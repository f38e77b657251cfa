package org.gammatoys.extractor.internal.gammafit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.PolarForm;

/**
 * Values for all of a fit's modes.
 *
 * @param reference those of the mode that the others are referred to
 * @param xi for each mode, the ratio of its z+- to the reference's
 */
record Point(Parameters reference, Map<Mode, Complex> xi) {
    Complex xi(Mode mode) {
        return requireNonNull(xi.get(mode));
    }

    Parameters of(Mode mode) {
        return PolarForm.times(reference, xi(mode));
    }

    Point with(double gamma, double deltaB, double rB) {
        return new Point(new Parameters(gamma, deltaB, rB), xi);
    }

    /** The point with the opposite sign of every y. */
    Point conjugate() {
        Map<Mode, Complex> conjugates = new HashMap<>(xi);
        conjugates.replaceAll((mode, value) -> value.conjugate());
        return new Point(new Parameters(-reference.gamma(), -reference.deltaB(), reference.rB()), conjugates);
    }
}
