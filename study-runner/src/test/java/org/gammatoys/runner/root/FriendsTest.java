package org.gammatoys.runner.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.runner.root.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is stored with a tree, against what friends.C wrote. */
class FriendsTest {
    @TempDir
    private Path folder;

    private static void assertValues(Tree tree, IntToDoubleFunction value, String... names) {
        for (String name : names) {
            assertThat(Samples.values(tree, name))
                    .as(name)
                    .containsExactly(IntStream.range(0, 100).mapToDouble(value).toArray());
        }
    }

    private Path copy(String name, String to) throws IOException {
        Files.createDirectories(folder.resolve(to).resolveSibling(""));
        return Files.copy(Samples.FOLDER.resolve(name), folder.resolve(to));
    }

    @Test
    void friendsAndTheirFriendsGiveTheirColumnsAndAliases() {
        try (RootFile file = Samples.open("friends.root")) {
            Tree tree = file.tree("main", "");

            assertThat(tree.columns()).containsExactly("x", "near", "sw", "deep");
            assertValues(tree, k -> k, "x", "main.x");
            assertValues(tree, k -> 2 * k, "near", "same.near", "same.x");
            assertValues(tree, k -> 3 * k, "sw", "f.sw", "f.x", "weights.sw");
            assertValues(tree, k -> 4 * k, "deep", "g.deep", "f.g.x", "f.deep");
            assertThat(tree.has("same.sw")).isFalse();
            assertThat(tree.aliases()).isEqualTo(Map.of("twice", "2*x", "signal", "sw"));
            assertThat(tree.weight()).isEqualTo(-1);
            assertThat(tree.warnings()).isEmpty();
        }
    }

    @Test
    void aFriendIsFoundInItsParentsDirectoryAndMayBefriendIt() {
        try (RootFile file = Samples.open("friends.root")) {
            Tree tree = file.tree("dir/one", "");

            assertValues(tree, k -> 2 * k, "other");
            assertThat(tree.warnings()).isEmpty();
        }
    }

    @Test
    void anIndexPutsAFriendsEntriesInTheTreesOrder() {
        try (RootFile file = Samples.open("friends.root")) {
            assertValues(file.tree("indexed", ""), k -> k / 2.0, "shuffled");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "shorter | has 99 entries for the tree's 100",
                "longer | has 101 entries for the tree's 100",
                "gap | has no entry with the values of the tree's entry 99",
                "repeated | has several entries with the values of the tree's entry 0",
                "formula | only if it is made of plain columns"
            })
    void aFriendWhoseEntriesCannotBeMatchedIsRefusedOnlyIfItIsUsed(String name, String cause) {
        try (RootFile file = Samples.open("friends.root")) {
            Tree tree = file.tree("indexed", "");

            assertThat(tree.warnings()).isEmpty();
            assertThatThrownBy(() -> tree.column(name))
                    .hasMessageContainingAll("the friend '" + name + "' of 'indexed'", cause);
        }
    }

    @Test
    void aFriendThatCannotBeOpenedIsNamed() throws IOException {
        Path alone = copy("friends.root", "friends.root");
        for (String cause : List.of("there is no file friend-weights.root", "this is not a ROOT file")) {
            try (RootFile file = Samples.open(alone)) {
                Tree tree = file.tree("main", "");

                assertThat(tree.warnings())
                        .singleElement()
                        .asString()
                        .startsWith(alone + ": the friend 'weights' of 'main' cannot be opened")
                        .contains(cause);
                assertThat(tree.has("sw")).isFalse();
                assertValues(tree, k -> 2 * k, "near");
            }
            Files.writeString(folder.resolve("friend-weights.root"), "some text");
        }
    }

    @Test
    void aFriendIsSoughtBesideItsTreeWithAWarningIfThatIsAGuess() throws IOException {
        copy("friend-weights.root", "out/friend-weights.root");
        try (RootFile file = Samples.open(copy("friends.root", "out/renamed.root"))) {
            Tree fromAbove = file.tree("fromAbove", "");
            Tree moved = file.tree("moved", "");

            assertValues(fromAbove, k -> 3 * k, "sw");
            assertValues(moved, k -> 3 * k, "sw");
            assertThat(fromAbove.warnings()).isEmpty();
            assertThat(moved.warnings())
                    .singleElement()
                    .asString()
                    .contains("is stored as /tmp/gone/friend-weights.root", "is read in its place");
        }
    }

    @Test
    void whatIsNotAppliedIsWarnedOfOrRefused() {
        try (RootFile file = Samples.open("lists.root")) {
            assertThat(file.tree("tree", "").warnings())
                    .satisfiesExactly(
                            warning -> assertThat(warning).contains("'entries', 'events', which is not applied"),
                            warning ->
                                    assertThat(warning).contains("the friend 'scaled' of 'tree' has the weight 0.5"));
            assertThatThrownBy(() -> file.tree("chain", ""))
                    .hasMessageContainingAll(
                            "'chain' is a TChain", "'friends.root:main', 'friend-weights.root:weights'");
        }
    }
}
