package org.gammatoys.runner.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.root.histogram.Histogram2D;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootFileTest {
    private static final int ENTRIES = 300;

    /** What samples.C puts into both a TTree and an RNTuple. */
    private static final Map<String, IntToDoubleFunction> PLAIN = Map.ofEntries(
            Map.entry("flag", k -> k % 3 == 0 ? 1 : 0),
            Map.entry("i8", k -> k % 100 - 50),
            Map.entry("u8", k -> 255 - k % 100),
            Map.entry("i16", k -> -100 * k),
            Map.entry("u16", k -> 65535 - k),
            Map.entry("i32", k -> -1_000_000 * k),
            Map.entry("u32", k -> 4294967295.0 - k),
            Map.entry("i64", k -> 0 - 1e10 * k),
            Map.entry("u64", k -> 0x1p63 + k * 0x1p40),
            Map.entry("f32", k -> k / 4.0),
            Map.entry("f64", k -> k / 3.0),
            Map.entry("n", k -> k % 3));

    @TempDir
    private Path folder;

    private static void assertColumns(Tree tree, Map<String, IntToDoubleFunction> expected) {
        expected.forEach((name, value) -> assertThat(Samples.values(tree, name))
                .as(name)
                .containsExactly(IntStream.range(0, ENTRIES).mapToDouble(value).toArray()));
    }

    private static void assertRefused(Tree tree, Map<String, String> causes) {
        assertThat(tree.columns()).containsAll(causes.keySet());
        causes.forEach((name, cause) -> assertThatThrownBy(() -> tree.column(name))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(".root: the column '" + name + "'", cause));
    }

    @Test
    void aTTreesNumbersAreReadAndItsOtherBranchesRefusedByName() {
        try (RootFile file = Samples.open("kinds.root")) {
            Tree tree = file.tree("Tuple/Inner/Kinds", "");

            assertColumns(tree, PLAIN);
            assertColumns(
                    tree,
                    Map.of(
                            "wide", k -> 0 - 1e10 * k,
                            "list.mass", k -> k + 0.5,
                            "list.id", k -> -k,
                            "marker.fMarkerSize", k -> k / 2.0,
                            "other.fMarkerSize", k -> k / 8.0));
            assertRefused(
                    tree,
                    Map.of(
                            "fixed",
                            "is an array; name one element, as in fixed[0]",
                            "varying",
                            "an array",
                            "list.pair",
                            "an array",
                            "vector",
                            "an array",
                            "marker",
                            "an object",
                            "text",
                            "holds text",
                            "twice",
                            "is there twice",
                            "late",
                            "has 10 entries, and its tree 300"));
            assertColumns(file.tree("ntuple", ""), Map.of("x", k -> k));
            assertThat(Samples.values(file.tree("empty", ""), "x")).isEmpty();
        }
    }

    @Test
    void anRNTuplesNumbersAreReadAndItsOtherFieldsRefusedByName() {
        try (RootFile file = Samples.open("fields.root")) {
            Tree tree = file.tree(null, "");

            assertColumns(tree, PLAIN);
            for (String name : List.of("half", "truncated", "quantised", "twoWays")) {
                assertColumns(tree, Map.of(name, k -> k / 4.0 - 37.5));
            }
            assertColumns(
                    tree,
                    Map.of(
                            "pair._0", k -> k + 0.5,
                            "pair._1", k -> -k,
                            "atomic", k -> k,
                            "alias", k -> k / 3.0,
                            "late", k -> k < 150 ? 0 : k));
            assertRefused(
                    tree,
                    Map.of("text", "std::string", "vector", "an array", "fixed", "an array", "pair", "std::pair"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree-lz4.root", "tree-lzma.root", "tree-zstd.root", "rntuple.root"})
    void eachCompressionAndFormatGivesTheSameValues(String name) {
        try (RootFile file = Samples.open(name);
                RootFile zlib = Samples.open("tree-zlib.root")) {
            Tree tree = file.tree(null, "");

            assertThat(Samples.values(tree, "bdt"))
                    .containsExactly(
                            IntStream.range(0, 600)
                                    .mapToDouble(k -> k % 10 / 10.0)
                                    .toArray(),
                            within(1e-7));
            for (String column : List.of("m2Minus", "m2Plus", "B_ID")) {
                assertThat(Samples.values(tree, column)).containsExactly(Samples.values(zlib.tree(null, ""), column));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds.root:Tuple/Inner/Kinds", "fields.root:Kinds"})
    void aWideIntegerKeepsItsBits(String path) {
        try (RootFile file = Samples.open(path.split(":", -1)[0])) {
            Tree tree = file.tree(path.split(":", -1)[1], "");
            Column signed = tree.column("i64");
            Column unsigned = tree.column("u64");
            signed.read(new double[3], 3);
            unsigned.read(new double[3], 3);

            assertThat(signed.bits(2)).isEqualTo(-20_000_000_000L);
            assertThat(unsigned.bits(2)).isEqualTo((1L << 63) + (2L << 40));
            assertThat(List.of(
                            signed.isWide(),
                            signed.isUnsigned(),
                            unsigned.isUnsigned(),
                            tree.column("u32").isWide()))
                    .containsExactly(true, false, true, false);
        }
    }

    @Test
    void theHighestCycleIsReadWithTheBasketKeptInItsRecord() {
        try (RootFile file = Samples.open("cycles.root")) {
            for (String name : Arrays.asList(null, "tree", "/tree", "tree;2")) {
                assertColumns(file.tree(name, ""), Map.of("x", k -> k));
            }
            assertThatThrownBy(() -> file.tree("tree;1", "")).hasMessageContaining("the latest cycle of 'tree' is 2");
        }
    }

    /** Go's groot writes such files. */
    @Test
    void aFileNeedNotListTheClassesOfItsLeaves() throws IOException {
        String whole = Files.readString(Samples.FOLDER.resolve("cycles.root"), StandardCharsets.ISO_8859_1);
        String unlisted = whole.replace("\5TLeaf", "\5TLoaf").replace("\6TLeafD", "\6TLoafD");

        assertThat(unlisted).contains("\5TLoaf", "\6TLoafD");
        try (RootFile file =
                Samples.open(Files.writeString(folder.resolve("go.root"), unlisted, StandardCharsets.ISO_8859_1))) {
            assertColumns(file.tree(null, ""), Map.of("x", k -> k));
        }
    }

    @Test
    void aBasketMayHaveSeveralBlocks() {
        try (RootFile file = Samples.open("blocks.root")) {
            double[] values = Samples.values(file.tree(null, ""), "x");

            assertThat(values.length).isEqualTo(2_200_000);
            assertThat(IntStream.range(0, values.length)
                            .filter(k -> values[k] != k % 7)
                            .findFirst())
                    .isEmpty();
        }
    }

    @Test
    void aFileMayBeBeyondFourGigabytes() throws IOException {
        byte[] ends = Files.readAllBytes(Samples.FOLDER.resolve("wide.ends"));
        long size = ByteBuffer.wrap(ends).getLong(12);
        Path sparse = folder.resolve("wide.root");
        try (FileChannel out = FileChannel.open(
                sparse, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(ByteBuffer.wrap(ends, 0, 1000));
            out.write(ByteBuffer.wrap(ends, 1000, ends.length - 1000), size - ends.length + 1000);
        }

        assertThat(size).isGreaterThan(1L << 32);
        try (RootFile file = Samples.open(sparse)) {
            assertColumns(file.tree("far/tree", ""), Map.of("x", k -> k));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TH2C", "TH2S", "TH2I", "TH2L", "TH2F", "TH2D"})
    void aHistogramHasItsEdgesAndNoOverflow(String name) {
        try (RootFile file = Samples.open("kinds.root")) {
            Histogram2D histogram = file.histogram(name, "");

            assertThat(histogram.xEdges()).containsExactly(0, 1, 3, 7);
            assertThat(histogram.yEdges()).containsExactly(-1, 0, 1);
            assertThat(Samples.cells(histogram)).containsExactly(-9, -8, -7, -19, -18, -17);
        }
    }

    @Test
    void aWrongNameListsThoseThatExist() {
        try (RootFile file = Samples.open("kinds.root");
                RootFile fields = Samples.open("fields.root")) {
            assertThatThrownBy(() -> file.tree(null, "name one"))
                    .hasMessageContainingAll("has 3 trees", "'Tuple/Inner/Kinds'", "'ntuple'", "; name one");
            assertThatThrownBy(() -> file.tree("kinds", ""))
                    .hasMessageContaining("there is no tree 'kinds'; choose from 'Tuple/Inner/Kinds', ");
            assertThatThrownBy(() -> file.tree("Tuple/Inner/Kinds", "").column("Flg"))
                    .hasMessageContaining("has no column 'Flg'; the nearest are 'flag', ");
            assertThatThrownBy(() -> file.histogram("ntuple", ""))
                    .hasMessageContaining("'ntuple' is of the class 'TNtupleD', not a TH2, TEfficiency or TProfile2D");
            assertThatThrownBy(() -> fields.histogram(null, ""))
                    .hasMessageContaining(
                            "has no TH2, TEfficiency or TProfile2D of two dimensions; it holds 'Kinds' of the class 'ROOT::RNTuple'");
        }
    }

    @Test
    void anUnfinishedFileSaysWhatHappenedToIt() throws IOException {
        byte[] whole = Files.readAllBytes(Samples.FOLDER.resolve("cycles.root"));
        Map<String, byte[]> cases = Map.of(
                "truncated: it has " + (whole.length - 1) + " of its " + whole.length,
                Arrays.copyOf(whole, whole.length - 1),
                "ends within its header",
                Arrays.copyOf(whole, 20),
                "is empty",
                new byte[0],
                "not a ROOT file",
                "s12,s13\n".getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, byte[]> each : cases.entrySet()) {
            Path file = Files.write(folder.resolve("bad.root"), each.getValue());
            assertThatThrownBy(() -> Samples.open(file)).hasMessageContainingAll("bad.root: ", each.getKey());
        }
        for (String name : List.of("unclosed.root", "unclosed-saved.root")) {
            assertThatThrownBy(() -> Samples.open(name)).hasMessageContaining("was not closed");
        }
        assertThatThrownBy(() -> Samples.open(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Samples.open("absent.root")).hasMessageContaining("no such file");
    }

    /** A job that reopens a file adds records after its end, and moves the end only when it closes it. */
    @Test
    void aRecordAfterTheEndShowsAnUnclosedUpdateButPaddingDoesNot() throws IOException {
        byte[] whole = Files.readAllBytes(Samples.FOLDER.resolve("cycles.root"));
        byte[] longer = Arrays.copyOf(whole, whole.length + 200);
        try (RootFile padded = Samples.open(Files.write(folder.resolve("padded.root"), longer))) {
            assertColumns(padded.tree(null, ""), Map.of("x", k -> k));
        }

        // The first record starts at byte 100, and has its own place 18 bytes further.
        ByteBuffer.wrap(longer).put(whole.length, whole, 100, 200).putInt(whole.length + 18, whole.length);
        Path updated = Files.write(folder.resolve("updated.root"), longer);
        assertThatThrownBy(() -> Samples.open(updated)).hasMessageContaining("was not closed");
    }

    @Test
    void onlyTheBasketsThatAreReachedAreRead() throws IOException {
        byte[] bytes = Files.readAllBytes(Samples.FOLDER.resolve("tree-zlib.root"));
        // Well inside the last basket of this branch.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("TBasket\7m2Minus") + 300] ^= 1;

        try (RootFile file = Samples.open(Files.write(folder.resolve("bad.root"), bytes))) {
            Tree tree = file.tree(null, "");
            Column damaged = tree.column("m2Minus");
            damaged.read(new double[100], 100);

            assertThat(Samples.values(tree, "m2Plus")).hasSize(600);
            assertThatThrownBy(() -> damaged.read(new double[500], 500))
                    .hasMessageContaining("the file is corrupt: a basket of the column 'm2Minus' of 'DecayTree'");
        }
    }
}
