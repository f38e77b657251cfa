package org.gammatoys.runner.data.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas and cuts on ROOT's arrays, aliases, friends and weights. The macros beside the files say what they hold. */
class FormulasOfTreesTest {
    private static final Path TREES = Path.of("src/test/resources/root").toAbsolutePath();

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            s12: 0.8 + matrix[1][2] / 1e4 @ 300 @
            s12: 0.8 + counted[0] / 1e4 @ 225 @ entry 0: 75 entries are left out because their array is too short for 'counted[0]'
            s12: 0.8 + counted[0] / 1e4; cut: isfinite(counted[0]) @ 225 @
            s12: 0.8 + counted[0] / 1e4; cut: s23 > 0 @ 225 @ 75 entries are left out because their array is too short for 's23'
            s12: 0.8 + Alt$(counted[0], 0) / 1e4 @ 300 @
            S12; weight: vector[2] @ 75 @ 225 entries are left out
            S12; cut: vector[1] > 100 || fixed[0] < 50 @ 124 @ 150 entries are left out
            S12; cut: Entry$ % 4 > 1 && vector[1] > 100 @ 100 @
            S12; cut: Alt$(ids[0], 0) != 1152921504606846977 @ 299 @
            """)
    void anEntryThatLacksAnElementIsCounted(String keys, int events, @Nullable String warning) throws IOException {
        for (String file : new String[] {"arrays.root:arrays", "collections.root"}) {
            EventFiles.Loaded loaded =
                    read(file, "s13: 2 + fixed[1] / 1e4; " + keys.replace("S12", "s12: 0.8 + fixed[0] / 1e4"));
            assertThat(plus(loaded).size()).isEqualTo(events);
            assertThat(loaded.warnings())
                    .hasSize(warning == null ? 0 : 1)
                    .allMatch(text -> text.contains(String.valueOf(warning)));
        }
    }

    @Test
    void theCommandLineTakesElements() {
        EventFiles.Loaded loaded = new EventFiles(
                        Models.builtIn(), Columns.parse("s12=0.8+fixed[0]/1e4,s13=2+fixed[1]/1e4,weight=matrix[1][2]"))
                .add(TREES.resolve("arrays.root"), "arrays", Sample.B_PLUS)
                .finish();
        assertThat(plus(loaded).weight(7)).isEqualTo(7 + 1 / 4.0 + 2 / 16.0);
        assertThat(loaded.sources().get(0).unused()).contains("vector").doesNotContain("fixed", "matrix");
    }

    @ParameterizedTest
    @CsvSource({"counted, counted[0]", "n[0], 'n'", "fixed[3], fixed"})
    void whatIsNoElementIsRefused(String cut, String named) {
        assertThatThrownBy(
                        () -> read("arrays.root:arrays", "s12: 0.8 + n / 1e4; s13: 2 + n / 1e4; cut: " + cut + " > 0"))
                .hasMessageContaining(named);
    }

    @ParameterizedTest
    @CsvSource({"-sw, 3", "-f.sw, 3", "-signal, 3", "-twice / 4, 0.5", "-near, 2"})
    void friendsAndAliasesGiveWeightsWhichTheTreesOwnMultiplies(String weight, double factor) throws IOException {
        EventFiles.Loaded loaded = read(
                "friends.root:main", "s12: 0.8 + x / 1e4; s13: 2 + twice / 1e4; cut: twice < 20; weight: " + weight);
        assertThat(plus(loaded).size()).isEqualTo(10);
        assertThat(plus(loaded).weight(7)).isEqualTo(7 * factor);
        assertThat(plus(loaded).s13(7)).isCloseTo(2.0014, within(1e-12));
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void aTreeOfSidebandsIsSubtracted() throws IOException {
        String point = "s12: 0.8 + x / 1e4; s13: 2 + x / 1e4; ";
        EventFiles.Loaded loaded = read(
                "friends.root:same",
                point + "weight: 1 | file: " + TREES.resolve("friends.root") + ":main; sample: B+; " + point
                        + "weight: 1; cut: x < 30");
        assertThat(loaded.sources().get(1).isWeighted()).isTrue();
        assertThat(loaded.sources()
                        .get(1)
                        .cutFlow()
                        .orElseThrow()
                        .samples()
                        .get(0)
                        .sumOfWeights())
                .isEqualTo(-30);
        assertThat(read("friends.root:main", point + "weight: -1").warnings())
                .singleElement()
                .asString()
                .contains("is multiplied by -1");
    }

    @Test
    void theCommandLineTakesAnAliasAndAFriendsFullName() {
        for (String name : new String[] {"signal", "g.deep"}) {
            Events events =
                    plus(new EventFiles(Models.builtIn(), Columns.parse("s12=0.8+x/1e4,s13=2+x/1e4,weight=" + name))
                            .add(TREES.resolve("friend-weights.root"), "weights", Sample.B_PLUS)
                            .finish());
            assertThat(events.weight(1)).isEqualTo(name.equals("signal") ? 3 : 4);
        }
    }

    private EventFiles.Loaded read(String file, String keys) throws IOException {
        return DataTest.read(folder, "file: " + TREES + "/" + file + "; sample: B+; " + keys);
    }

    private static Events plus(EventFiles.Loaded loaded) {
        return loaded.data().get(Sample.B_PLUS);
    }
}
