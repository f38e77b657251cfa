package org.gammatoys.extractor.internal.gammafit;

import java.util.Optional;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Warnings;

/** A constrained fit's data alone. They give its x and y, one more start, and the yardstick for its constraints. */
final class Unconstrained {
    /** The p-value below which the constraints and the data disagree: about four standard deviations. */
    private static final double DISAGREE = 1e-4;

    private final Constrained constrained;
    private final PolarCost polar;

    /** Empty if the data cannot be fitted without the constraints. */
    private final Optional<Minimum> minimum;

    Unconstrained(Constrained constrained, Modes modes) {
        this.constrained = constrained;
        polar = new PolarCost(constrained.own(), modes);
        minimum = best(polar);
    }

    private static Optional<Minimum> best(PolarCost polar) {
        try {
            return Optional.of(new Minima(polar).best());
        } catch (FitFailure tooWeak) {
            return Optional.empty();
        }
    }

    /** Both fits have the same guesses, and so the same reference mode. */
    Optional<Point> point() {
        return minimum.map(polar::point);
    }

    Optional<Measurement> cartesian() {
        return minimum.flatMap(found -> Cartesian.fit(polar, found));
    }

    /**
     * The rise of the minimum when the constraints are added is a chi-square, with a degree of freedom for each constraint.
     * That holds for a likelihood too, and is not diluted by the data's own degrees of freedom.
     */
    Optional<Warning> tension(PolarCost whole, Minimum best) {
        double rise = minimum.map(alone -> best.statistic() - alone.statistic())
                .orElseGet(() -> constrained.chiSquare(whole, best));
        return Warnings.pValue(rise, constrained.count()) < DISAGREE
                ? Optional.of(Warnings.tension(constrained.names(), rise, constrained.count()))
                : Optional.empty();
    }
}
