package org.gammatoys.runner.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class HistogramTest {
    @Test
    void valuesBeyondTheAxisAreNotedOnThePlotItself() throws IOException {
        assertThat(drawn(0.5, 7)).isNotEqualTo(drawn(0.5));
        assertThat(drawn(0.5, 7, 8)).isNotEqualTo(drawn(0.5, 7));
    }

    private static byte[] drawn(double... values) throws IOException {
        Bins bins = new Bins(0, 1, 3);
        return new Histogram(new Titles("t", "x", "y"), bins)
                .add("toys", bins.counts(values))
                .noteBeyond(values)
                .draw()
                .png();
    }
}
