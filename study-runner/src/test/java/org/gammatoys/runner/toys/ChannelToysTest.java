package org.gammatoys.runner.toys;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.api.EnsembleResult;
import org.gammatoys.api.ToyStudy;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Toys of several modes and decays. */
class ChannelToysTest {
    private static final String DK = "DK: {deltaB: 60, rB: 0.6}";
    private static final String ODD = "'<b>,\"x\"': {deltaB: 200, rB: 0.3}";
    private static final String NAME = "<b>,\"x\"";
    private static final String HEAD = "seed: 3\ntoys: 2\n";

    @TempDir
    private Path folder;

    @Test
    void aChannelsEventsDependOnItsNamesAlone() throws IOException {
        String events = "{model: babar-2008-kskk, events: {b: {DK: 20%s}, d: 20}}";
        String both = events.formatted(", Aa: 20, BB: 20");
        Study few = read(HEAD + "truth: {gamma: 70, modes: {" + DK + "}}\ndecays: {one: " + events.formatted("")
                + "}\nestimators: {method: likelihood}");
        Study more = read(HEAD + "truth: {gamma: 70, modes: {Aa: &same {deltaB: 1, rB: 0.1}, BB: *same, " + DK
                + "}}\ndecays: {two: " + both + ", one: " + both + "}\nestimators: {method: likelihood}");
        Map<Channel, Observation> before = observations(few);
        Map<Channel, Observation> after = observations(more);
        Channel kept = new Channel("one", "DK");
        assertThat(numbers(requireNonNull(after.get(kept)))).isEqualTo(numbers(requireNonNull(before.get(kept))));
        assertThat(after.values())
                .map(seen -> seen.data().get(Sample.B_PLUS).s12(0))
                .hasSize(6)
                .doesNotHaveDuplicates();
        assertThat(after.values().stream()
                        .map(seen -> seen.data().get(Sample.D).s12(0))
                        .distinct())
                .hasSize(2);
        assertThat(after.values().stream().map(Observation::externalPull).distinct())
                .hasSize(2);
    }

    @Test
    void resultsNameEachModeAndAreReadBack() throws IOException {
        Path file =
                Run.write(folder, "study.yaml", HEAD + "truth: {gamma: 70, modes: {" + DK + ", " + ODD + "}}\n" + """
        model: babar-2008-kskk
        events: {bPlus: {DK: 1500, '<b>,"x"': 3000}, bMinus: {DK: 1500, '<b>,"x"': 3000}}
        estimators:
          - {name: both, method: likelihood}
          - {name: second, method: likelihood, modes: '<b>,"x"'}
        """);
        Path out = folder.resolve("out");
        assertThat(Run.toys(file, out)).contains(",program,\"deltaB.<b>,\"\"x\"\"\",");
        Results results = ResultsFolder.read(out);
        assertThat(results.all()).hasSize(2).allSatisfy(toy -> {
            Estimate both = toy.estimates().get(0);
            Estimate second = toy.estimates().get(1);
            assertThat(both.get("rB")).isCloseTo(0.6, within(4 * both.get("rBError")));
            for (Estimate estimate : List.of(both, second)) {
                assertThat(estimate.get("rB." + NAME)).isCloseTo(0.3, within(4 * estimate.get("rB." + NAME + "Error")));
            }
            assertThat(second.get("xPlus." + NAME)).isCloseTo(0, within(4 * second.get("xPlus." + NAME + "Error")));
            assertThat(Stream.of("deltaB", "rB", "rBError", "xPlus").map(second::get))
                    .containsOnly(Double.NaN);
        });
        JsonNode second = Run.summary(out).at("/points/0/estimators/1");
        assertThat(second.has("rB")).isFalse();
        JsonNode deltaB = second.get("deltaB." + NAME);
        assertThat(deltaB.get("mean").asDouble())
                .isCloseTo(200, within(5 * deltaB.get("cramerRao").asDouble()));
    }

    /** The errors of the phases are large enough to matter, so toys that did not draw their own would have narrow pulls. */
    @Test
    @Tag("slow")
    void eachToyDrawsItsPhasesAroundTheTrueOnes() throws IOException {
        Run.write(
                folder,
                "phases.yaml",
                "name: far off\nvalues: {c1: 0, c2: 0, s1: 0, s2: 0}\nuncertainties: [{name: all, errors: [0.02, 0.02, 0.02, 0.02]}]\n");
        Path file = Run.write(folder, "study.yaml", """
        seed: 5
        toys: 300
        model: babar-2008-kskk
        truth: {gamma: 70, modes: {DK: {deltaB: 120, rB: 0.3}, Dpi: {deltaB: 290, rB: 0.005}}}
        events: {b: {DK: 100000, Dpi: 100000}}
        estimators: {name: binned, method: moments, basis: bins, phases: measured, measured: phases.yaml}
        """);
        EnsembleResult binned = ToyStudy.read(file).run().ensemble("binned");
        for (String parameter : List.of("gamma", "deltaB", "rB")) {
            assertThat(binned.get(parameter, "pullMean")).as(parameter).isCloseTo(0, within(4 / Math.sqrt(300)));
            assertThat(binned.get(parameter, "pullWidth")).as(parameter).isCloseTo(1, within(4 / Math.sqrt(600)));
        }
        assertThat(binned.toys().get(0).get("rB.DpiError")).isPositive();
    }

    private Study read(String text) throws IOException {
        return StudyFile.of(InputFile.of(Run.write(folder, "study.yaml", text))).study();
    }

    private static Map<Channel, Observation> observations(Study study) {
        StudyPoint point = study.points().get(0);
        return PreparedPoint.events(study, point, 1)
                .observations(study.id(point, 1), point.setup().modes());
    }

    private static List<Double> numbers(Observation seen) {
        return Stream.concat(
                        Stream.of(seen.externalPull()),
                        Stream.of(Sample.B_PLUS, Sample.B_MINUS, Sample.D)
                                .map(sample -> seen.data().get(sample).s12(0)))
                .toList();
    }
}
