package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Prediction;

/** The predicted means of a sample, as polynomials over a common denominator. */
record Ratios(List<Polynomial> numerators, Polynomial denominator) {
    Prediction prediction() {
        return new Prediction(numerators, denominator);
    }

    Ratios over(Polynomial other) {
        return new Ratios(numerators, other);
    }

    Ratios times(Polynomial factor) {
        return new Ratios(numerators.stream().map(factor::times).toList(), denominator);
    }

    /** Linear combinations of the means. The last coefficient of each row is a constant. */
    Ratios combined(double[][] rows) {
        return new Ratios(
                Arrays.stream(rows)
                        .map(row -> Polynomial.sum(IntStream.range(0, row.length)
                                .filter(f -> row[f] != 0)
                                .mapToObj(f -> (f < numerators.size() ? numerators.get(f) : denominator).times(row[f]))
                                .toList()))
                        .toList(),
                denominator);
    }
}
