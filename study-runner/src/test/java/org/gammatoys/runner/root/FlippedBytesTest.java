package org.gammatoys.runner.root;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.root.tree.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cuts the sample files and flips their bytes, in a Java of its own with a small heap. */
@Tag("slow")
class FlippedBytesTest {
    private static final int TRIALS = 1000;

    /**
     * What to read of a file.
     *
     * @param checksums whether the format has them for all values, so that none can change unnoticed
     */
    private record Sample(String file, String tree, List<String> columns, String histogram, boolean checksums) {}

    private static final List<String> EVENTS = List.of("m2Minus", "m2Plus", "B_ID", "bdt");
    /** uproot does not compress a tree's own record, so nothing guards the flag that says whether an integer has a sign. */
    private static final List<String> REALS = List.of("m2Minus", "m2Plus", "bdt");

    private static final List<Sample> SAMPLES = List.of(
            new Sample("tree-zlib.root", "DecayTree", REALS, "efficiency", true),
            new Sample("tree-lz4.root", "DecayTree", REALS, "efficiency", true),
            new Sample("tree-lzma.root", "DecayTree", REALS, "efficiency", true),
            new Sample("tree-zstd.root", "DecayTree", EVENTS, "efficiency", false),
            new Sample("rntuple.root", "DecayTree", EVENTS, "", false),
            new Sample(
                    "arrays.root",
                    "arrays",
                    List.of("counted[1]", "rows[1][1]", "nested[1][0]", "list.x[0]"),
                    "",
                    true),
            new Sample(
                    "collections.root",
                    "arrays",
                    List.of("vector[1]", "rows[1][1]", "nested[1][0]", "late[0]"),
                    "",
                    true),
            new Sample("friends.root", "indexed", List.of("run", "shuffled"), "", false),
            new Sample("cycles.root", "tree", List.of("x"), "", false),
            new Sample(
                    "kinds.root",
                    "Tuple/Inner/Kinds",
                    List.of("flag", "f64", "i64", "marker.fMarkerSize"),
                    "TH2D",
                    true),
            new Sample("fields.root", "Kinds", List.of("flag", "f64", "i64", "n", "late", "quantised"), "", true));

    @TempDir
    private Path folder;

    /** The time limit only turns a hang into a failure. */
    @Test
    void eachGivesAllItsEntriesOrAClearError() throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FlippedBytesTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(java.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            java.destroyForcibly();
        }

        assertThat(java.exitValue()).as(Files.readString(log)).isZero();
    }

    public static void main(String[] args) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path file = Path.of(args[0], "damaged.root");
        for (Sample sample : SAMPLES) {
            byte[] whole = Files.readAllBytes(Samples.FOLDER.resolve(sample.file));
            List<double[]> right = read(Samples.FOLDER.resolve(sample.file), sample);
            int refused = 0;
            for (int trial = 0; trial < TRIALS; trial++) {
                boolean cut = trial % 10 == 0;
                Files.write(file, cut ? Arrays.copyOf(whole, random.nextInt(whole.length)) : flipped(whole, random));
                String name = sample.file + ", trial " + trial;
                try {
                    List<double[]> read = read(file, sample);
                    assertThat(cut).as(name).isFalse();
                    for (int k = 0; k < right.size(); k++) {
                        assertThat(read.get(k)).as(name).hasSameSizeAs(right.get(k));
                        assertThat(!sample.checksums || Arrays.equals(read.get(k), right.get(k)))
                                .as(name)
                                .isTrue();
                    }
                } catch (InputException e) {
                    assertThat(e.getMessage())
                            .as(name)
                            .startsWith(file + ": ")
                            .doesNotContainPattern("\\p{Cc}|Exception");
                    refused++;
                }
            }
            // Both outcomes must occur for the flips, or they test nothing.
            assertThat(refused).as(sample.file).isStrictlyBetween(TRIALS / 10, TRIALS);
        }
    }

    /** Some bytes are changed, half the time near the start or the end, where the indices are. */
    private static byte[] flipped(byte[] whole, SplittableRandom random) {
        byte[] bytes = whole.clone();
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            int at = random.nextBoolean()
                    ? random.nextInt(bytes.length)
                    : Math.floorMod(random.nextInt(-2000, 4000), bytes.length);
            bytes[at] = (byte)
                    switch (random.nextInt(3)) {
                        case 0 -> bytes[at] ^ 1 << random.nextInt(Byte.SIZE);
                        case 1 -> random.nextBoolean() ? 0x7F : 0xFF;
                        default -> random.nextInt();
                    };
        }
        return bytes;
    }

    private static List<double[]> read(Path path, Sample sample) {
        try (RootFile file = Samples.open(path)) {
            Tree tree = file.tree(sample.tree, "");
            List<double[]> all = new ArrayList<>();
            sample.columns.forEach(column -> all.add(Samples.values(tree, column)));
            if (!sample.histogram.isEmpty()) {
                all.add(Samples.cells(file.histogram(sample.histogram, "")));
            }
            return all;
        }
    }
}
