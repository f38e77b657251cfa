package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.input.Choices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CumulativeTest {
    private static final Lattice PAPER_LATTICE =
            new Lattice(new Lattice.Steps(91, 179, 2), new Lattice.Steps(1, 89, 2), new Lattice.Steps(0.8, 1, 0.01));
    private static final Lattice EVEN_DEGREES =
            new Lattice(new Lattice.Steps(90, 180, 2), new Lattice.Steps(0, 90, 2), new Lattice.Steps(0.8, 1, 0.02));
    private static final DataSet NOISE_FREE = Fixtures.noiseFree(Fixtures.PAPER);

    @ParameterizedTest
    @CsvFileSource(resources = "/events-expected.csv", numLinesToSkip = 1)
    void reproducesTheReferenceMinima(
            String ordering,
            String statistic,
            String mirror,
            boolean balance,
            String normalisation,
            double gamma,
            double deltaB,
            double rB,
            double minimum) {
        Estimate estimate = Fixtures.estimate(
                Cumulative.of(PAPER_LATTICE)
                        .withOrderings(List.of(Choices.of(Ordering.values(), Ordering::key)
                                .find(ordering)
                                .orElseThrow()))
                        .withStatistic(
                                Choices.of(Statistic.values()).find(statistic).orElseThrow())
                        .withMirror(Choices.of(Mirror.values()).find(mirror).orElseThrow())
                        .withBalance(balance)
                        .withNormalisation(
                                normalisation.equals("fixed")
                                        ? new Normalisation.Measured(0.598, 0.5525)
                                        : new Normalisation.CpEvenFraction(0.5441, 0)),
                Fixtures.REFERENCE);
        assertThat(estimate.parameters()).isEqualTo(new Parameters(gamma, deltaB, rB));
        assertThat(estimate.get(Quantity.STATISTIC)).isCloseTo(minimum, withinPercentage(1e-3));
    }

    @Property(tries = 150, seed = "1")
    void theSearchEqualsTheFullScan(
            @ForAll long seed,
            @ForAll Ordering ordering,
            @ForAll Statistic statistic,
            @ForAll Mirror mirror,
            @ForAll boolean balance,
            @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        DataSet data = Fixtures.changed(Fixtures.REFERENCE, events -> {
            Events slice = Fixtures.slice(events, random.nextInt(2000), random.nextInt(30, 300));
            return weighted ? slice.reweighted(i -> random.nextInt(-1, 8) / 4.0) : slice;
        });
        double spacing = random.nextDouble(0.07, 0.3);
        Lattice lattice =
                new Lattice(angles(random), angles(random), new Lattice.Steps(0, random.nextDouble(1.5), 0.1));
        Estimate found = Fixtures.estimate(
                Cumulative.of(lattice)
                        .withOrderings(List.of(ordering))
                        .withStatistic(statistic)
                        .withMirror(mirror)
                        .withBalance(balance)
                        .withSpacing(spacing),
                data);
        FullScan scan = new FullScan(data, ordering, mirror, statistic, balance, Fixtures.ASSUMPTIONS.kappa(), spacing);
        assertThat(found.get(Quantity.STATISTIC)).isCloseTo(scan.minimum(lattice), withinPercentage(1e-7));
        assertThat(scan.at(found.parameters())).isCloseTo(scan.minimum(lattice), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"S12, S13", "S13, S12", "S23, DIFFERENCE", "SUM, DIFFERENCE", "PHASE, ASYMMETRY", "COS, SIN", "S12, COS"
    })
    void noiseFreeCountsGiveTheTruthInEveryOrdering(Axis first, Axis second) {
        for (Statistic statistic : Statistic.values()) {
            Method method = Cumulative.of(EVEN_DEGREES)
                    .withOrderings(List.of(Ordering.values()))
                    .withAxes(first, second)
                    .withStatistic(statistic);
            assertThat(method.prepare(Fixtures.ASSUMPTIONS).estimate(Fixtures.observe(NOISE_FREE)))
                    .hasSize(4)
                    .allSatisfy(estimate -> Fixtures.assertNear(estimate, Fixtures.PAPER, 0, 0));
        }
    }

    /**
     * At a spacing of 0.11, a replica's search reads every row, so the errors are equal. At 0.04 it skips rows, which run the other way
     * on swapped axes. That must move the error by less than its own noise, 1/sqrt(2 replicas) = 3.5%.
     */
    @ParameterizedTest
    @CsvSource({"0.11, 5, 0", "0.04, 400, 0.035"})
    void swappedAxesGiveTheFoldedResult(double spacing, int replicas, double tolerance) {
        Cumulative method = Cumulative.of(PAPER_LATTICE)
                .withOrderings(List.of(Ordering.R_BAR))
                .withSpacing(spacing)
                .withBootstrap(replicas);
        Estimate folded = Fixtures.estimate(method, Fixtures.REFERENCE);
        Estimate plain = Fixtures.estimate(
                method.withAxes(Axis.S13, Axis.S12).withOrderings(List.of(Ordering.R_HAT)), Fixtures.REFERENCE);
        assertThat(plain.get(Quantity.STATISTIC)).isCloseTo(folded.get(Quantity.STATISTIC), within(1e-9));
        assertThat(plain.get(Quantity.GAMMA_ERROR))
                .isCloseTo(folded.get(Quantity.GAMMA_ERROR), within(tolerance * folded.get(Quantity.GAMMA_ERROR)))
                .isGreaterThan(1);
    }

    @Test
    void aTieGoesToTheFirstPoint() {
        // At rB = 0, adding 180 degrees to deltaB changes nothing.
        Lattice twins =
                new Lattice(new Lattice.Steps(45, 45, 1), new Lattice.Steps(0, 180, 180), new Lattice.Steps(0, 0, 1));
        assertThat(Fixtures.estimate(Cumulative.of(twins), Fixtures.REFERENCE).get(Quantity.DELTA_B))
                .isZero();
    }

    @Test
    void polesAreSkippedAndALatticeOfPolesFails() {
        Lattice poles = new Lattice(
                new Lattice.Steps(0, 180, 180), new Lattice.Steps(10, 80, 10), new Lattice.Steps(0.9, 0.9, 1));
        assertThat(Fixtures.estimate(Cumulative.of(poles).withStatistic(Statistic.PAPER), Fixtures.REFERENCE)
                        .reason())
                .contains("infinite");
        assertThat(Fixtures.estimate(Cumulative.of(poles), Fixtures.REFERENCE).get(Quantity.STATISTIC))
                .isFinite();
    }

    @Test
    void aMinimumOnTheEdgeIsFlaggedAndKeepsTheRoundingError() {
        Lattice away = new Lattice(new Lattice.Steps(91, 111, 10), PAPER_LATTICE.deltaB(), PAPER_LATTICE.rB());
        Estimate estimate = Fixtures.estimate(Cumulative.of(away).withBootstrap(3), Fixtures.REFERENCE);
        assertThat(estimate.status()).isEqualTo(Estimate.Status.AT_LIMIT);
        assertThat(estimate.get(Quantity.GAMMA_ERROR)).isGreaterThanOrEqualTo(10 / Math.sqrt(12));
    }

    @Test
    void theAnalysisHasTheMinimumAndThreeOtherBranches() {
        Analysis analysis = Cumulative.of(PAPER_LATTICE)
                .withSpacing(0.04)
                .prepare(Fixtures.ASSUMPTIONS)
                .analyse(Fixtures.observe(Fixtures.REFERENCE))
                .get(0);
        double least = analysis.estimate().get(Quantity.STATISTIC);
        assertThat(analysis.profile().stream()
                        .mapToDouble(Analysis.Point::statistic)
                        .min())
                .hasValue(least);
        assertThat(analysis.map().stream()
                        .mapToDouble(Analysis.Point::statistic)
                        .min())
                .hasValue(least);
        assertThat(analysis.branches())
                .extracting(branch -> (int) (branch.get(Quantity.DELTA_B) / 90))
                .containsExactlyInAnyOrder(1, 2, 3);
    }

    private static Lattice.Steps angles(SplittableRandom random) {
        double from = random.nextInt(-180, 180) + 0.5;
        return new Lattice.Steps(from, from + random.nextInt(170), random.nextInt(7, 30));
    }
}
