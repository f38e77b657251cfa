package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinnedGridTest {
    @ParameterizedTest
    @CsvSource({"S12, S13, 0.01, 3", "S12, S13, 0.0075, 4", "S12, S13, 0.05, 1", "S13, S12, 0.01, 3"})
    void itsCountsAreThoseOfTheWholeGridAtTheNodesThatItKeeps(Axis first, Axis second, double spacing, int step) {
        Cumulative method = Cumulative.of(Lattice.quadrantOf(new Parameters(150, 60, 0.9)))
                .withAxes(first, second)
                .withSpacing(spacing);
        Counter whole = new Counter(method.settings, Fixtures.ASSUMPTIONS);
        Counter thinned = whole.thinned();
        List<BinnedSample> samples = whole.samples(Fixtures.observe(
                Fixtures.changed(Fixtures.REFERENCE, events -> events.reweighted(i -> i % 4 - 0.5))));
        int last = whole.grid.rows() - 1;

        assertThat(thinned.grid.rows() - 1).isEqualTo((last + step - 1) / step);
        Counts all = samples.get(0).counts();
        Counts kept = thinned.thin(samples).get(0).counts();
        for (int u = 0; u < kept.even.length; u++) {
            int row = Math.min(last, step * u);
            int[] columns = IntStream.range(0, kept.even[u].length)
                    .map(v -> Math.min(last, step * v))
                    .toArray();
            for (int v = 0; v < columns.length; v++) {
                assertThat(new float[] {kept.even[u][v], kept.odd[u][v]})
                        .containsExactly(all.even[row][columns[v]], all.odd[row][columns[v]]);
            }
        }
    }
}
