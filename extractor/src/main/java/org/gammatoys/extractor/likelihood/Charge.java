package org.gammatoys.extractor.likelihood;

import org.apache.commons.math3.util.FastMath;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;

/** The events of one B charge. The sign is -1 for B+, whose events are mirrored. */
record Charge(Events events, Interference interference, int sign, Means means) {
    /** This many densities, each from 1e-7 to a few thousand, can be multiplied without leaving the range of a double. */
    static final int FACTORS = 40;

    RelativeDensity shape(double x, double y) {
        return RelativeDensity.of(x, y, sign, means);
    }

    double deviance(double x, double y) {
        return deviance(shape(x, y));
    }

    /** -2 ln L. Events with a weight of 1 or -1 share a logarithm, which is most of the cost. */
    double deviance(RelativeDensity shape) {
        double sum = 0;
        for (int from = 0; from < events.size(); from += FACTORS) {
            double product = 1;
            for (int i = from, to = Math.min(events.size(), from + FACTORS); i < to; i++) {
                double density = shape.at(interference, i);
                double weight = events.weight(i);
                if (weight == 1) {
                    product *= density;
                } else if (weight == -1) {
                    product /= density;
                } else {
                    sum += weight * FastMath.log(density);
                }
            }
            sum += FastMath.log(product);
        }
        return -2 * sum;
    }
}
