package org.gammatoys.extractor.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Quantity;
import org.junit.jupiter.api.Test;

class UserFunctionsTest {
    private static final List<PlotFunction> MONOMIALS = List.of(
            of((c, s, u) -> c),
            of((c, s, u) -> s),
            of((c, s, u) -> u),
            of((c, s, u) -> c * s),
            of((c, s, u) -> c * u),
            of((c, s, u) -> s * u),
            of((c, s, u) -> c * c),
            of((c, s, u) -> s * s),
            of((c, s, u) -> u * u));

    private interface OfPhases {
        double at(double c, double s, double u);
    }

    @Test
    void anyListWithTheSameSpanGivesTheSameFit() {
        Estimate twin = free(Basis.optimal());
        List<PlotFunction> mixed = new ArrayList<>(List.of(
                of((c, s, u) -> 7),
                of((c, s, u) -> 0),
                of((c, s, u) -> c * c + s * s + u * u),
                of((c, s, u) -> 1e-9 * (c + s)),
                of((c, s, u) -> 1e9 * u * u + 1e10)));
        mixed.addAll(MONOMIALS.subList(2, 8));
        for (List<PlotFunction> functions : List.of(MONOMIALS, mixed)) {
            Estimate typed = free(Basis.of(functions));
            for (Quantity quantity :
                    List.of(Quantity.GAMMA, Quantity.GAMMA_ERROR, Quantity.R_B, Quantity.STATISTIC, Quantity.NDF)) {
                assertThat(typed.get(quantity)).as(quantity.key()).isCloseTo(twin.get(quantity), within(1e-3));
            }
        }
    }

    @Test
    void uselessFunctionsAreRefused() {
        assertThatThrownBy(() -> free(Basis.of(List.of(of((c, s, u) -> c), of((c, s, u) -> s * s)))))
                .hasMessageContaining("too few");
        assertThatThrownBy(() -> free(Basis.of(List.of(of((c, s, u) -> c), of((c, s, u) -> Math.sqrt(s))))))
                .hasMessageContaining("function 2 is not finite");
    }

    @Test
    void aValueThatIsNotFiniteAtAnEventFailsTheFit() {
        double trap = Fixtures.REFERENCE.get(Sample.B_MINUS).s12(7);
        List<PlotFunction> functions = new ArrayList<>(MONOMIALS);
        functions.add((points, out) -> Arrays.setAll(out, k -> points.s12()[k] == trap ? Double.NaN : points.s12()[k]));
        assertThat(free(Basis.of(functions)).reason()).contains("not finite");
    }

    private static Estimate free(Basis basis) {
        return Fixtures.estimate(Moments.of(basis, Moments.Phases.FREE), Fixtures.REFERENCE);
    }

    private static PlotFunction of(OfPhases function) {
        return (points, out) -> Arrays.setAll(out, k -> function.at(points.c()[k], points.s()[k], points.u()[k]));
    }
}
