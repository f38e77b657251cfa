package org.gammatoys.runner.around;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.study.ModeParameter;

/**
 * How far a fit's gamma lies above the truth: on average, and in the middle 68% of toys.
 *
 * <p>A bias changes with the true values, and a biased fit is not at them. So, as in Neyman's construction, each end of a biased fit's interval comes
 * from toys at that end: the lower end is the truth for which the fit is at the top of the middle 68%, and the upper end that for which it is at the bottom.
 */
record Belt(double bias, Interval middle) {
    /** A bias is worth more toys if it is over this share of the width, and over three of its own errors. */
    private static final double BIASED = 0.2;

    /** Runs toys whose true values are moved from the fitted ones by so much. It gives nothing if none can be made there. */
    interface Toys {
        Optional<Performance> at(Map<ModeParameter, Double> moves);
    }

    /** Empty if the toys at the fitted values have no spread. */
    static Optional<Belt> of(Performance fitted, Toys toys) {
        Spread gamma = fitted.of(Parameter.GAMMA);
        return of(gamma, gamma)
                .map(first -> Math.abs(first.bias)
                                > Math.max(
                                        BIASED * gamma.sd().value(),
                                        3 * gamma.bias().error())
                        ? first.atEnds(fitted, toys).orElse(first)
                        : first);
    }

    /** From the toys at each end of the interval. Both may be the same toys. */
    static Optional<Belt> of(Spread atLowerEnd, Spread atUpperEnd) {
        double low = atUpperEnd.low() - atUpperEnd.truth();
        double high = atLowerEnd.high() - atLowerEnd.truth();
        return high > low
                ? Optional.of(
                        new Belt((atLowerEnd.bias().value() + atUpperEnd.bias().value()) / 2, new Interval(low, high)))
                : Optional.empty();
    }

    /** One step is enough, since the ends move by a small part of the interval. */
    private Optional<Belt> atEnds(Performance fitted, Toys toys) {
        return toys.at(moves(fitted, -middle.high()))
                .flatMap(lower -> toys.at(moves(fitted, -middle.low()))
                        .flatMap(upper -> of(lower.of(Parameter.GAMMA), upper.of(Parameter.GAMMA))));
    }

    /** The other parameters lose their own biases, but an rB no more than half of itself. */
    private static Map<ModeParameter, Double> moves(Performance fitted, double ofGamma) {
        Map<ModeParameter, Double> moves = new HashMap<>();
        fitted.spreads()
                .forEach((parameter, spread) -> moves.put(
                        parameter,
                        parameter.kind() == Parameter.R_B
                                ? -Math.min(spread.bias().value(), spread.truth() / 2)
                                : -spread.bias().value()));
        moves.values().removeIf(move -> !Double.isFinite(move));
        moves.put(ModeParameter.GAMMA, ofGamma);
        return moves;
    }
}
