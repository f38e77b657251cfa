package org.gammatoys.extractor.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** z+- = rB exp(i (deltaB +- gamma)), differentiated by hand, since every step of every fit goes through it. */
final class PolarForm {
    private static final double DEGREE = Math.PI / 180;

    private PolarForm() {}

    /** From gamma and deltaB, in degrees, and rB: x, y, cos and sin of B+, the same of B-, and then rB itself. */
    static List<Expansion> at(double[] values) {
        List<Expansion> results = new ArrayList<>();
        for (int sign = 1; sign >= -1; sign -= 2) {
            double angle = DEGREE * (values[1] + sign * values[0]);
            double cos = FastMath.cos(angle);
            double sin = FastMath.sin(angle);
            results.add(wave(cos, -sin, sign, values[2], 1));
            results.add(wave(sin, cos, sign, values[2], 1));
            results.add(wave(cos, -sin, sign, 1, 0));
            results.add(wave(sin, cos, sign, 1, 0));
        }
        results.add(new Expansion(values[2], new double[] {0, 0, 1}, Matrices.square(values.length)));
        return results;
    }

    /** a f(deltaB + sign gamma), where f'' = -f, and a has this derivative in rB. */
    private static Expansion wave(double f, double perRadian, int sign, double a, double growth) {
        double slope = DEGREE * perRadian;
        double bend = -DEGREE * DEGREE * a * f;
        double mixed = growth * slope;
        return new Expansion(a * f, new double[] {sign * a * slope, a * slope, growth * f}, new double[][] {
            {bend, sign * bend, sign * mixed}, {sign * bend, bend, mixed}, {sign * mixed, mixed, 0}
        });
    }
}
