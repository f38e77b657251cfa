package org.gammatoys.extractor.cumulative;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Factors;
import org.gammatoys.extractor.internal.search.Field;
import org.gammatoys.extractor.internal.search.LatticeMinimum;
import org.gammatoys.extractor.internal.search.LocalSearch;
import org.gammatoys.extractor.internal.search.WarmSearch;

/**
 * The minima of a data set's replicas, in one group of orderings. Each replica minimises its fields less the data's at the estimate. Without that, a
 * replica would hold the data's own noise as well as its new noise, and the errors would come out too large.
 *
 * <p>A replica is searched near the estimate, and on the whole lattice only if its minimum is far out there. So it is not
 * proved to be the global one, which an error from a few dozen replicas does not need.
 *
 * <p>Replicas are counted on a thinned grid. Their spread barely depends on the number of nodes, and their cost rises with it.
 */
final class Bootstrap {
    /** The neighbourhood's reach, in standard deviations of the statistic's two terms. */
    private static final double REACH = 1.7;

    private final Tally tally;
    private final List<Integer> group;
    private final WarmSearch everywhere;
    private final LocalSearch near;

    /** For each ordering, the data's own field at the centre. */
    private final Map<Integer, OrderedCounts> sigma = new HashMap<>();

    private final Map<Integer, OrderedCounts> delta = new HashMap<>();

    /** The tally still has the data's counts. */
    Bootstrap(Tally tally, List<Integer> group, Factors factors, LatticeMinimum centre) {
        this.tally = tally;
        this.group = group;
        int point = centre.index();
        for (int k : group) {
            sigma.put(k, tally.field(k, 1, tally.counter(k).zero).at(factors.of(point, 0)));
            delta.put(k, tally.field(k, -1, tally.counter(k).zero).at(factors.of(point, FactorSource.DELTA)));
        }
        LatticeMinimum start = centre.withNodes(place -> place.moved(k -> tally.counter(group.get(k)).grid::nextTo));
        everywhere = new WarmSearch(factors, start);
        double reach = REACH * (factors.deviation(point, 0) + factors.deviation(point, FactorSource.DELTA));
        near = new LocalSearch(
                factors,
                field(1, sigma),
                field(-1, delta),
                start,
                tally.settings().added() * reach);
    }

    /** That of the tally's present counts. */
    LatticeMinimum minimum() {
        Field ownSigma = field(1, sigma);
        Field ownDelta = field(-1, delta);
        LatticeMinimum found = near.minimum(ownSigma, ownDelta);
        return near.isWellInside(found.index()) ? found : everywhere.minimum(ownSigma, ownDelta);
    }

    private Field field(int parity, Map<Integer, OrderedCounts> offsets) {
        return tally.field(group, parity, k -> requireNonNull(offsets.get(k)));
    }
}
