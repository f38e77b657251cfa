package org.gammatoys.extractor.internal;

import java.util.List;
import java.util.function.Function;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;

/** The estimator of any method that comes down to minimising a cost. */
public record FitEstimator(Function<Observation, Evidence> evidence, Bounds bounds) implements Estimator {
    @Override
    public List<Estimate> estimate(Observation observation) {
        try {
            return List.of(new GammaFit(evidence.apply(observation), bounds).estimate());
        } catch (FitFailure e) {
            return List.of(e.estimate());
        }
    }

    @Override
    public List<Analysis> analyse(Observation observation) {
        try {
            return List.of(new Surroundings(new GammaFit(evidence.apply(observation), bounds)).analysis());
        } catch (FitFailure e) {
            return List.of(Analysis.failed(e.estimate()));
        }
    }
}
