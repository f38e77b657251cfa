package org.gammatoys.extractor.internal;

import java.util.List;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;

/** An estimator whose warnings can name the parameters of any one of a study's modes, such as rB.Dpi. */
public interface ModeEstimator extends Estimator {
    List<Estimate> estimate(Observation observation, Mode mode);

    default List<Analysis> analyse(Observation observation, Mode mode) {
        return estimate(observation, mode).stream()
                .map(estimate -> new Analysis(estimate, List.of(), List.of(), List.of()))
                .toList();
    }

    @Override
    default List<Estimate> estimate(Observation observation) {
        return estimate(observation, Mode.ONLY);
    }

    @Override
    default List<Analysis> analyse(Observation observation) {
        return analyse(observation, Mode.ONLY);
    }
}
