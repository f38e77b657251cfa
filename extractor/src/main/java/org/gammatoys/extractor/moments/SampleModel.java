package org.gammatoys.extractor.moments;

import java.util.Optional;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;

/** Compares one sample's summary with its prediction: counts by their likelihood, and all else by a chi-square. */
final class SampleModel {
    /** The v of {@link ModelMoments} for a D0. */
    static final double[] FLAVOUR_TAGGED = {0, 0, 1};

    private final Sample sample;
    private final Prediction ofMeans;
    private final Optional<Ratios> shares;
    private final Optional<Prediction> ofShares;
    private final Optional<PredictedCovariance> covariance;

    /** There may be means for the even functions alone. Counts need the bins, and any other summary the covariance. */
    SampleModel(Sample sample, Ratios means, Optional<BinLayout> bins, Optional<PredictedCovariance> covariance) {
        this.sample = sample;
        ofMeans = means.prediction();
        this.covariance = covariance.map(all -> all.ofFirst(ofMeans.size()));
        shares = bins.map(layout -> means.combined(layout.rows(ofMeans.size())));
        ofShares = shares.map(Ratios::prediction);
    }

    /**
     * The term of a sample whose density is near 1 + v.(C, S, U).
     *
     * @param total the name of the free total that yields with errors are given
     */
    SampleTerm compare(SampleSummary summary, double[] v, String total) {
        if (!(summary instanceof SampleSummary.Counts counts)) {
            return SampleTerm.gaussian(
                    ofMeans, summary.means(), covariance.orElseThrow().checked(summary, v), sample);
        }
        if (counts.errors().isEmpty()) {
            return new SampleTerm(ofShares.orElseThrow(), DataTerm.counts(counts.yields()), Optional.empty());
        }
        return new SampleTerm(
                shares.orElseThrow().times(Polynomial.of(total)).prediction(),
                DataTerm.independent(counts.yields(), counts.errors().get()),
                Optional.of(Variable.free(total, counts.size())));
    }
}
