package org.gammatoys.runner.data.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingFriendTest {
    private static final String ITEM = "file: friends.root:main; sample: B+; s12: 0.8 + x / 1e4; s13: 2 + x / 1e4; ";
    private static final String CAUSE = "the friend 'weights' of 'main' cannot be opened";

    @TempDir
    private Path folder;

    @Test
    void itIsNamedWhetherOrNotItsColumnsAreAskedFor() throws IOException {
        Files.copy(Path.of("src/test/resources/root/friends.root"), folder.resolve("friends.root"));

        assertThat(DataTest.read(folder, ITEM + "weight: -1").warnings()).anyMatch(text -> text.contains(CAUSE));
        assertThatThrownBy(() -> DataTest.read(folder, ITEM + "weight: sw"))
                .hasMessageContainingAll("has no column 'sw'", CAUSE, "friend-weights.root");
    }
}
