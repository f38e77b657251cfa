package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.search.LatticeMinimum;

/** Searches parts and images of a lattice, to show the surroundings of its minimum. */
record Landscape(Lattice lattice, Function<Lattice, Optional<LatticeMinimum>> search) {
    /** Longer ranges are thinned to this many angles. */
    private static final int MAX_ANGLES = 60;

    Analysis around(Estimate estimate) {
        List<Analysis.Point> profile = new ArrayList<>();
        List<Analysis.Point> map = new ArrayList<>();
        for (Lattice.Steps gamma : singles(lattice.gamma())) {
            point(new Lattice(gamma, lattice.deltaB(), lattice.rB())).ifPresent(profile::add);
            for (Lattice.Steps deltaB : singles(lattice.deltaB())) {
                point(new Lattice(gamma, deltaB, lattice.rB())).ifPresent(map::add);
            }
        }
        List<Estimate> branches = new ArrayList<>(List.of(reflected(estimate)));
        Lattice.Steps deltaB = lattice.deltaB();
        Lattice turned = new Lattice(
                lattice.gamma(),
                new Lattice.Steps(deltaB.from() + 180, deltaB.to() + 180, deltaB.step()),
                lattice.rB());
        search.apply(turned)
                .map(found -> Estimate.at(turned.at(found.index()), found.statistic(), turned.isOnEdge(found.index())))
                .ifPresent(other -> branches.addAll(List.of(other, reflected(other))));
        return new Analysis(estimate, branches, profile, map);
    }

    /** The statistic is exactly the same at (-gamma, -deltaB). */
    private static Estimate reflected(Estimate estimate) {
        Parameters at = estimate.parameters();
        return Estimate.at(
                new Parameters(-at.gamma(), -at.deltaB(), at.rB()),
                estimate.get(Quantity.STATISTIC),
                estimate.status() == Estimate.Status.AT_LIMIT);
    }

    private Optional<Analysis.Point> point(Lattice part) {
        return search.apply(part).map(found -> {
            Parameters at = part.at(found.index());
            return new Analysis.Point(at.gamma(), at.deltaB(), found.statistic());
        });
    }

    private static List<Lattice.Steps> singles(Lattice.Steps steps) {
        int every = (steps.size() + MAX_ANGLES - 1) / MAX_ANGLES;
        return IntStream.iterate(0, i -> i < steps.size(), i -> i + every)
                .mapToObj(i -> new Lattice.Steps(steps.at(i), steps.at(i), steps.step()))
                .toList();
    }
}
