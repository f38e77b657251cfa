package org.gammatoys.extractor.moments;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.Mode;
import org.gammatoys.extractor.internal.costs.Misfit;
import org.gammatoys.extractor.internal.costs.Prediction;

/** Compares one sample's means with their prediction: unweighted bins by their counts' likelihood, all else by a chi-square. */
final class SampleModel {
    /** The v of {@link ModelMoments} for a D0. */
    static final double[] FLAVOUR_TAGGED = {0, 0, 1};

    private final Projector projector;
    private final Sample sample;
    private final Forecast forecast;
    private final Prediction ofMeans;
    private final Optional<double[][]> bins;
    private final Optional<Prediction> ofShares;

    /**
     * What a model foresees of the means' covariance.
     *
     * @param trusted whether the fit takes the model as exact anyway
     */
    record Forecast(ModelMoments moments, TypicalPoints points, boolean trusted) {}

    /** There may be means for the even functions alone. */
    SampleModel(Projector projector, Sample sample, Ratios means, Forecast forecast) {
        this.projector = projector;
        this.sample = sample;
        ofMeans = means.prediction();
        this.forecast = new Forecast(
                forecast.moments.select(IntStream.range(0, size()).toArray()), forecast.points, forecast.trusted);
        bins = BinCounts.rows(projector, size() < projector.size());
        ofShares = bins.map(rows -> means.combined(rows).prediction());
    }

    int size() {
        return ofMeans.size();
    }

    /** B+ events are mirrored. */
    SampleSums sums(Mode mode, Observation observation) {
        Events events = mode.require(observation, sample, projector.size() + 2);
        Interference at = observation.interference(projector.model(), events);
        boolean mirrored = sample == Sample.B_PLUS;
        if (!events.isWeighted() && (forecast.trusted || bins.isPresent())) {
            return SampleSums.of(size(), projector.sums(events, at, mirrored), events.size());
        }
        SampleSums sums = new SampleSums(size());
        projector.forEachRun(events, at, mirrored, sums);
        return sums;
    }

    /** For a sample whose density is near 1 + v.(C, S, U). */
    SampleTerm compare(SampleSums sums, double[] v) {
        if (bins.isPresent() && !sums.hasProducts()) {
            return new SampleTerm(
                    ofShares.orElseThrow(),
                    Misfit.counts(BinCounts.of(bins.orElseThrow(), sums.mean(), sums.sumOfWeights())));
        }
        double[][] covariance = predictedCovariance(sums, v);
        if (sums.hasProducts()) {
            covariance = Shrinkage.covariance(sums, covariance, forecast.points.in(v, forecast.moments.mean(v)));
        }
        return SampleTerm.gaussian(ofMeans, sums.mean(), covariance, sample);
    }

    /** One event's worth of the untagged density is added, since v is not known well enough to rule any place out. */
    double[][] predictedCovariance(SampleSums sums, double[] v) {
        return sums.predictedCovariance(
                forecast.moments.covariance(MathArrays.scale(1 - 1 / sums.effectiveEvents(), v)));
    }
}
