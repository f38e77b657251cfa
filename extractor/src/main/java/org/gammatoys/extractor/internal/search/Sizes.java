package org.gammatoys.extractor.internal.search;

import org.gammatoys.events.Events;

/** The sums of weights of the B+, B- and D samples, and of their squares, which is 0 for an exact D sample. */
public record Sizes(double plus, double minus, double d, double plusSquares, double minusSquares, double dSquares) {
    public static Sizes of(Events plus, Events minus, Events d, boolean exactD) {
        return new Sizes(
                plus.sumOfWeights(),
                minus.sumOfWeights(),
                d.sumOfWeights(),
                plus.sumOfSquaredWeights(),
                minus.sumOfSquaredWeights(),
                exactD ? 0 : d.sumOfSquaredWeights());
    }

    public double deviation(double ofPlus, double ofMinus, double ofD) {
        return Math.sqrt(plusSquares * ofPlus * ofPlus + minusSquares * ofMinus * ofMinus + dSquares * ofD * ofD);
    }

    /** For B+, B- and D: sqrt(sum of w^2) / sum of w. */
    public double[] relativeErrors() {
        return new double[] {Math.sqrt(plusSquares) / plus, Math.sqrt(minusSquares) / minus, Math.sqrt(dSquares) / d};
    }

    /** The size of the terms that cancel in a field, with the three factors from {@code at}. */
    double scale(double[] factors, int at) {
        return 2 * (Math.abs(factors[at]) * plus + Math.abs(factors[at + 1]) * minus + Math.abs(factors[at + 2]) * d);
    }
}
