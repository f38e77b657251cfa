package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens each kind of report in headless Chromium, on a laptop's screen and on a phone's. */
@Tag("slow")
class BrowserTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run paper --toys 20",
                "run methods --toys 4",
                "run orderings --toys 4",
                "run lhcb --toys 20",
                "run detector --toys 3",
                "run ../examples/plan.yaml --toys 3",
                "extract ../examples/data/fit.yaml",
                "extract ../examples/yields/fit.yaml --yields ../examples/yields/yields.csv",
                "combine ../examples/measurements/lhcb-2021.yaml",
                "model",
                "forecast upgrade",
                "forecast methods",
                "binning methods --bins 4"
            })
    void theAnswerIsOnTheFirstScreen(String command) throws IOException {
        Path out = folder.resolve("out");
        Run.ok(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--out", out))
                .toArray());

        assertThat(faults(out)).isEqualTo("none");
        assertThat(Files.size(out.resolve("report.html"))).isLessThan(3_000_000);
    }

    @Test
    void aBadPageIsSeenToBeBad() throws IOException {
        Run.write(
                folder,
                "report.html",
                "<!DOCTYPE html><div class=lead><p style='width: 900px; height: 900px'>x</p><img alt=plot src=no.png></div><nav><a href=#no>part</a></nav>");
        assertThat(faults(folder))
                .contains(
                        "390 px: the page scrolls sideways",
                        "1366 px: the leading plot is cut off",
                        "broken image: plot",
                        "broken link: part");
    }

    private String faults(Path out) throws IOException {
        Path measure = Files.copy(Path.of("src/test/resources/browser/measure.html"), out.resolve("measure.html"));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                measure.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox.
            command.add("--no-sandbox");
        }
        String page = Run.process(new ProcessBuilder(command)).out();
        Matcher faults = Pattern.compile("<pre id=\"faults\">([^<]*)").matcher(page);
        assertThat(faults.find()).as(page).isTrue();
        return faults.group(1);
    }
}
