package org.gammatoys.runner.stats;

import java.util.ArrayList;
import java.util.List;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.runner.io.Text;

/** Says plainly where an estimator's figures are not what they should be. */
public final class Cautions {
    private static final double PULL_MEAN = 0.1;
    private static final double PULL_WIDTH = 0.07;
    private static final double COVERAGE = 0.04;

    /** A departure is only named when it is also this many of its errors, so that small ensembles raise no false alarm. */
    private static final double SIGNIFICANCE = 2.5;

    private static final int MIN_TOYS = 20;

    private Cautions() {}

    /** One sentence for each estimator with a fault in its status or in gamma. */
    public static List<String> of(Ensemble ensemble) {
        List<String> sentences = new ArrayList<>();
        for (Performance estimator : ensemble.estimators()) {
            List<String> faults = faults(estimator);
            if (!faults.isEmpty()) {
                sentences.add(estimator.name() + ": " + String.join("; ", faults) + ".");
            }
        }
        return sentences;
    }

    private static List<String> faults(Performance estimator) {
        List<String> faults = new ArrayList<>();
        estimator.outcomes().estimates().stream()
                .filter(estimate -> estimate.status() == Estimate.Status.FAILED)
                .findFirst()
                .ifPresent(first -> faults.add(estimator.failed() + " of " + estimator.toys()
                        + " fits failed and are left out (" + first.reason() + ")"));
        if (estimator.atLimit() > 0) {
            faults.add(estimator.atLimit() + " of " + estimator.toys() + " fits ended on a limit");
        }
        if (estimator.toys() - estimator.failed() < MIN_TOYS) {
            return faults;
        }
        Spread gamma = estimator.of(Parameter.GAMMA);
        if (isOff(gamma.bias(), 0, PULL_MEAN * gamma.sd().value()) || isOff(gamma.pullMean(), 0, PULL_MEAN)) {
            faults.add("gamma is biased by " + Text.rounded(gamma.bias().value(), 2) + " degrees");
        }
        if (isOff(gamma.pullWidth(), 1, PULL_WIDTH)) {
            faults.add("its errors on gamma are too " + (gamma.pullWidth().value() > 1 ? "small" : "large")
                    + " (pull width " + Text.fixed(gamma.pullWidth().value(), 2) + ")");
        }
        if (isOff(gamma.coverage(), Spread.ONE_SIGMA, COVERAGE)) {
            faults.add("its 68% intervals cover gamma in "
                    + Text.fixed(100 * gamma.coverage().value(), 0) + "% of the toys");
        }
        return faults;
    }

    private static boolean isOff(Measured figure, double ideal, double tolerance) {
        return Math.abs(figure.value() - ideal) > Math.max(tolerance, SIGNIFICANCE * figure.error());
    }
}
