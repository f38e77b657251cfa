package org.gammatoys.generator;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/** An endless supply of points. Detector effects are sources that wrap another. */
@FunctionalInterface
interface Source {
    /** This many rejections in a row mean that nothing will ever be accepted. */
    int MAX_REJECTIONS = 10_000_000;

    /** Writes s12 and s13. */
    void next(double[] point);

    static Source flat(DalitzPlot plot, UniformRandomProvider random) {
        Interval range = plot.range(Pair.S12);
        return point -> {
            do {
                point[0] = range.low() + range.width() * random.nextDouble();
                point[1] = range.low() + range.width() * random.nextDouble();
            } while (!plot.containsStrictly(point[0], point[1]));
        };
    }

    static void mirror(double[] point) {
        double s12 = point[0];
        point[0] = point[1];
        point[1] = s12;
    }

    default Source mirrored() {
        return point -> {
            next(point);
            mirror(point);
        };
    }

    /** Mirrors half of the points. */
    default Source symmetrised(UniformRandomProvider random) {
        return point -> {
            next(point);
            if (random.nextBoolean()) {
                mirror(point);
            }
        };
    }

    default Source thinned(Efficiency efficiency, UniformRandomProvider random) {
        if (efficiency.isUniform()) {
            return this;
        }
        return point -> {
            for (int tries = 0; tries < MAX_REJECTIONS; tries++) {
                next(point);
                if (random.nextDouble() < efficiency.at(point[0], point[1])) {
                    return;
                }
            }
            throw new IllegalArgumentException("the efficiency is zero wherever the model has events");
        };
    }

    default Source smeared(DalitzPlot plot, double resolution, UniformRandomProvider random) {
        if (resolution == 0) {
            return this;
        }
        ContinuousSampler gauss = ZigguratSampler.NormalizedGaussian.of(random);
        return point -> {
            next(point);
            double s12 = point[0];
            double s13 = point[1];
            do {
                point[0] = s12 + resolution * gauss.sample();
                point[1] = s13 + resolution * gauss.sample();
            } while (!plot.contains(point[0], point[1]));
        };
    }
}
