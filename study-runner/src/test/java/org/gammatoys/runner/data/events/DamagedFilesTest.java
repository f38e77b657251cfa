package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.modelfile.internal.ModelReader;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.maps.MapFile;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Assertions;

/** Every reader either reads a damaged file or refuses it by name. Any other exception fails the test. */
class DamagedFilesTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final List<String> SCRAPS = List.of(
            "\n",
            "\r",
            "\t",
            " ",
            ",",
            ";",
            ":",
            ": ",
            "- ",
            "-",
            "#",
            "\"",
            "'",
            "{",
            "}",
            "[",
            "]",
            "&a ",
            "*a",
            "<<: ",
            "!!",
            "? ",
            "|",
            ".",
            "0",
            "1e999",
            "99999999999999999999",
            "nan",
            "null",
            "\\",
            "(*",
            "*^",
            "\0",
            "\u00e9");

    @Property(seed = "1", tries = 400)
    void studyFiles(@ForAll long seed) throws IOException {
        String study = Run.SMALL
                + "  - {method: moments, basis: bins, normalisation: {cpEvenFraction: 0.5}}\nscan: {truth.rB: [0.1, 0.3]}\nsystematics: [{name: e, detector: {efficiency: {polynomial: [[0, 0, 1]]}}}]\n";
        survive(study.getBytes(UTF_8), seed, file -> StudyFile.of(file).study().stored());
    }

    @Property(seed = "2", tries = 300)
    void modelFiles(@ForAll long seed) throws IOException {
        survive(ModelReader.builtIn(ModelReader.BUILT_IN).orElseThrow().bytes(1 << 20), seed, ModelReader::read);
    }

    @Property(seed = "3", tries = 1500)
    void eventFiles(@ForAll long seed, @ForAll @IntRange(max = 3) int format) throws IOException {
        Events.Builder events = new Events.Builder(0);
        events.add(1, 1.5);
        events.add(0.8, 2);
        byte[] clean = List.of(
                        "sample,s12,s13,weight\nB+,1,1.5,1\nB+,0.8,2,0.5\nD,1,1,1\n".getBytes(UTF_8),
                        "# title\n1 1.5\n0.8 2\n".getBytes(UTF_8),
                        "(* c *)\nvalidPointsPlus = {{1, 15*^-1}, {0.8`, 2.}};\n".getBytes(UTF_8),
                        EventFilesTest.npy(events.build(), seed % 2 == 0))
                .get(format);
        survive(
                clean,
                seed,
                file -> new EventFiles(MODEL, Columns.STANDARD)
                        .add(file.path().orElseThrow(), null, Sample.B_PLUS)
                        .finish());
    }

    @Property(seed = "4", tries = 200)
    void maps(@ForAll long seed) throws IOException {
        survive(
                Run.map((x, y) -> 1).getBytes(UTF_8),
                seed,
                file -> MapFile.read(file, null).efficiency(MODEL.plot(), warning -> {}));
    }

    private static void survive(byte[] clean, long seed, Consumer<InputFile> reader) throws IOException {
        Path file = Files.createTempFile("damaged", ".txt");
        try {
            InputFile input = InputFile.of(Files.write(file, damage(clean, new SplittableRandom(seed))));
            Throwable thrown = Assertions.assertTimeoutPreemptively(
                    Duration.ofMinutes(1), () -> catchThrowable(() -> reader.accept(input)));
            if (thrown != null) {
                assertThat(thrown).isInstanceOf(InputException.class).hasMessageContaining("damaged");
            }
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] damage(byte[] clean, SplittableRandom random) {
        StringBuilder text = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(12));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                case 4 -> text.replace(at, end, String.valueOf((char) random.nextInt(256)));
                default -> text.insert(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
