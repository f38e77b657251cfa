package org.gammatoys.runner.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.runner.study.Luminosity;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CautionsTest {
    private static final StudyPoint POINT =
            StudyFile.find("nature").study().points().get(0);
    private static final int TOYS = 400;
    private static final NormalDistribution GAUSSIAN = new NormalDistribution();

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

    @Test
    void oneWildToyCannotHideInTheErrorOfThePullWidth() {
        assertThat(cautions(
                        TOYS, (parameter, toy) -> parameter == Parameter.GAMMA && toy == 0 ? 80 : quantile(toy, TOYS)))
                .singleElement()
                .asString()
                .contains("errors on gamma are too small");
    }

    /** The residuals are 0.5 or 1.5 errors, so the toys that cover can be counted out. */
    @ParameterizedTest(name = "{0} of {1}")
    @CsvSource({
        "1279, 2000, 63.95", "1280, 2000,", "1440, 2000,", "1441, 2000, 72.05",
        "639, 1000, 63.9", "721, 1000, 72.1", "7300, 10000, 73", "7100, 10000,",
        "55, 100, 55", "60, 100,", "77, 100,", "81, 100, 81",
        "18, 20,", "20, 20, 100", "2, 10, 20", "5, 5,"
    })
    void coverageOutside64To72PercentIsNamedUnlessItMayBeChance(int covered, int toys, String percent) {
        String cautions = String.join(
                "",
                cautions(
                        toys,
                        (parameter, toy) -> parameter == Parameter.GAMMA
                                ? (toy % 2 == 0 ? 1 : -1) * (toy < covered ? 0.5 : 1.5)
                                : quantile(toy, toys)));
        if (percent == null) {
            assertThat(cautions).doesNotContain("cover");
        } else {
            assertThat(cautions).contains("cover gamma in " + percent + "% of the toys");
        }
    }

    /** A figure of each of the three parameters may stray by chance in 1.24% of sound ensembles, and no more often. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {20, 100})
    void soundEnsemblesRarelyHaveACaution(int toys) {
        SplittableRandom random = new SplittableRandom(1);
        int ensembles = 1000;
        List<String> cautions = Stream.generate(() -> cautions(toys, (parameter, toy) -> random.nextGaussian()))
                .limit(ensembles)
                .flatMap(List::stream)
                .toList();
        double expected = 3 * 0.0124 * ensembles;
        for (String figure : List.of("biased by|have a mean of", "pull width", "cover")) {
            long count = cautions.stream()
                    .flatMap(caution -> Pattern.compile(figure).matcher(caution).results())
                    .count();
            assertThat((double) count).as(figure).isLessThan(expected + 3.5 * Math.sqrt(expected));
        }
    }

    @Test
    void failedAndFlaggedFitsAreCountedEvenInAVariation() {
        Estimate sound = Estimate.at(POINT.truth(), 0, false);
        List<Estimate> estimates = new ArrayList<>(Collections.nCopies(192, sound));
        estimates.add(Estimate.failed("no minimum"));
        estimates.add(Estimate.at(POINT.truth(), 0, true));
        estimates.add(sound.withWarning(new Warning(Warning.CUT_INTERVAL, "")));
        estimates.addAll(Collections.nCopies(3, sound.withWarning(new Warning(Warning.POOR_FIT, ""))));
        estimates.addAll(Collections.nCopies(2, sound.withWarning(new Warning("stray", ""))));
        assertThat(Cautions.sentences(Cautions.shown(variation(ensemble(estimates)))))
                .containsExactly(
                        "fit: 1 of 200 fits failed and are left out (no minimum); 2 of 200 fits ended on a limit"
                                + " or have an interval that a limit cuts (1 have that); 3 of 200 fits do not describe their events.");
    }

    private static List<String> cautions(Parameter off, double mean, double width) {
        return cautions(
                TOYS, (parameter, toy) -> parameter == off ? mean + width * quantile(toy, TOYS) : quantile(toy, TOYS));
    }

    /** Pulls that are a Gaussian's quantiles give figures with no noise. */
    private static double quantile(int toy, int toys) {
        return GAUSSIAN.inverseCumulativeProbability((toy + 0.5) / toys);
    }

    private static List<String> cautions(int toys, ToDoubleBiFunction<Parameter, Integer> pull) {
        List<Estimate> estimates = new ArrayList<>();
        for (int toy = 0; toy < toys; toy++) {
            Estimate estimate = Estimate.at(POINT.truth(), 0, false);
            for (Parameter parameter : Parameter.values()) {
                double residual = 0.01 * pull.applyAsDouble(parameter, toy);
                estimate = estimate.with(Quantity.value(parameter), parameter.of(POINT.truth()) + residual)
                        .withInterval(parameter, 0.01, 0.01);
            }
            estimates.add(estimate);
        }
        return Cautions.of(ensemble(estimates));
    }

    private static Ensemble ensemble(List<Estimate> estimates) {
        Outcomes outcomes = new Outcomes(POINT.trueValues(POINT.setup().modes().names()), estimates);
        return new Ensemble(POINT, List.of(), List.of(Performance.of("fit", "", outcomes, any -> 0, Map.of())));
    }

    private static Ensemble variation(Ensemble nominal) {
        return new Ensemble(
                new StudyPoint(
                        1,
                        0,
                        0,
                        Map.of(),
                        "varied",
                        POINT.truths(),
                        POINT.yields(),
                        Luminosity.ONE,
                        Sampling.EVENTS,
                        Optional.empty(),
                        POINT.setup()),
                nominal.toys(),
                nominal.estimators());
    }
}
