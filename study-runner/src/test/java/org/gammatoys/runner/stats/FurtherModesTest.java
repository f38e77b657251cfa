package org.gammatoys.runner.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyModes;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;

/** Residuals and cautions of a mode after the first. */
class FurtherModesTest {
    private static final int TOYS = 400;
    private static final StudyModes MODES = StudyModes.of(List.of("DK", "Dpi"));
    private static final ModeParameter DELTA = MODES.parameter(Parameter.DELTA_B, "Dpi");

    @Test
    void itsAngleTurnsWithGamma() {
        Estimate twin = Estimate.at(new Parameters(1, 282, 0.1), 0, false);
        Outcomes outcomes =
                new Outcomes(truth(179, 0.005), List.of(twin.with(DELTA.key(), 283), twin.with(DELTA.key(), 103)));
        assertThat(outcomes.residuals(ModeParameter.GAMMA)).containsExactly(2, 2);
        assertThat(outcomes.residuals(DELTA)).containsExactly(3, -177);
    }

    @Test
    void aFaintModeIsJudgedByItsXi() {
        assertThat(cautions(0.005, 0, 20)).isEmpty();
        assertThat(cautions(0.005, 1, 0)).containsExactly("fit: the pulls of xXi.Dpi have a mean of 1.00.");
        assertThat(cautions(0.005, 0, 100)).containsExactly("fit: 100 of 400 fits leave deltaB.Dpi unbounded.");
    }

    @Test
    void aGrossBiasIsNamedWithoutXi() {
        List<Estimate> estimates = IntStream.range(0, 20)
                .mapToObj(toy -> Estimate.at(new Parameters(70, 100, 0.1), 0, false)
                        .with(DELTA.key(), 100)
                        .with("rB.Dpi", toy % 2 == 0 ? 0.009 : 0.011))
                .toList();
        assertThat(cautions(0.005, estimates)).containsExactly("fit: rB.Dpi is biased by 0.0050.");
    }

    @Test
    void aStrongModeIsJudgedLikeTheFirst() {
        assertThat(cautions(0.05, 0, 20))
                .singleElement()
                .asString()
                .contains("20 of 400 fits leave deltaB.Dpi unbounded", "rB.Dpi is biased")
                .doesNotContain("an angle");
    }

    /** Toys whose rB.Dpi is too large by half its width, and of which the first few do not bound deltaB.Dpi. */
    private static List<String> cautions(double rB, double xiBias, int open) {
        List<Estimate> estimates = new ArrayList<>();
        for (int toy = 0; toy < TOYS; toy++) {
            double pull = new NormalDistribution().inverseCumulativeProbability((toy + 0.5) / TOYS);
            Estimate estimate = Estimate.at(new Parameters(70, 100, 0.1), 0, false)
                    .with(DELTA.key(), 100)
                    .with("rB.Dpi", rB + 0.002 * (pull + 0.5))
                    .with("xXi.Dpi", rB / 0.1 + pull + xiBias)
                    .with("xXi.DpiError", 1)
                    .with("yXi.Dpi", pull)
                    .with("yXi.DpiError", 1);
            estimates.add(
                    toy < open
                            ? estimate.with(DELTA.lowKey(), -80)
                                    .with(DELTA.highKey(), 280)
                                    .withWarning(new Warning(Warning.OPEN_INTERVAL, ""))
                            : estimate);
        }
        return cautions(rB, estimates);
    }

    private static List<String> cautions(double rB, List<Estimate> estimates) {
        Outcomes outcomes = new Outcomes(truth(70, rB), estimates);
        return Cautions.of(new Ensemble(
                StudyFile.find("paper").study().points().get(0),
                List.of(),
                List.of(Performance.of("fit", "", outcomes, any -> 0, Map.of()))));
    }

    private static Map<ModeParameter, Double> truth(double gamma, double rB) {
        Map<ModeParameter, Double> truth = new LinkedHashMap<>();
        double[] values = {gamma, 100, 0.1, 100, rB};
        MODES.parameters().forEach(parameter -> truth.put(parameter, values[truth.size()]));
        return truth;
    }
}
