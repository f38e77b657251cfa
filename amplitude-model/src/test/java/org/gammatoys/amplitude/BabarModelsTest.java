package org.gammatoys.amplitude;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class BabarModelsTest {
    private static final Map<String, AmplitudeModel> MODELS =
            Stream.of("babar-2008", "babar-2008-kskk").collect(Collectors.toMap(name -> name, Models::builtIn));
    private static final Map<String, ModelIntegrals> INTEGRALS = new ConcurrentHashMap<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/babar-2008.csv", numLinesToSkip = 2)
    void matchesTheReferenceWithPions(double s12, double s13, double re, double im) {
        assertAmplitude("babar-2008", s12, s13, new Complex(re, im));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/babar-2008-kskk.csv", numLinesToSkip = 2)
    void matchesTheReferenceWithKaons(double s12, double s13, double re, double im) {
        assertAmplitude("babar-2008-kskk", s12, s13, new Complex(re, im));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/babar-fit-fractions.csv", numLinesToSkip = 2)
    void matchesTheReferenceFitFractions(String name, String component, double fraction) {
        assertThat(integrals(name).fitFractions().get(component)).isCloseTo(fraction, within(1e-4));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/babar-integrals.csv", numLinesToSkip = 2)
    void matchesTheReferenceIntegrals(String name, double area, double integral, double cpEvenFraction) {
        assertThat(Quadrature.forSmooth(model(name)).sumOfWeights()).isCloseTo(area, within(1e-6));
        assertThat(integrals(name).integral() / integral).isCloseTo(1, within(1e-4));
        assertThat(integrals(name).cpEvenFraction()).isCloseTo(cpEvenFraction, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"babar-2008", "babar-2008-kskk"})
    void isFiniteOnTheEdgeAndWellTabulated(String name) {
        Accuracy.assertFiniteOnTheEdge(model(name));
        assertThat(Accuracy.ofTable(model(name), integrals(name).integral())).isLessThan(1e-4);
    }

    @Test
    void everyRuleResolvesThePhi() {
        AmplitudeModel model = model("babar-2008-kskk");
        List<GridMap> maps =
                List.of(GridMap.of(model.plot(), List.of(new GridMap.Cell(1, 1, 1), new GridMap.Cell(1.07, 1.07, 2))));
        double exact = integrals("babar-2008-kskk").integral();
        assertThat(Accuracy.integral(model, Quadrature.forSmooth(model)) / exact)
                .isCloseTo(1, within(2e-5));
        assertThat(Accuracy.integral(model, Quadrature.forMaps(model, maps, false)) / exact)
                .isCloseTo(1, within(2e-5));
        assertThat(Accuracy.integral(model, Quadrature.forSteps(model)) / exact).isCloseTo(1, within(2e-4));
        assertThat(Accuracy.integral(model, Quadrature.forMaps(model, maps, true)) / exact)
                .isCloseTo(1, within(2e-4));
    }

    @Test
    void namesAreInAnyCaseAndAWrongOneGetsAdvice() {
        assertThat(Models.builtIn("BaBar-2008-KsKK").plot().mPi()).isEqualTo(0.493677);
        assertThatThrownBy(() -> Models.builtIn("babar-2009")).hasMessageContaining("babar-2008");
    }

    private static void assertAmplitude(String name, double s12, double s13, Complex expected) {
        assertThat(model(name).at(s12, s13).subtract(expected).abs() / expected.abs())
                .isLessThan(1e-8);
    }

    private static AmplitudeModel model(String name) {
        return requireNonNull(MODELS.get(name));
    }

    private static ModelIntegrals integrals(String name) {
        return INTEGRALS.computeIfAbsent(name, key -> ModelIntegrals.of(model(key)));
    }
}
