package org.gammatoys.runner.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;

class OrderingChoiceTest {
    private static final StudyPoint POINT =
            StudyFile.find("paper").study().points().get(0);

    @Test
    void theLowestMeanMinimumNeedNotBeTheMostPrecise() {
        Performance wide = estimator("wide", "paper", fit(-3, 10), fit(3, 12));
        // It has the lowest single minimum and no width, but neither the lowest mean nor the smallest RMS error.
        Performance biased = estimator("biased", "paper", fit(2, 1), fit(2, 30));
        Performance precise = estimator("precise", "paper", fit(-1, 20), fit(1, 20), Estimate.failed("none"));
        assertThat(choices(biased, wide, precise)).singleElement().satisfies(choice -> {
            assertThat(choice.candidates()).containsExactly(biased, wide, precise);
            assertThat(choice.deepest()).isSameAs(wide);
            assertThat(choice.mostPrecise()).isSameAs(precise);
            assertThat(choice.verdict()).contains("'paper' statistic", "picks wide;", "precise has the smallest");
        });
    }

    @Test
    void onlyMinimaOfOneStatisticAreCompared() {
        assertThat(choices(
                        estimator("a", "standardised", fit(1, 2)),
                        estimator("b", "paper", fit(1, 200)),
                        estimator("c", "standardised", fit(1, 1)),
                        estimator("d", "paper", fit(1, 300)),
                        estimator("moments", "", fit(0, 0)),
                        estimator("likelihood", "", fit(0, 0))))
                .extracting(
                        choice -> choice.statistic() + " " + choice.deepest().name())
                .containsExactly("standardised c", "paper b");
    }

    @Test
    void anEstimatorWhoseFitsAllFailedIsNoRival() {
        assertThat(choices(estimator("a", "paper", fit(1, 2)), estimator("b", "paper", Estimate.failed("none"))))
                .isEmpty();
    }

    private static List<OrderingChoice> choices(Performance... estimators) {
        return OrderingChoice.of(new Ensemble(POINT, List.of(), List.of(estimators)));
    }

    private static Estimate fit(double residual, double minimum) {
        return Estimate.at(POINT.truth(), minimum, false)
                .with(Quantity.GAMMA, POINT.truth().gamma() + residual);
    }

    private static Performance estimator(String name, String statistic, Estimate... estimates) {
        Outcomes outcomes = new Outcomes(POINT.trueValues(POINT.setup().modes().names()), List.of(estimates));
        return Performance.of(name, statistic, outcomes, any -> 0, Map.of());
    }
}
