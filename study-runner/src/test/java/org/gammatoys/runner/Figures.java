package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.runner.cli.Run;

/** One estimator's part of summary.json, with checks whose tolerances follow from the number of toys. */
record Figures(JsonNode json) {
    /** A check that is made a hundred times would fail by chance once in twenty at this many standard deviations. */
    static final double SIGMAS = 3.5;

    /** The estimators of each point, by name. */
    static List<Map<String, Figures>> run(Object study, Path folder, Object... options) throws IOException {
        Path out = Files.createTempDirectory(folder, "results");
        Run.toys(study, out, options);
        List<Map<String, Figures>> points = new ArrayList<>();
        for (JsonNode point : Run.summary(out).get("points")) {
            assertThat(point.get("overflows").asLong()).isZero();
            Map<String, Figures> estimators = new LinkedHashMap<>();
            point.get("estimators")
                    .forEach(estimator -> estimators.put(estimator.get("name").asText(), new Figures(estimator)));
            points.add(estimators);
        }
        return points;
    }

    double get(String path) {
        assertThat(json.at("/" + path).isNumber()).as("%s has %s", name(), path).isTrue();
        return json.at("/" + path).asDouble();
    }

    double width() {
        return get("gamma/sd");
    }

    Figures near(String path, double expected, double tolerance) {
        assertThat(get(path)).as("%s of %s", path, name()).isCloseTo(expected, within(tolerance));
        return this;
    }

    /** Compares with an independent ensemble of the same size, whose figures were rounded to this unit. */
    Figures agrees(String parameter, double mean, double sd, double unit) {
        double error = SIGMAS * sd / Math.sqrt(get("toys"));
        return near(parameter + "/mean", mean, Math.sqrt(2) * error + unit / 2)
                .near(parameter + "/sd", sd, error + unit / 2);
    }

    Figures hasSoundErrors(String parameter) {
        double toys = get("toys");
        return near("failed", 0, 0)
                .near(parameter + "/pullMean", 0, SIGMAS / Math.sqrt(toys))
                .near(parameter + "/pullWidth", 1, SIGMAS / Math.sqrt(2 * toys))
                .covers(parameter);
    }

    Figures covers(String parameter) {
        return near(parameter + "/coverage", 0.683, SIGMAS * Math.sqrt(0.683 * 0.317 / get("toys")));
    }

    private String name() {
        return json.get("name").asText();
    }
}
