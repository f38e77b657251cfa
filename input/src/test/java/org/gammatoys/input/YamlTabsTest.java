package org.gammatoys.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTabsTest {
    private static final String CLEAN = """
        seed: 7 # a remark
        truth: { gamma: 70, rB: [ 0.1, 0.2 ] }
        base: &shared
          bins: 8
        estimators:
          - name: 'a'
            <<: *shared
          - { name: "b" }
        """;

    @TempDir
    private Path folder;

    @Test
    void aTabMayStandForAnySpaceThatOnlySeparates() throws IOException {
        String expected = YamlWriter.write(read(CLEAN));
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            String text = Pattern.compile("(?<=[^\\s-]) ")
                    .matcher(CLEAN)
                    .replaceAll(space -> List.of(" ", "\t", " \t", "\t\t ").get(random.nextInt(4)));
            assertThat(YamlWriter.write(read(trial % 2 == 0 ? text : text.replace("\n", "\r\n"))))
                    .as(text)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a:\n-\t1\n-\t2\n",
                "a: [1,\n\t2]\n",
                "\t\n\t# a remark\na\t:\t[1, 2]\t\n",
                "# \uD83D\uDE00\n---\t\na:\t# why\n  - 1\n\t\n  - 2"
            })
    void soMayOneThatIndentsNothing(String text) throws IOException {
        assertThat(YamlWriter.write(read(text))).isEqualTo(YamlWriter.write(read("a: [1, 2]")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:\t'x\ty'", "a:\t\"x\ty\"", "a:\tx\ty", "a:\t|-\n  x\ty"})
    void aTabInsideAValueStays(String text) throws IOException {
        assertThat(YamlWriter.write(read(text))).isEqualTo(YamlWriter.write(read("a: \"x\\ty\"")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:\n\tb: 1\n", "a:\n  \tb: 1\n", "a:\r\n\t- 1\r\n"})
    void aTabThatIndentsIsRefusedWithItsLine(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("s.yaml:2", "spaces, not tabs");
    }

    private Node.Mapping read(String text) throws IOException {
        return (Node.Mapping) YamlReader.read(InputFile.of(Files.writeString(folder.resolve("s.yaml"), text)));
    }
}
