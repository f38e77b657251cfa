package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.internal.search.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinnedGridTest {
    private static final Cumulative METHOD = Cumulative.of(Lattice.quadrantOf(new Parameters(150, 60, 0.9)));

    @ParameterizedTest
    @CsvSource({"S12, S13, 0.01", "S12, S13, 0.0075", "S12, S13, 0.05", "S13, S12, 0.01", "S23, PHASE, 0.01"})
    void itsCountsAreThoseOfTheWholeGridAtTheNodesThatItKeeps(Axis first, Axis second, double spacing) {
        Counter whole =
                new Counter(METHOD.withAxes(first, second).withSpacing(spacing).settings, Fixtures.ASSUMPTIONS, 0);
        Counter thinned = whole.thinned(Fixtures.ASSUMPTIONS);
        List<BinnedSample> samples = whole.samples(Fixtures.observe(
                Fixtures.changed(Fixtures.REFERENCE, events -> events.reweighted(i -> i % 4 - 0.5))));
        int[] rows = new int[thinned.grid.rows()];
        int[] columns = new int[thinned.grid.columns()];
        IntStream.range(0, whole.grid.rows())
                .forEach(u -> rows[thinned.grid.nextTo(new Field.Node(u, 0, 0)).u()] = u);
        IntStream.range(0, whole.grid.columns())
                .forEach(v ->
                        columns[thinned.grid.nextTo(new Field.Node(0, v, 0)).v()] = v);
        assertThat(List.of(rows.length, columns.length))
                .allSatisfy(nodes -> assertThat(nodes).isBetween(40, 66));

        Counts all = samples.get(0).counts();
        Counts kept = thinned.thin(samples).get(0).counts();
        for (int u = 0; u < kept.even.length; u++) {
            for (int v = 0; v < kept.even[u].length; v++) {
                assertThat(new float[] {kept.even[u][v], kept.odd[u][v]})
                        .containsExactly(all.even[rows[u]][columns[v]], all.odd[rows[u]][columns[v]]);
            }
        }
    }

    /** Evenly spaced rows would crowd the events into those on the K*. */
    @Test
    void noRowHoldsManyOfTheEvents() {
        Counter whole = new Counter(METHOD.settings, Fixtures.ASSUMPTIONS, 0);
        float[][] even = whole.thinned(Fixtures.ASSUMPTIONS)
                .thin(whole.samples(Fixtures.observe(Fixtures.REFERENCE)))
                .get(2)
                .counts()
                .even;
        float[] below = even[even.length - 1];
        for (int v = 1; v < below.length; v++) {
            assertThat((below[v] - below[v - 1]) / below[below.length - 1]).isLessThan(0.05f);
        }
    }
}
