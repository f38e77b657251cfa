package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.picture.OrderingPicture;
import org.gammatoys.extractor.internal.picture.Pictured;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoolingTest {
    private static final List<Ordering> QUADRANTS = List.of(Ordering.values());
    private static final Lattice SMALL =
            new Lattice(new Lattice.Steps(91, 179, 8), new Lattice.Steps(1, 89, 8), new Lattice.Steps(0.5, 1.3, 0.1));
    private static final Cumulative PAPER = Cumulative.of(Lattice.quadrantOf(Fixtures.PAPER))
            .withOrderings(QUADRANTS)
            .withSpacing(0.1);

    @Property(tries = 60, seed = "1")
    void eachPoolingEqualsTheFullScan(
            @ForAll long seed, @ForAll Pooling pooling, @ForAll Statistic statistic, @ForAll boolean turned) {
        SplittableRandom random = new SplittableRandom(seed);
        DataSet data = Fixtures.changed(
                Fixtures.REFERENCE,
                events -> Fixtures.slice(events, random.nextInt(2000), random.nextInt(30, 200))
                        .reweighted(i -> random.nextInt(-1, 8) / 4.0));
        List<Double> rotations = turned ? List.of(0.0, random.nextDouble(-180, 180)) : List.of(0.0);
        Cumulative method = Cumulative.of(SMALL)
                .withOrderings(QUADRANTS)
                .withRotations(rotations)
                .withPooling(pooling)
                .withStatistic(statistic)
                .withSpacing(random.nextDouble(0.15, 0.3));
        List<FullScan> scans = new ArrayList<>();
        for (double angle : rotations) {
            Grid grid = new Counter(method.settings, Fixtures.ASSUMPTIONS, angle).grid;
            QUADRANTS.forEach(ordering ->
                    scans.add(new FullScan(data, ordering, statistic, Fixtures.ASSUMPTIONS.kappa(), angle, grid)));
        }
        List<Estimate> found = method.prepare(Fixtures.ASSUMPTIONS).estimate(Fixtures.observe(data));

        assertThat(found).hasSize(pooling == Pooling.NONE ? scans.size() : 1).hasSameSizeAs(method.variants());
        for (int k = 0; k < found.size(); k++) {
            FullScan own = scans.get(k);
            Estimate scanned = SMALL.minimum(trial -> switch (pooling) {
                case NONE -> own.at(trial);
                case LOWEST ->
                    scans.stream().mapToDouble(scan -> scan.at(trial)).min().orElseThrow();
                case SUM -> scans.stream().mapToDouble(scan -> scan.at(trial)).sum();
                case MAX ->
                    IntStream.range(0, 2)
                            .mapToDouble(field -> scans.stream()
                                    .mapToDouble(scan -> scan.maxima(trial)[field])
                                    .max()
                                    .orElseThrow())
                            .sum();
            });
            assertThat(found.get(k).parameters()).isEqualTo(scanned.parameters());
            assertThat(found.get(k).get(Quantity.STATISTIC))
                    .isCloseTo(scanned.get(Quantity.STATISTIC), withinPercentage(1e-7));
        }
    }

    @Test
    void theLowestNamesItsOrdering() {
        Cumulative method = PAPER.withRotations(List.of(0.0, 30.0, -22.5));
        List<Estimate> each = method.prepare(Fixtures.ASSUMPTIONS).estimate(Fixtures.observe(Fixtures.REFERENCE));
        Estimate deepest = Collections.min(each, Comparator.comparingDouble(one -> one.get(Quantity.STATISTIC)));

        assertThat(method.variants())
                .startsWith("R", "Rtilde")
                .contains("Rbar+30")
                .endsWith("Rhat-22.5");
        assertThat(deepest.ordering()).isEmpty();
        assertThat(Fixtures.estimate(method.withPooling(Pooling.LOWEST), Fixtures.REFERENCE)
                        .ordering())
                .isEqualTo(method.variants().get(each.indexOf(deepest)));
    }

    @ParameterizedTest
    @CsvSource({"S12, S13", "COS, SIN", "PHASE, ASYMMETRY"})
    void noiseFreeCountsGiveTheTruthAtAnyAngle(Axis first, Axis second) {
        Parameters truth = new Parameters(147, 57, 0.9);
        Method method = Cumulative.of(SMALL).withAxes(first, second).withRotations(List.of(20.0, 90.0, -135.0));
        assertThat(method.prepare(Fixtures.ASSUMPTIONS).estimate(Fixtures.observe(Fixtures.noiseFree(truth))))
                .hasSize(3)
                .allSatisfy(estimate -> Fixtures.assertNear(estimate, truth, 0, 0));
    }

    /** An error from 200 replicas is good to 5%, and the two bootstraps keep the same halves. */
    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"NONE", "LOWEST", "SUM"})
    void aUsersCopyOfOurStatisticGetsOurEstimateAndErrors(Pooling pooling) {
        Cumulative method = Cumulative.of(new Lattice(
                        new Lattice.Steps(132, 168, 3),
                        new Lattice.Steps(42, 78, 3),
                        new Lattice.Steps(0.7, 1.1, 0.05)))
                .withOrderings(List.of(Ordering.R, Ordering.R_BAR))
                .withSpacing(0.3)
                .withPooling(pooling)
                .withBootstrap(200);
        Estimate ours = Fixtures.estimate(method, Fixtures.REFERENCE);
        Estimate own = Fixtures.estimate(method.minimising(OwnStatisticTest::maxima), Fixtures.REFERENCE);

        assertThat(own.parameters()).isEqualTo(ours.parameters());
        assertThat(own.ordering()).isEqualTo(ours.ordering());
        assertThat(own.get(Quantity.GAMMA_ERROR))
                .isCloseTo(ours.get(Quantity.GAMMA_ERROR), withinPercentage(5))
                .isGreaterThan(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOWEST", "MAX", "SUM"})
    void aPooledProfileHasItsMinimum(Pooling pooling) {
        Analysis analysis = Cumulative.of(SMALL)
                .withOrderings(QUADRANTS)
                .withSpacing(0.2)
                .withPooling(pooling)
                .prepare(Fixtures.ASSUMPTIONS)
                .analyse(Fixtures.observe(Fixtures.REFERENCE))
                .get(0);
        assertThat(analysis.profile().stream()
                        .mapToDouble(Analysis.Point::statistic)
                        .min()
                        .orElseThrow())
                .isCloseTo(analysis.estimate().get(Quantity.STATISTIC), within(1e-9));
        assertThat(analysis.estimate().warnings()).isEmpty();
    }

    @Test
    void anglesThatCannotServeAreRefused() {
        assertThatThrownBy(() -> PAPER.withRotations(List.of(-30.0, 330.0))).hasMessageContaining("full turn");
        assertThatThrownBy(() -> PAPER.withRotations(List.of(30.0)).withMirror(Mirror.ARGUMENTS))
                .hasMessageContaining("mirror: events");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void thePicturesGapsAddUpToThePapersStatistic(double angle) {
        Estimator estimator = PAPER.withStatistic(Statistic.PAPER)
                .withRotations(List.of(angle))
                .prepare(Fixtures.ASSUMPTIONS);
        List<Estimate> estimates = estimator.estimate(Fixtures.observe(Fixtures.REFERENCE));
        List<List<OrderingPicture>> pictures = ((Pictured) estimator).pictures(Fixtures.observe(Fixtures.REFERENCE));
        Events events = Fixtures.REFERENCE.get(Sample.B_PLUS);
        for (int k = 0; k < QUADRANTS.size(); k++) {
            OrderingPicture picture = pictures.get(k).get(0);
            List<OrderingPicture.Pair> pairs = picture.pairs().get();
            assertThat(pairs.get(0).gap() + pairs.get(1).gap())
                    .isCloseTo(estimates.get(k).get(Quantity.STATISTIC), withinPercentage(1e-4));
            for (OrderingPicture.Pair pair : pairs) {
                double u = pair.widest().u();
                double v = pair.widest().v();
                assertThat(Math.abs(pair.subtracted().applyAsDouble(u, v)
                                - pair.rescaled().applyAsDouble(u, v)))
                        .isEqualTo(pair.gap());
            }
            BitSet region = picture.region().apply(events);
            Rotation turn = Rotation.of(angle);
            for (int i = 0; i < events.size(); i++) {
                assertThat(region.get(i))
                        .isEqualTo((turn.first(events.s12(i), events.s13(i))
                                                > picture.example().u() - 1e-9)
                                        == QUADRANTS.get(k).aboveU
                                && (turn.second(events.s12(i), events.s13(i))
                                                > picture.example().v() - 1e-9)
                                        == QUADRANTS.get(k).aboveV);
            }
        }
    }
}
