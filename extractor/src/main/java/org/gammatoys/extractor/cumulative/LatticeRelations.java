package org.gammatoys.extractor.cumulative;

import java.util.Optional;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Sizes;
import org.gammatoys.kinematics.Interval;

/** One data set's relations at the points of a lattice, in the form that a search takes. */
record LatticeRelations(Relations relations, Lattice lattice, Relations.Trials trials) implements FactorSource {
    LatticeRelations(Relations relations, Lattice lattice) {
        this(relations, lattice, new Relations.Trials(lattice));
    }

    @Override
    public int[] shape() {
        return new int[] {
            lattice.gamma().size(), lattice.deltaB().size(), lattice.rB().size()
        };
    }

    @Override
    public Sizes sizes() {
        return relations.sizes();
    }

    @Override
    public void fill(int point, double[] out, int at) {
        relations.fill(trials, point, out, at);
    }

    @Override
    public Optional<Interval> stretchFrom(Sizes other) {
        return relations.stretchFrom(other);
    }
}
