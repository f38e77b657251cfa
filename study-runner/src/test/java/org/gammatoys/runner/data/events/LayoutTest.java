package org.gammatoys.runner.data.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.Tree;
import org.gammatoys.runner.table.RootTable;
import org.gammatoys.runner.table.RowReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({
        "mode, weight=-, 1",
        "Decay, weight=-, 1",
        "mode, mode=-, 0",
        "mode, weight=mode, 0",
        "model, weight=-, 0"
    })
    void aTreesColumnOfModesIsNotPassedOverInSilence(String column, String option, int warnings) throws IOException {
        RowReader table = new RootTable(InputFile.of(Path.of("b.root")), new Empty(List.of("s12", "s13", column)));
        assertThat(new Layout(
                                new Operands(table, 0),
                                Request.of(Columns.parse(option), Sample.B_PLUS),
                                any -> DalitzPlot.STANDARD)
                        .unusedChannels())
                .hasSize(warnings)
                .allMatch(sentence -> sentence.startsWith("b.root:tree: the column '" + column + "' is not used"));
    }

    private record Empty(List<String> columns) implements Tree {
        @Override
        public String name() {
            return "tree";
        }

        @Override
        public long entries() {
            return 0;
        }

        @Override
        public boolean has(String name) {
            return columns.contains(name);
        }

        @Override
        public boolean isArray(String name) {
            return false;
        }

        @Override
        public Column column(String name, List<Integer> indices) {
            return new Column(null, name, entries(), NumberType.FLOAT64, List.of());
        }
    }
}
