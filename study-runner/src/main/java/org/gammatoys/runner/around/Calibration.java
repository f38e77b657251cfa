package org.gammatoys.runner.around;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.runner.extract.ToyCheck;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;

/** Sums up the toys around one fit. Nothing that it gives depends on where they were drawn, but through their scatter. */
record Calibration(StudyOfToys toys, Performance found, Optional<Belt> belt, Estimate data) {
    private static final Set<String> ABSOLUTE = Set.of("mean", "low", "high", "cramerRao");
    private static final int FEW = 200;
    private static final double UNLIKE = 0.005;

    /** A width of gamma, in degrees, beyond which it depends much on the true rB. */
    private static final double WIDE = 12;

    ToyCheck check() {
        Map<String, Map<String, Double>> figures = new LinkedHashMap<>();
        found.byName().forEach((name, spread) -> {
            Map<String, Double> own = spread.figures();
            own.keySet().removeAll(ABSOLUTE);
            figures.put(name, own);
        });
        Map<ModeParameter, double[]> pulls = new LinkedHashMap<>();
        found.parameters()
                .forEach(parameter -> pulls.put(parameter, found.outcomes().pulls(parameter)));
        Spread gamma = found.of(Parameter.GAMMA);
        return new ToyCheck(
                found.toys(),
                found.failed(),
                found.atLimit(),
                figures,
                pulls,
                found.outcomes().residuals(ModeParameter.GAMMA),
                Belt.of(gamma, gamma).map(Belt::middle),
                belt.map(own -> new ToyCheck.Correction(own.middle().clamp(own.bias()), own.middle())),
                found.outcomes().values(Quantity.STATISTIC),
                pValue(),
                cautions(gamma));
    }

    /** The data count as one of the toys, so it is never 0. Only a chi-square keeps its scale when weights are taken away. */
    private double pValue() {
        double[] all = found.outcomes().values(Quantity.STATISTIC);
        double own = data.get(Quantity.STATISTIC);
        boolean comparable = toys.imitatesWeights()
                || toys.study()
                                .points()
                                .get(0)
                                .setup()
                                .entries()
                                .get(0)
                                .decays()
                                .get(0)
                                .method()
                        instanceof Moments;
        return comparable && all.length > 0 && Double.isFinite(own)
                ? (1.0 + Arrays.stream(all).filter(value -> value >= own).count()) / (1 + all.length)
                : Double.NaN;
    }

    private List<String> cautions(Spread gamma) {
        List<String> cautions = new ArrayList<>(toys.notes());
        if (found.toys() < FEW) {
            cautions.add("With so few toys, each end of the calibrated interval is uncertain by "
                    + Text.fixed(150 / Math.sqrt(found.toys()), 0) + "% of the error. Run 1000 before you quote it.");
        }
        if (found.failed() > 0) {
            cautions.add(found.failed() + " of the toys failed, and are left out.");
        }
        if (found.atLimit() > 0.02 * found.toys()) {
            cautions.add(
                    found.atLimit()
                            + " of the toys reached an end of the range that was searched, so the calibrated interval may be too short.");
        }
        if (isOff(gamma.pullMean(), 0, 0.1)
                || isOff(gamma.pullWidth(), 1, 0.1)
                || isOff(gamma.coverage(), Spread.ONE_SIGMA, 0.04)) {
            cautions.add(
                    "The toys' pulls show that this estimator's own interval on gamma is not right here. Quote the calibrated one.");
        }
        if (gamma.sd().value() > WIDE) {
            cautions.add(
                    "Gamma is so poorly measured that its width depends on the true values. Toys at the fitted ones tend to be too narrow, and so does the calibrated interval.");
        }
        if (pValue() < UNLIKE) {
            cautions.add(
                    "Hardly any toy has as high a statistic as the data. So the data are not like the toys, and neither interval holds.");
        }
        return cautions;
    }

    private static boolean isOff(WithError figure, double right, double tolerated) {
        return Math.abs(figure.value() - right) > Math.max(tolerated, 3 * figure.error());
    }
}
