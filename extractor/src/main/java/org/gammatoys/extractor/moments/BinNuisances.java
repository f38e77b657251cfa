package org.gammatoys.extractor.moments;

import java.util.List;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.external.ExternalInputs;

/** The terms of a binned basis whose c_i and s_i are external inputs. */
final class BinNuisances implements CharmNuisances {
    private final BinLayout layout;
    private final BinTerms bins;
    private final boolean exactFlavour;

    BinNuisances(BinLayout layout, boolean exactFlavour) {
        this.layout = layout;
        this.exactFlavour = exactFlavour;
        bins = new BinTerms(layout.pairs());
    }

    @Override
    public HadronicParameters terms() {
        return bins.terms(layout.sums());
    }

    @Override
    public List<Variable> variables(double[] flavour, ExternalInputs.OfDecay inputs) {
        return bins.variables(layout.shares(flavour), exactFlavour, phases(inputs));
    }

    @Override
    public List<Cost> constraints(ExternalInputs.OfDecay inputs) {
        return bins.constraints(phases(inputs));
    }

    @Override
    public boolean areRough(ExternalInputs.OfDecay inputs) {
        return BinTerms.areRough(phases(inputs));
    }

    private Measurement phases(ExternalInputs.OfDecay inputs) {
        return BinTerms.requireBins(
                inputs.phases()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "this estimator needs an observation with measured phases")),
                layout.count());
    }
}
