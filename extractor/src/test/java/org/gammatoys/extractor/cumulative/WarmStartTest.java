package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.internal.external.DecayWidths;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.search.BoxTree;
import org.gammatoys.extractor.internal.search.ColdSearch;
import org.gammatoys.extractor.internal.search.Factors;
import org.gammatoys.extractor.internal.search.Field;
import org.gammatoys.extractor.internal.search.LatticeMinimum;
import org.gammatoys.extractor.internal.search.LocalSearch;
import org.gammatoys.extractor.internal.search.Sizes;
import org.gammatoys.extractor.internal.search.WarmSearch;
import org.junit.jupiter.api.Test;

/** A search may borrow another toy's tree, and a replica's starts from the data's witnesses. That must change only the time. */
class WarmStartTest {
    private static final int REPLICAS = 4;

    @Test
    void withoutBalanceOrWithVeryDifferentSizesNoTreeIsBorrowed() {
        Lattice lattice = Lattice.quadrantOf(new Parameters(70, 130, 0.1));
        Lattice few = new Lattice(lattice.gamma(), lattice.deltaB(), new Lattice.Steps(0.1, 0.1, 1));
        DecayWidths widths =
                DecayWidths.of(new Normalisation.Model(), Fixtures.ASSUMPTIONS, ExternalInputs.OfDecay.AS_GIVEN);
        BiFunction<Boolean, Double, Relations> relations = (balance, plus) ->
                new Relations(Statistic.STANDARDISED, balance, widths, new Sizes(plus, 1000, 1000, plus, 1000, 1000));
        BoxTree unbalanced = Factors.of(new LatticeRelations(relations.apply(false, 1000.0), few)).tree;

        assertThat(Factors.borrowing(unbalanced, new LatticeRelations(relations.apply(false, 1000.0), few)))
                .isPresent();
        assertThat(Factors.borrowing(unbalanced, new LatticeRelations(relations.apply(false, 1001.0), few)))
                .isEmpty();
        assertThat(Factors.borrowing(
                        Factors.of(new LatticeRelations(relations.apply(true, 1000.0), few)).tree,
                        new LatticeRelations(relations.apply(true, 2000.0), few)))
                .isEmpty();
    }

    @Property(tries = 60, seed = "1")
    void eachReplicasMinimumIsThatOfAFullScan(
            @ForAll long seed,
            @ForAll Ordering ordering,
            @ForAll Statistic statistic,
            @ForAll boolean folded,
            @ForAll boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        DataSet data = Fixtures.changed(Fixtures.REFERENCE, events -> {
            Events slice = Fixtures.slice(events, random.nextInt(1000), random.nextInt(50, 1000));
            return weighted ? slice.reweighted(i -> random.nextInt(-1, 8) / 4.0) : slice;
        });
        Lattice lattice = new Lattice(
                new Lattice.Steps(91, 179, 8), new Lattice.Steps(1, 89, 8), new Lattice.Steps(0.5, 1.3, 0.1));
        Cumulative method = Cumulative.of(lattice).withStatistic(statistic).withSpacing(random.nextDouble(0.1, 0.3));
        Counter counter =
                new Counter((folded ? method : method.withAxes(Axis.S13, Axis.S12)).settings, Fixtures.ASSUMPTIONS, 0);
        List<BinnedSample> samples = counter.samples(Fixtures.observe(data));
        Relations relations = counter.relations(samples);
        Factors own = Factors.of(new LatticeRelations(relations, lattice));
        Factors factors = borrowed(relations, lattice, random);

        OrderedCounts zero = OrderedCounts.zero(counter.grid);
        Residuals dataSigma = counter.field(samples, ordering, 1, zero);
        Residuals dataDelta = counter.field(samples, ordering, -1, zero);
        LatticeMinimum centre =
                new ColdSearch(factors).minimum(dataSigma, dataDelta).orElseThrow();
        assertThat(centre)
                .extracting(LatticeMinimum::index, LatticeMinimum::statistic)
                .isEqualTo(new ColdSearch(own)
                        .minimum(dataSigma, dataDelta)
                        .map(found -> List.of(found.index(), found.statistic()))
                        .orElseThrow());
        OrderedCounts sigmaOffset = dataSigma.at(factors.of(centre.index(), 0));
        OrderedCounts deltaOffset = dataDelta.at(factors.of(centre.index(), 3));

        for (int replica = 0; replica < REPLICAS; replica++) {
            counter.resample(samples, random::nextLong);
            Residuals sigma = counter.field(samples, ordering, 1, sigmaOffset);
            Residuals delta = counter.field(samples, ordering, -1, deltaOffset);
            List<double[]> sigmaNodes = everyNode(counter.grid, sigma, 1);
            List<double[]> deltaNodes = everyNode(counter.grid, delta, -1);
            double[] scan = IntStream.range(0, lattice.size())
                    .mapToDouble(point -> largest(sigmaNodes, own.of(point, 0)) + largest(deltaNodes, own.of(point, 3)))
                    .toArray();
            double least = Arrays.stream(scan).min().orElseThrow();

            LatticeMinimum found = new WarmSearch(factors, centre).minimum(sigma, delta);
            // The two halves of a folded grid agree to single precision only.
            assertThat(found.statistic()).isCloseTo(least, withinPercentage(1e-3));
            assertThat(scan[found.index()]).isCloseTo(least, withinPercentage(1e-3));
        }
    }

    @Test
    void aRoughSearchNearTheEstimateGivesTheSpreadOfTheExactOne() {
        Lattice lattice = Lattice.quadrantOf(new Parameters(150, 60, 0.9));
        Counter counter = new Counter(Cumulative.of(lattice).withSpacing(0.03).settings, Fixtures.ASSUMPTIONS, 0);
        List<BinnedSample> samples = counter.samples(Fixtures.observe(Fixtures.REFERENCE));
        Factors factors = Factors.of(new LatticeRelations(counter.relations(samples), lattice));
        OrderedCounts zero = OrderedCounts.zero(counter.grid);
        Residuals dataSigma = counter.field(samples, Ordering.R, 1, zero);
        Residuals dataDelta = counter.field(samples, Ordering.R, -1, zero);
        LatticeMinimum centre =
                new ColdSearch(factors).minimum(dataSigma, dataDelta).orElseThrow();
        Residuals sigma = counter.field(samples, Ordering.R, 1, dataSigma.at(factors.of(centre.index(), 0)));
        Residuals delta = counter.field(samples, Ordering.R, -1, dataDelta.at(factors.of(centre.index(), 3)));
        LocalSearch near = new LocalSearch(factors, sigma, delta, centre, 2);
        SplittableRandom random = new SplittableRandom(1);
        double[] exact = new double[150];
        double[] rough = new double[exact.length];
        for (int replica = 0; replica < exact.length; replica++) {
            counter.resample(samples, random::nextLong);
            exact[replica] = lattice.at(new WarmSearch(factors, centre)
                            .minimum(sigma, delta)
                            .index())
                    .gamma();
            rough[replica] = lattice.at(near.minimum(sigma, delta).index()).gamma();
        }

        assertThat(near.size()).isLessThan(lattice.size() / 4);
        assertThat(new PearsonsCorrelation().correlation(exact, rough)).isGreaterThan(0.9);
        // The error of a width from 25 replicas is 14%, and this must add little to it.
        assertThat(Math.sqrt(StatUtils.variance(rough) / StatUtils.variance(exact)))
                .isCloseTo(1, within(0.05));
    }

    /** With the tree of samples that are up to 20% larger or smaller. */
    private static Factors borrowed(Relations relations, Lattice lattice, SplittableRandom random) {
        double[] k = random.doubles(3, 0.8, 1.2).toArray();
        Sizes n = relations.sizes();
        Sizes other = new Sizes(
                k[0] * n.plus(),
                k[1] * n.minus(),
                k[2] * n.d(),
                k[0] * n.plusSquares(),
                k[1] * n.minusSquares(),
                k[2] * n.dSquares());
        return Factors.borrowing(
                        Factors.of(new LatticeRelations(
                                        new Relations(relations.statistic(), true, relations.widths(), other), lattice))
                                .tree,
                        new LatticeRelations(relations, lattice))
                .orElseThrow();
    }

    private static List<double[]> everyNode(Grid grid, Residuals field, int parity) {
        List<double[]> nodes = new ArrayList<>();
        for (int u = 0; u < grid.rows(); u++) {
            for (int v = 0; v < grid.columns(); v++) {
                nodes.add(
                        field.terms(grid.isFolded() && v > u ? new Field.Node(v, u, parity) : new Field.Node(u, v, 0)));
            }
        }
        return nodes;
    }

    private static double largest(List<double[]> nodes, double[] factors) {
        double largest = 0;
        for (double[] terms : nodes) {
            largest = Math.max(
                    largest,
                    Math.abs(factors[0] * terms[0] + factors[1] * terms[1] + factors[2] * terms[2] - terms[3]));
        }
        return largest;
    }
}
