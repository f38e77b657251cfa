package org.gammatoys.runner.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import org.junit.jupiter.api.Test;

class RegionsTest {
    @Test
    void aParaboloidGivesItsEllipse() {
        double[][] rises = new double[41][41];
        for (int i = 0; i < rises.length; i++) {
            for (int j = 0; j < rises.length; j++) {
                rises[i][j] = (i - 20.3) * (i - 20.3) / 25 + (j - 18.0) * (j - 18.0) / 9;
            }
        }
        Path2D inside = new Path2D.Double();
        Path2D outline = new Path2D.Double();
        Regions.trace(rises, 2, inside, outline);
        assertThat(outline.getBounds2D().getMinX()).isCloseTo(10.3, within(0.01));
        assertThat(outline.getBounds2D().getMaxY()).isCloseTo(24, within(0.01));
        assertThat(inside.contains(20.5, 18.5)).isTrue();
        assertThat(inside.contains(28.5, 22.5)).isFalse();
    }
}
