package org.gammatoys.extractor.internal.rates;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;

/** The two charges of a B mode, and the names that costs give to their z = x + i y. */
public enum BCharge {
    PLUS(Sample.B_PLUS, "Plus"),
    MINUS(Sample.B_MINUS, "Minus");

    private final Sample sample;
    private final String suffix;

    BCharge(Sample sample, String suffix) {
        this.sample = sample;
        this.suffix = suffix;
    }

    public Sample sample() {
        return sample;
    }

    public String x() {
        return "x" + suffix;
    }

    public String y() {
        return "y" + suffix;
    }

    public List<String> names() {
        return List.of(x(), y(), cos(), sin());
    }

    /** x / rB, which keeps its meaning at rB = 0. */
    public String cos() {
        return "cos" + suffix;
    }

    /** y / rB. */
    public String sin() {
        return "sin" + suffix;
    }

    /** The factor of S and U in the density: -1 for B+, whose plot is the mirror of that of B-. */
    public int sign() {
        return this == PLUS ? -1 : 1;
    }

    public Complex z(Parameters parameters) {
        return this == PLUS ? parameters.zPlus() : parameters.zMinus();
    }
}
