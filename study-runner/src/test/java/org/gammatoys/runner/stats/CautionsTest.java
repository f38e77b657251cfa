package org.gammatoys.runner.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.StudyFile;
import org.gammatoys.runner.study.StudyPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CautionsTest {
    private static final StudyPoint POINT =
            StudyFile.find("nature").study().points().get(0);
    private static final int TOYS = 400;

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void eachParameterHasItsCautions(Parameter off) {
        assertThat(cautions(off, 0, 1)).isEmpty();
        assertThat(cautions(off, -0.3, 1)).singleElement().asString().contains(off.key() + " is biased by -");
        assertThat(cautions(off, 0, 1.3))
                .singleElement()
                .asString()
                .contains("errors on " + off.key() + " are too small", "cover " + off.key() + " in 56%");
        assertThat(cautions(off, 0, 0.8))
                .singleElement()
                .asString()
                .contains("errors on " + off.key() + " are too large");
    }

    /** The residuals are a Gaussian's quantiles, so the figures have no noise. */
    private static List<String> cautions(Parameter off, double mean, double width) {
        List<Estimate> estimates = new ArrayList<>();
        for (int toy = 0; toy < TOYS; toy++) {
            double pull = new NormalDistribution().inverseCumulativeProbability((toy + 0.5) / TOYS);
            Estimate estimate = Estimate.at(POINT.truth(), 0, false);
            for (Parameter parameter : Parameter.values()) {
                double residual = 0.01 * (parameter == off ? mean + width * pull : pull);
                estimate = estimate.with(Quantity.value(parameter), parameter.of(POINT.truth()) + residual)
                        .withInterval(parameter, 0.01, 0.01);
            }
            estimates.add(estimate);
        }
        List<ToyResult> toys = estimates.stream()
                .map(estimate -> new ToyResult(
                        0, 0, Collections.nCopies(POINT.setup().names().size(), estimate), 0, 0, "1"))
                .toList();
        return Cautions.of(Ensemble.of(POINT, toys, Map.of())).stream().limit(1).toList();
    }
}
