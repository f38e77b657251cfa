package org.gammatoys.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;

/** Compares a cost's derivatives with finite differences. */
public final class Derivatives {
    private Derivatives() {}

    /** Each parameter steps by a thousandth of the error that it would have if the others were fixed. */
    public static void assertRight(Cost cost, ToDoubleFunction<String> point) {
        double[] at = cost.parameters().stream().mapToDouble(point).toArray();
        Expansion here = cost.at(at);
        assertThat(here.value()).isFinite();
        double[] scales = IntStream.range(0, at.length)
                .mapToDouble(k -> Math.min(1, 1 / Math.sqrt(Math.abs(here.hessian()[k][k]))))
                .toArray();
        for (int k = 0; k < at.length; k++) {
            double step = 1e-3 * scales[k];
            double[] moved = at.clone();
            moved[k] = at[k] + step;
            Expansion up = cost.at(moved);
            moved[k] = at[k] - step;
            Expansion down = cost.at(moved);
            String name = cost.parameters().get(k);
            assertThat(here.gradient()[k])
                    .as("the slope in %s", name)
                    .isCloseTo(
                            (up.value() - down.value()) / (2 * step),
                            within(1e-4 * (Math.abs(here.gradient()[k]) + 1 / scales[k])));
            for (int j = 0; j < at.length; j++) {
                assertThat(here.hessian()[k][j])
                        .as(
                                "the curvature in %s and %s",
                                name, cost.parameters().get(j))
                        .isCloseTo(
                                (up.gradient()[j] - down.gradient()[j]) / (2 * step),
                                within(1e-4 * (Math.abs(here.hessian()[k][j]) + 1 / (scales[k] * scales[j]))));
            }
        }
    }
}
