package org.gammatoys.runner.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;
import org.gammatoys.runner.io.Text;

/** Says plainly where an estimator's figures are not what they should be. */
public final class Cautions {
    private static final double PULL_MEAN = 0.1;
    private static final double PULL_WIDTH = 0.07;
    private static final double COVERAGE = 0.04;

    /** A departure is only named when it is also this many of its errors, so that small ensembles raise no false alarm. */
    private static final double SIGNIFICANCE = 2.5;

    private static final int MIN_TOYS = 20;
    private static final double ROUNDING = 1e-9;

    /** A sound ensemble has a stray warning now and then. */
    private static final double STRAY_SHARE = 0.01;

    private static final Map<String, String> FLAGS = Map.of(
            Warning.POOR_FIT, "do not describe their events",
            Warning.OPEN_INTERVAL, "leave an angle unbounded",
            Warning.COARSE_LATTICE, "have an error that the lattice's step sets");

    private Cautions() {}

    /** One sentence for each estimator with a fault in its fits or in any parameter. */
    public static List<String> of(Ensemble ensemble) {
        return sentences(ensemble, true);
    }

    /** Only the faults in the fits, for a variation, whose bias is what it is there to show. */
    public static List<String> ofFits(Ensemble ensemble) {
        return sentences(ensemble, false);
    }

    private static List<String> sentences(Ensemble ensemble, boolean withFigures) {
        List<String> sentences = new ArrayList<>();
        for (Performance estimator : ensemble.estimators()) {
            List<String> faults = faults(estimator);
            if (withFigures && estimator.toys() - estimator.failed() >= MIN_TOYS) {
                Stream.of(Parameter.values())
                        .forEach(parameter -> faults.addAll(faults(parameter, estimator.of(parameter))));
            }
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
        SortedMap<String, Long> flagged = estimator.outcomes().flagged();
        String ofAll = " of " + estimator.toys() + " fits ";
        if (estimator.atLimit() > 0) {
            long cut = flagged.getOrDefault(Warning.CUT_INTERVAL, 0L);
            faults.add(estimator.atLimit() + ofAll + "ended on a limit"
                    + (cut > 0 ? " or have an interval that a limit cuts (" + cut + " have that)" : ""));
        }
        flagged.forEach((kind, count) -> {
            if (!List.of(Warning.AT_LIMIT, Warning.CUT_INTERVAL).contains(kind)
                    && count > STRAY_SHARE * estimator.toys()) {
                faults.add(count + ofAll + FLAGS.getOrDefault(kind, "have the warning " + kind));
            }
        });
        return faults;
    }

    private static List<String> faults(Parameter parameter, Spread spread) {
        List<String> faults = new ArrayList<>();
        String name = parameter.key();
        if (isOff(spread.bias(), 0, Math.max(ROUNDING, PULL_MEAN * spread.sd().value()))) {
            faults.add(name + " is biased by " + Text.rounded(spread.bias().value(), 2)
                    + (parameter.isAngle() ? " degrees" : ""));
        } else if (isOff(spread.pullMean(), 0, PULL_MEAN)) {
            faults.add("the pulls of " + name + " have a mean of "
                    + Text.fixed(spread.pullMean().value(), 2));
        }
        if (isOff(spread.pullWidth(), 1, PULL_WIDTH)) {
            faults.add(
                    "its errors on " + name + " are too " + (spread.pullWidth().value() > 1 ? "small" : "large")
                            + " (pull width " + Text.fixed(spread.pullWidth().value(), 2) + ")");
        }
        if (isOff(spread.coverage(), Spread.ONE_SIGMA, COVERAGE)) {
            faults.add("its 68% intervals cover " + name + " in "
                    + Text.fixed(100 * spread.coverage().value(), 0) + "% of the toys");
        }
        return faults;
    }

    private static boolean isOff(WithError figure, double ideal, double tolerance) {
        return Math.abs(figure.value() - ideal) > Math.max(tolerance, SIGNIFICANCE * figure.error());
    }
}
