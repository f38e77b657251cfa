package org.gammatoys.extractor.internal.mass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.mass.internal.MassForms;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.mass.internal.MassShape;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MassFitTest {
    private static final Interval RANGE = new Interval(5.2, 5.8);
    private static final double MEAN = 5.279;
    private static final double SIGMA = 0.014;
    private static final double SLOPE = -3.5;

    private final RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theWeightsSumToTheYieldAndAreThoseOfADirectCalculation(boolean floating) {
        Events plus = events(1500, 900);
        MassFit fit = MassFit.of(model(floating), plus, events(1300, 900));

        Map<String, Double> peak = fit.model().components().get(0).shape().parameters();
        NormalDistribution gauss = new NormalDistribution(peak.get("mean"), peak.get("sigma"));
        double slope = fit.model().components().get(1).shape().parameters().get("slope");
        DoubleUnaryOperator signal = m -> gauss.density(m) / gauss.probability(5.2, 5.8);
        DoubleUnaryOperator background = m -> slope * Math.exp(slope * (m - 5.2)) / Math.expm1(slope * 0.6);
        List<RealVector> densities = IntStream.range(0, plus.size())
                .mapToObj(i -> MatrixUtils.createRealVector(
                        new double[] {signal.applyAsDouble(plus.mass(i)), background.applyAsDouble(plus.mass(i))}))
                .toList();
        // Expectation and maximisation, which shares nothing with the fit.
        RealVector yields = MatrixUtils.createRealVector(new double[] {1000, 1000});
        for (int step = 0; step < 100; step++) {
            RealVector last = yields;
            yields = densities.stream()
                    .map(p -> p.ebeMultiply(last).mapDivide(p.dotProduct(last)))
                    .reduce(RealVector::add)
                    .orElseThrow();
        }
        RealVector best = yields;
        RealVector row = MatrixUtils.inverse(densities.stream()
                        .map(p -> p.mapDivide(p.dotProduct(best)))
                        .map(p -> p.outerProduct(p))
                        .reduce(RealMatrix::add)
                        .orElseThrow())
                .getRowVector(0);

        double sum = 0;
        for (int i = 0; i < plus.size(); i++) {
            assertThat(fit.weight(BCharge.PLUS, i))
                    .isCloseTo(row.dotProduct(densities.get(i)) / best.dotProduct(densities.get(i)), within(1e-6));
            sum += fit.weight(BCharge.PLUS, i);
        }
        assertThat(sum)
                .isCloseTo(fit.yieldIn(0, BCharge.PLUS).value(), within(1e-4))
                .isCloseTo(best.getEntry(0), within(1e-3));
    }

    /** A mean of N pulls is good to 1 / sqrt(N), and their width to 1 / sqrt(2 N). */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"150, 300", "15000, 60"})
    void itsPullsAreHonest(int signal, int toys) {
        Map<String, SummaryStatistics> pulls = new LinkedHashMap<>();
        Map<String, Double> truth =
                Map.of("yield", 2.0 * signal, "signal.mean", MEAN, "signal.sigma", SIGMA, "flat.slope", SLOPE);
        int warned = 0;
        for (int toy = 0; toy < toys; toy++) {
            MassFit fit = MassFit.of(model(true), events(signal, signal), events(signal, signal));
            Map<String, MassFit.Value> values = new LinkedHashMap<>(fit.parameters());
            values.put("yield", fit.total(0));
            values.forEach((name, own) -> pulls.computeIfAbsent(name, any -> new SummaryStatistics())
                    .addValue((own.value() - truth.get(name)) / own.error()));
            warned += fit.warnings("").size();
        }

        assertThat(warned).isLessThan(2);
        assertThat(pulls).hasSize(4).allSatisfy((name, pull) -> {
            assertThat(pull.getMean()).as(name).isCloseTo(0, within(3.5 / Math.sqrt(toys)));
            assertThat(pull.getStandardDeviation()).as(name).isCloseTo(1, within(3.5 / Math.sqrt(2 * toys)));
        });
    }

    @Test
    void aBackgroundThatIsAbsentLeavesWeightsOfOne() {
        MassFit fit = MassFit.of(model(false), events(400, 0), events(400, 0));

        assertThat(fit.total(1).value()).isLessThan(3);
        assertThat(IntStream.range(0, 300)
                        .mapToDouble(i -> fit.weight(BCharge.MINUS, i))
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.02));
    }

    private static MassModel model(boolean floating) {
        Map<String, Double> peak = new LinkedHashMap<>();
        peak.put("mean", floating ? MEAN + 0.004 : MEAN);
        peak.put("sigma", floating ? 1.3 * SIGMA : SIGMA);
        return new MassModel(
                RANGE,
                List.of(
                        new MassModel.Component(
                                "signal",
                                new MassShape(
                                        MassForms.GAUSSIAN, peak, floating ? List.of("mean", "sigma") : List.of()),
                                1,
                                List.of()),
                        new MassModel.Component(
                                "flat",
                                new MassShape(
                                        MassForms.exponential(RANGE.middle()),
                                        Map.of("slope", floating ? -1 : SLOPE),
                                        floating ? List.of("slope") : List.of()),
                                1,
                                List.of())));
    }

    private Events events(double signal, double background) {
        long peak = random.nextPoisson(signal);
        long all = peak + (background > 0 ? random.nextPoisson(background) : 0);
        Events.Builder events = new Events.Builder(0);
        for (int i = 0; i < all; i++) {
            events.add(1, 1);
        }
        return events.build()
                .withMasses(i -> i < peak
                        ? random.nextGaussian(MEAN, SIGMA)
                        : 5.2 + Math.log1p(random.nextUniform(0, 1) * Math.expm1(SLOPE * 0.6)) / SLOPE);
    }
}
