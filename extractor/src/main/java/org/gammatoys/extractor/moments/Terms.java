package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.algebra.Polynomial;

/**
 * All that the means of a basis take from the D decay. Each term is a number, or a parameter of the fit.
 *
 * @param even how many of the functions, which come first, are even
 * @param flavour P_f, the mean of f in flavour-tagged decays
 * @param interference T_f: the integral of f c for an even function, and of f s for an odd one, over that of a
 * @param total P_f of the constant function 1. All the terms may have this factor in common
 */
record Terms(int even, List<Polynomial> flavour, List<Polynomial> interference, Polynomial kappa, Polynomial total) {
    Terms(int even, List<Polynomial> flavour, List<Polynomial> interference, Polynomial kappa) {
        this(even, flavour, interference, kappa, Polynomial.ONE);
    }

    static List<Polynomial> constants(double[] values) {
        return Arrays.stream(values).mapToObj(Polynomial::constant).toList();
    }

    int size() {
        return flavour.size();
    }

    Ratios inD() {
        return new Ratios(flavour, total);
    }

    /** ((1 + r^2) P_f + 2 x T_f) / g for an even function and ((1 - r^2) P_f + 2 y T_f) / g for an odd one, with g = 1 + r^2 + 2 x kappa. */
    Ratios inB(Polynomial x, Polynomial y) {
        return inB(x.squared().plus(y.squared()), x, x, y);
    }

    /** The same for z = scale x (cos, sin), where the terms stand for scale x T_f, which the data measure even at rB = 0. */
    Ratios inB(Polynomial scale, Polynomial cos, Polynomial sin) {
        return inB(scale.squared().times(cos.squared().plus(sin.squared())), scale.times(cos), cos, sin);
    }

    private Ratios inB(Polynomial r2, Polynomial x, Polynomial ofEven, Polynomial ofOdd) {
        return new Ratios(
                IntStream.range(0, size())
                        .mapToObj(f -> flavour.get(f)
                                .times(Polynomial.ONE.plus(r2.times(f < even ? 1 : -1)))
                                .plus(interference
                                        .get(f)
                                        .times(f < even ? ofEven : ofOdd)
                                        .times(2)))
                        .toList(),
                Polynomial.ONE.plus(r2).times(total).plus(x.times(kappa).times(2)));
    }

    /** (P_f +- T_f) / (1 +- kappa), for the even functions. */
    Ratios inCp(int sign) {
        return new Ratios(
                IntStream.range(0, even)
                        .mapToObj(f -> flavour.get(f).plus(interference.get(f).times(sign)))
                        .toList(),
                total.plus(kappa.times(sign)));
    }
}
