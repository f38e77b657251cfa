package org.gammatoys.runner.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gammatoys.runner.root.Samples.LACKS;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The elements of arrays, and packed numbers, against what arrays.C wrote. */
class ArraysTest {
    private static final int ENTRIES = 300;

    private static double value(int entry, int i, int j) {
        return entry + i / 4.0 + j / 16.0;
    }

    /** Element i of an array whose length is the entry's number modulo 4. */
    private static IntToDoubleFunction counted(int i, IntToDoubleFunction value) {
        return k -> i < k % 4 ? value.applyAsDouble(k) : LACKS;
    }

    private static double[] all(IntToDoubleFunction value) {
        return IntStream.range(0, ENTRIES).mapToDouble(value).toArray();
    }

    private static void assertValues(Tree tree, String element, IntToDoubleFunction value) {
        assertThat(Samples.values(tree, element)).as(element).containsExactly(all(value));
    }

    private static void assertElements(Tree tree, List<String> varying, String matrix) {
        for (int i : List.of(0, 1, 2, 3, Integer.MAX_VALUE)) {
            varying.forEach(name -> assertValues(tree, name + "[" + i + "]", counted(i, k -> value(k, i, 0))));
        }
        for (int cell = 0; cell < 6; cell++) {
            int i = cell / 3;
            int j = cell % 3;
            assertValues(tree, matrix + "[" + i + "][" + j + "]", k -> value(k, i, j));
        }
    }

    @ParameterizedTest
    @CsvSource({"arrays.root,arrays", "arrays.root,kept", "arrays.root,withoutOffsets", "collections.root,arrays"})
    void eachElementIsReadOrLacking(String name, String path) {
        try (RootFile file = Samples.open(name)) {
            Tree tree = file.tree(path, "");

            assertElements(tree, List.of("counted", "vector", "rvec"), "matrix");
            assertValues(tree, "fixed[2]", k -> value(k, 2, 0));
            assertValues(tree, "flags[1]", counted(1, k -> k % 3 == 1 ? 1 : 0));
            for (int cell = 0; cell < 8; cell++) {
                int i = cell / 2;
                int j = cell % 2;
                String indices = "[" + i + "][" + j + "]";
                assertValues(tree, "rows" + indices, counted(i, k -> value(k, i, j)));
                assertValues(tree, "nested" + indices, counted(i, k -> j < (k + i) % 3 ? value(k, i, j) : LACKS));
            }
            Column ids = tree.column("ids", List.of(1));
            ids.read(new double[4], 4);
            assertThat(ids.bits(3)).isEqualTo((1L << 60) + 4);
        }
    }

    @Test
    void aLeafListMayHoldItsOwnCounterAndAnArrayOneElement() {
        try (RootFile file = Samples.open("arrays.root")) {
            Tree tree = file.tree("arrays", "");

            assertElements(tree, List.of("list.x"), "matrix");
            assertValues(tree, "list.m", k -> k % 4);
            assertValues(tree, "one[0]", k -> k);
        }
    }

    @Test
    void theMembersOfASplitObjectMayBeArraysOrPacked() {
        try (RootFile file = Samples.open("arrays.root")) {
            Tree tree = file.tree("objects", "");

            assertElements(tree, List.of("counted", "vector", "tracks.pt"), "matrix");
            assertValues(tree, "tracks.hits[2][1]", counted(2, k -> k + 2));
            assertValues(tree, "plain", k -> k);
            assertValues(tree, "pair[1]", k -> 1 - k);
            // Half a step of 2 pi / 2^20.
            assertThat(Samples.values(tree, "angle")).containsExactly(all(k -> k / 100.0), within(Math.PI / (1 << 20)));
        }
    }

    @Test
    void anRNTuplesCollectionMayHoldRecordsOrBeAddedLate() {
        try (RootFile file = Samples.open("collections.root")) {
            Tree tree = file.tree(null, "");

            assertElements(tree, List.of("tracks.pt"), "matrix");
            assertValues(tree, "tracks.hits[2][1]", counted(2, k -> k + 2));
            assertValues(tree, "late[1]", counted(1, k -> k < 150 ? LACKS : value(k, 1, 0)));
            assertValues(tree, "lateFixed[1]", k -> k < 150 ? 0 : value(k, 1, 0));
        }
    }

    /** The values are multiples of 1/16, which each packing holds exactly, but for the odd steps of 32 bits. */
    @Test
    void packedNumbersAreReadWithAndWithoutARange() {
        try (RootFile file = Samples.open("arrays.root")) {
            Tree tree = file.tree("packed", "");

            for (String name : List.of("d", "dBits", "dMantissa", "f", "fBits", "fMantissa")) {
                assertValues(tree, name, k -> k / 2.0 - 75);
            }
            assertThat(Samples.values(tree, "dRange")).containsExactly(all(k -> k / 2.0 - 75), within(128 / 0x1p32));
            for (String name : List.of("d", "f")) {
                assertValues(tree, name + "Fixed[2]", k -> value(k, 2, 0) / 2 - 75);
                assertValues(tree, name + "Counted[1]", counted(1, k -> value(k, 1, 0) / 2 - 75));
            }
            assertValues(tree, "dMatrix[1][0]", k -> value(k, 1, 0) / 2 - 75);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"arrays.root", "collections.root"})
    void aWrongIndexIsToldWhatWouldBeRight(String name) {
        try (RootFile file = Samples.open(name)) {
            Tree tree = file.tree("arrays", "");

            assertThat(List.of(tree.isArray("vector"), tree.isArray("words"), tree.isArray("absent")))
                    .containsExactly(true, false, false);
            assertThatThrownBy(() -> Samples.values(tree, "matrix[1]"))
                    .hasMessageContaining("is an array of 2 dimensions; name one element, as in matrix[0][0]");
            assertThatThrownBy(() -> Samples.values(tree, "vector[0][0]")).hasMessageEndingWith("as in vector[0]");
            assertThatThrownBy(() -> Samples.values(tree, "fixed[3]"))
                    .hasMessageContaining("has no element [3]; its index runs from 0 to 2");
            assertThatThrownBy(() -> Samples.values(tree, "rows[0][2]"))
                    .hasMessageContaining("index number 2 runs from 0 to 1");
            assertThatThrownBy(() -> Samples.values(tree, "words[0]")).hasMessageContaining("is not supported");
        }
    }
}
