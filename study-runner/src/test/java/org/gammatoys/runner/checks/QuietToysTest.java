package org.gammatoys.runner.checks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.Observation;
import org.gammatoys.generator.Envelope;
import org.gammatoys.runner.estimate.JointEstimator;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.estimate.Preparations;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.ChannelGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clean toys must not cry wolf. */
@Tag("slow")
class QuietToysTest {
    private static final int TOYS = 200;

    @ParameterizedTest
    @ValueSource(strings = {"nature", "methods"})
    void atMostOneFitInAHundredHasAWarningAboutItsData(String name) {
        Study study = StudyFile.find(name).study();
        StudyPoint point = study.points().get(0);
        FitStudy recipe = StudyFile.find(name).forFits().read();
        ChannelGenerator generator = new ChannelGenerator(study, point, Envelope::of, (channel, sample) -> true);
        Channel channel = new Channel("", "DK");
        List<JointEstimator> fits = Preparations.of(point.setup()).stream()
                .filter(fit -> fit.entry().statistic().isEmpty())
                .toList();
        long warned = IntStream.range(0, TOYS)
                .parallel()
                .mapToLong(toy -> {
                    Observation observation = Observation.of(
                            requireNonNull(generator.generate(toy).channels().get(channel)), 0, 0);
                    return ExtractionWarnings.ofSamples(recipe, Map.of(channel, observation))
                                    .isEmpty()
                            ? fits.stream()
                                    .filter(fit -> !fit.estimate(
                                                    new Observations(
                                                            point.setup().modes(), Map.of(channel, observation)),
                                                    fit.entry().inputs())
                                            .get(0)
                                            .warnings()
                                            .isEmpty())
                                    .count()
                            : fits.size();
                })
                .sum();
        assertThat(warned).isLessThanOrEqualTo(TOYS * fits.size() / 100);
    }
}
