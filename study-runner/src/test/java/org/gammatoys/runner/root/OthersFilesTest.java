package org.gammatoys.runner.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from many versions of ROOT and from Geant4, against uproot's counts and sums. They are not ours to ship. */
class OthersFilesTest {
    private static final Path FOLDER = Path.of("../../shared/outside/root");

    @ParameterizedTest
    @ValueSource(strings = {"expected.csv", "expected-arrays.csv"})
    void everyColumnAndHistogramHasUprootsCountAndSum(String table) throws IOException {
        assumeTrue(Files.exists(FOLDER));
        List<String> rows = Files.readAllLines(FOLDER.resolve(table));
        assertThat(rows).hasSizeGreaterThan(9);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            try (RootFile file = Samples.open(FOLDER.resolve(cells[0]))) {
                double[] values = cells[2].isEmpty()
                        ? Samples.cells(file.histogram(cells[1], ""))
                        : Samples.values(file.tree(cells[1], ""), cells[2]);
                double sum = Double.parseDouble(cells[4]);
                assertThat(values).as(row).hasSize(Integer.parseInt(cells[3]));
                // The sums are printed with 12 digits. But uproot unpacks a Float16_t in single precision, and takes
                // 2^32
                // steps for 32 bits where ROOT takes one fewer; ArraysTest has ROOT's exact values.
                double precision =
                        cells[2].startsWith("float16") ? 0x1p-24 : cells[2].equals("double32_32") ? 1e-9 : 1e-11;
                assertThat(DoubleStream.of(values).sum()).as(row).isCloseTo(sum, within(precision * Math.abs(sum)));
            }
        }
    }
}
