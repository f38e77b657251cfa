package org.gammatoys.extractor.internal.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.costs.Substitution;

/**
 * How x and y depend on gamma, deltaB and rB, for numbers and for costs. Angles are in degrees.
 *
 * <pre>
 * z+- = x+- + i y+- = rB exp(i (deltaB +- gamma)) = w exp(+-i gamma),   with w = rB exp(i deltaB)
 * z+- of a further mode = xi z+-,   so that xi is the ratio of the two modes' w
 * </pre>
 *
 * Each method that takes a cost gives the same cost in other variables. It takes the names of those in the order that it lists.
 */
public final class PolarForm {
    /** The names of the first mode's x and y. */
    public static final List<String> CARTESIAN = List.of("xPlus", "yPlus", "xMinus", "yMinus");

    /** The name of the reference mode's rB. Each mode's cos and sin are its x and y over this. */
    public static final String SCALE = "scale";

    private static final double DEGREE = Math.PI / 180;

    private PolarForm() {}

    /** The angles from the phases of z+ and z-, which leave rB to the caller where the two differ in length. */
    public static Parameters parameters(Complex plus, Complex minus, double rB) {
        double ofPlus = Math.toDegrees(plus.getArgument());
        double ofMinus = Math.toDegrees(minus.getArgument());
        return new Parameters((ofPlus - ofMinus) / 2, (ofPlus + ofMinus) / 2, rB);
    }

    /** A mode's xi, which is taken as 0 where the reference has no interference. */
    public static Complex xi(Parameters mode, Parameters reference) {
        return reference.rB() > 0
                ? ComplexUtils.polar2Complex(
                        mode.rB() / reference.rB(), Math.toRadians(mode.deltaB() - reference.deltaB()))
                : Complex.ZERO;
    }

    /** The parameters of the mode that has this xi. */
    public static Parameters times(Parameters reference, Complex xi) {
        return new Parameters(
                reference.gamma(), reference.deltaB() + Math.toDegrees(xi.getArgument()), reference.rB() * xi.abs());
    }

    /** In gamma, deltaB and rB, for the reference mode, whose x and y have this suffix. */
    public static Cost inPolar(Cost cost, List<String> names, String suffix) {
        List<String> outputs =
                Stream.concat(outputs(suffix).stream(), Stream.of(SCALE)).toList();
        return new Substitution(cost, names, outputs, PolarForm::at);
    }

    /** For a further mode: in gamma, the reference's deltaB and rB, and either the mode's own two or the parts of its xi. */
    public static Cost inPolar(Cost cost, List<String> names, String suffix, boolean own) {
        return Substitution.of(cost, names, outputs(suffix), v -> {
            DerivativeStructure deltaB = own ? v[3] : v[1];
            return flat(Stream.of(deltaB.add(v[0]), deltaB.subtract(v[0]))
                    .map(Z::phase)
                    .flatMap(phase -> {
                        Z z = own ? phase.times(v[4]) : phase.times(new Z(v[3], v[4]));
                        return own
                                ? Stream.of(z, new Z(z.re.divide(v[2]), z.im.divide(v[2])))
                                : Stream.of(z.times(v[2]), z);
                    }));
        });
    }

    /** For the first mode: in gamma and the two parts of w. */
    public static Cost inW(Cost cost, List<String> names) {
        return Substitution.of(cost, names, CARTESIAN, v -> {
            Z turn = Z.phase(v[0]);
            Z re = turn.times(v[1]);
            Z im = turn.times(v[2]);
            return new DerivativeStructure[] {
                re.re.subtract(im.im), im.re.add(re.im), re.re.add(im.im), im.re.subtract(re.im)
            };
        });
    }

    /** For a further mode: in the first mode's x and y, and the two parts of xi, which alone are named here. */
    public static Cost inXi(Cost cost, List<String> xi, String suffix) {
        return Substitution.of(
                cost,
                Stream.concat(CARTESIAN.stream(), xi.stream()).toList(),
                CARTESIAN.stream().map(name -> name + suffix).toList(),
                v -> flat(Stream.of(0, 2).map(k -> new Z(v[k], v[k + 1]).times(new Z(v[4], v[5])))));
    }

    /** For a cost in the parts of a mode's xi: in the first mode's deltaB and rB, and the mode's own. */
    public static Cost xiInPolar(Cost cost, List<String> names, List<String> xi) {
        return Substitution.of(
                cost,
                names,
                xi,
                v -> flat(Stream.of(Z.phase(v[2].subtract(v[0])).times(v[3].divide(v[1])))));
    }

    private static List<String> outputs(String suffix) {
        return Stream.of(BCharge.values())
                .flatMap(charge -> charge.names().stream())
                .map(name -> name + suffix)
                .toList();
    }

    private static DerivativeStructure[] flat(Stream<Z> numbers) {
        return numbers.flatMap(z -> Stream.of(z.re, z.im)).toArray(DerivativeStructure[]::new);
    }

    /** A complex number that carries its derivatives. */
    private record Z(DerivativeStructure re, DerivativeStructure im) {
        static Z phase(DerivativeStructure degrees) {
            DerivativeStructure angle = degrees.multiply(DEGREE);
            return new Z(angle.cos(), angle.sin());
        }

        Z times(DerivativeStructure factor) {
            return new Z(re.multiply(factor), im.multiply(factor));
        }

        Z times(Z other) {
            return new Z(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    im.multiply(other.re).add(re.multiply(other.im)));
        }
    }

    /** Gives x, y, cos and sin of B+, the same of B-, and rB. The derivatives are written out, since every step of every fit needs them. */
    private static List<Expansion> at(double[] values) {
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
