package org.gammatoys.runner.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.io.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder format-1 was written by version 0.1.0. */
class ReleasedFormatTest {
    private static final Path RELEASED = Path.of("src/test/resources/format-1");

    @TempDir
    private Path folder;

    @Test
    void everyStoredNumberIsReadFromItsOwnColumn() throws IOException {
        Results results = ResultsFolder.read(RELEASED);
        List<String> lines = Files.readAllLines(RELEASED.resolve("toys.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        assertThat(lines)
                .hasSize(1 + results.all().size() * results.study().names().size());
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Estimate estimate = results.at(results.study().points().get(Integer.parseInt(cells[0])))
                    .get(Integer.parseInt(cells[1]))
                    .estimates()
                    .get(results.study().names().indexOf(cells[2]));
            assertThat(estimate.status().key()).isEqualTo(cells[3]);
            for (Quantity quantity : Quantity.values()) {
                String cell = cells[header.indexOf(quantity.key())];
                assertThat(Double.valueOf(estimate.get(quantity)))
                        .as("%s of %s", quantity, line)
                        .isEqualTo(Double.valueOf(cell.isEmpty() ? "NaN" : cell));
            }
        }
    }

    @Test
    void itsReportHasTheReleasedFiguresAndLeavesItsToysAlone() throws IOException {
        Run.copy(RELEASED, folder);
        Run.ok("report", folder);
        JsonNode released = Run.summary(RELEASED).findPath("points");
        JsonNode redrawn = Run.summary(folder).findPath("points");
        // The released summary has no figures for x and y.
        redrawn.findParents("xPlus").forEach(estimator -> ((ObjectNode) estimator).remove(Observables.CARTESIAN));
        for (String figure : List.of("meanStatistic", "mean", "bias", "sd", "rms", "coverage", "shift", "atLimit")) {
            assertThat(redrawn.findValues(figure)).as(figure).isNotEmpty().isEqualTo(released.findValues(figure));
        }
        assertThat(folder.resolve("toys.csv")).hasSameBinaryContentAs(RELEASED.resolve("toys.csv"));
        assertThat(folder.resolve("study.yaml")).hasSameBinaryContentAs(RELEASED.resolve("study.yaml"));
    }

    @Test
    void itCarriesOnWithItsStoredValuesIntact() throws IOException {
        Run.copy(RELEASED, folder);
        String extended = Run.toys(folder.resolve("study.yaml"), folder, "--toys", 3);
        List<String> released = Files.readAllLines(RELEASED.resolve("toys.csv"));
        assertThat(extended.lines()).hasSize(1 + 4 * 3 * 4);
        assertThat(extended).startsWith(released.get(0) + ",warnings,program\n");
        assertThat(extended.lines().filter(row -> row.endsWith(",0.1.0")))
                .containsExactlyElementsOf(
                        released.stream().skip(1).map(row -> row + ",,0.1.0").toList());
        assertThat(Run.summary(folder).get("programs").toString())
                .isEqualTo("{\"0.1.0\":8,\"" + Program.VERSION + "\":4}");
        assertThat(folder.resolve("study.yaml")).content(UTF_8).contains("program: gammatoys 0.1.0");

        String mixed = "8 by 0.1.0, 4 by " + Program.VERSION;
        assertThat(Run.of("report", folder).err()).contains("several versions", mixed);
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("several versions", mixed);
    }

    @Test
    void aMergeIntoItKeepsItsToysAndSaysSo(@TempDir Path shards) throws IOException {
        Run.copy(RELEASED, folder);
        for (int k = 1; k <= 2; k++) {
            Run.toys(folder.resolve("study.yaml"), shards.resolve("s" + k), "--toys", 3, "--shard", k + "/2");
        }
        Run merge = Run.of("merge", shards.resolve("s1"), shards.resolve("s2"), "--out", folder, "--no-plots");
        assertThat(merge.err()).contains("They are kept", "8 by 0.1.0, 4 by " + Program.VERSION);
    }
}
