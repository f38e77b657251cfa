package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.List;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;

/** The terms of a binned basis whose c_i and s_i come with each observation. */
final class BinNuisances implements CharmNuisances {
    private final Projector projector;
    private final BinTerms bins;
    private final double[][] shares;
    private final boolean exactFlavour;

    BinNuisances(PreparedBasis basis) {
        projector = basis.projector();
        shares = BinCounts.rows(projector, false)
                .orElseThrow(() -> new IllegalArgumentException("measured phases need a basis of bins"));
        bins = new BinTerms(pairs(projector.even(), projector.size()));
        exactFlavour = basis.exactFlavour().isPresent();
    }

    private List<Integer> pairs(int from, int to) {
        return Arrays.stream(projector.places(), from, to)
                .mapToObj(place -> 1 + place % projector.functions().even())
                .toList();
    }

    @Override
    public HadronicParameters terms() {
        return bins.terms(pairs(0, projector.even()));
    }

    @Override
    public List<Variable> variables(double[] flavour, Observation observation) {
        return bins.variables(BinCounts.shares(shares, flavour), exactFlavour, phases(observation));
    }

    @Override
    public List<Cost> constraints(Observation observation) {
        return bins.constraints(phases(observation));
    }

    @Override
    public boolean areRough(Observation observation) {
        return BinTerms.areRough(phases(observation));
    }

    private Measurement phases(Observation observation) {
        return BinTerms.requireBins(
                observation
                        .phases()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "this estimator needs an observation with measured phases")),
                projector.functions().even());
    }
}
