package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.rates.RatePolynomials;

/**
 * All that the means of a basis take from the D decay. Each term is a number, or a parameter of the fit.
 *
 * @param even how many of the functions, which come first, are even
 * @param flavour P_f, the mean of f in flavour-tagged decays
 * @param interference T_f: the integral of f c for an even function, and of f s for an odd one, over that of a
 * @param total P_f of the constant function 1. All the terms may have this factor in common
 */
record HadronicParameters(
        int even, List<Polynomial> flavour, List<Polynomial> interference, Polynomial kappa, Polynomial total) {
    HadronicParameters(int even, List<Polynomial> flavour, List<Polynomial> interference, Polynomial kappa) {
        this(even, flavour, interference, kappa, Polynomial.ONE);
    }

    static List<Polynomial> constants(double[] values) {
        return Arrays.stream(values).mapToObj(Polynomial::constant).toList();
    }

    int size() {
        return flavour.size();
    }

    /** A flavour-tagged D is a B with z = 0. */
    Ratios inD(Mixing mixing) {
        return mixing.isNone() ? new Ratios(flavour, total) : inB(Polynomial.ZERO, Polynomial.ZERO, mixing);
    }

    /** ((1 + r^2) P_f + 2 x T_f) / g for an even function and ((1 - r^2) P_f + 2 y T_f) / g for an odd one, with g = 1 + r^2 + 2 x kappa. */
    Ratios inB(Polynomial x, Polynomial y, Mixing mixing) {
        RatePolynomials rate = new RatePolynomials(x, y, mixing);
        return inB(rate, rate);
    }

    /** The same for z = scale x (cos, sin), where the terms stand for scale x T_f, which the data measure even at rB = 0.
     * This needs the coefficients of C and S to be proportional to z. */
    Ratios inB(Polynomial scale, Polynomial cos, Polynomial sin) {
        return inB(
                new RatePolynomials(scale.times(cos), scale.times(sin), Mixing.NONE),
                new RatePolynomials(cos, sin, Mixing.NONE));
    }

    private Ratios inB(RatePolynomials rate, RatePolynomials overScale) {
        List<Polynomial> ofFlavour = List.of(rate.of(BRate::constant), rate.of(BRate::ofU));
        List<Polynomial> ofInterference = List.of(overScale.of(BRate::ofC), overScale.of(BRate::ofS));
        return new Ratios(
                IntStream.range(0, size())
                        .mapToObj(f -> flavour.get(f)
                                .times(ofFlavour.get(f < even ? 0 : 1))
                                .plus(interference.get(f).times(ofInterference.get(f < even ? 0 : 1))))
                        .toList(),
                ofFlavour.get(0).times(total).plus(rate.of(BRate::ofC).times(kappa)));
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
