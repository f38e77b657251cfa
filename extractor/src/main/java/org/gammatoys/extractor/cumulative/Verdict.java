package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Warnings;

/** Turns a minimum on the lattice, and the minima of its replicas, into an estimate with its errors and warnings. */
record Verdict(Lattice lattice, Relations.Trials trials, Minimisation.Found found, double deviations, Mode mode) {
    /** A sound minimum is near 1.3 standard deviations, and this one is beyond any seen in sound toys. */
    private static final double HOPELESS = 3.5;

    /** A Gaussian puts this share of the replicas on an end that is 1.3 errors away. */
    private static final double SHARE_ON_AN_END = 0.1;

    /** Fewer replicas may all agree by chance. */
    private static final int REPLICAS_TO_JUDGE = 10;

    /** With a warning if the standardised statistic at the estimate is too large. */
    Estimate withoutErrors() {
        Estimate estimate = lattice.estimate(found.point(), found.statistic(), mode);
        return deviations > HOPELESS
                ? estimate.withWarning(
                        Warnings.poorFit(
                                "its minimum is " + Warnings.digits(deviations, 2)
                                        + " standard deviations, where 1.3 is usual; is the lattice too coarse, or on the wrong branch?"))
                : estimate;
    }

    /** The error is the replicas' standard deviation, and at least that of rounding to the lattice. */
    Estimate withErrors(int[] replicas) {
        Estimate estimate = withoutErrors();
        Parameters centre = estimate.parameters();
        List<Parameters> minima = Arrays.stream(replicas).mapToObj(trials::at).toList();
        for (Parameter parameter : Parameter.values()) {
            double rounding = lattice.of(parameter).step() / Math.sqrt(12);
            double spread = Math.sqrt(StatUtils.variance(minima.stream()
                    .mapToDouble(minimum -> parameter.of(minimum.nearestTo(centre)))
                    .toArray()));
            double error = Math.max(rounding, spread);
            estimate = estimate.withInterval(parameter, error, error);
            OptionalDouble cut = cut(parameter, error, minima);
            if (cut.isPresent()) {
                estimate = estimate.withWarning(Warnings.cutInterval(mode.resultKey(parameter), cut.getAsDouble()));
            } else if (spread < rounding
                    && replicas.length >= REPLICAS_TO_JUDGE
                    && lattice.of(parameter).size() > 1
                    && !lattice.isOnEdge(found.point(), parameter)) {
                estimate = estimate.withWarning(Warnings.coarseLattice(mode.resultKey(parameter)));
            }
        }
        return estimate;
    }

    /** The end of the lattice that is within the error, or that stops many replicas. That at rB = 0 is nature's own. */
    private OptionalDouble cut(Parameter parameter, double error, List<Parameters> replicas) {
        Lattice.Steps steps = lattice.of(parameter);
        double value = parameter.of(trials.at(found.point()));
        return DoubleStream.of(steps.at(0), steps.at(steps.size() - 1))
                .filter(end -> parameter.isAngle() || end > 0)
                .filter(end -> Math.abs(end - value) < error
                        || replicas.stream()
                                        .filter(replica -> parameter.of(replica) == end)
                                        .count()
                                > SHARE_ON_AN_END * replicas.size())
                .filter(end -> lattice.hasEnds(parameter) && !lattice.isOnEdge(found.point(), parameter))
                .findFirst();
    }
}
