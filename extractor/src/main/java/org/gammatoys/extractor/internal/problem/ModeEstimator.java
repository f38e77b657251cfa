package org.gammatoys.extractor.internal.problem;

import java.util.List;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;

/** An estimator whose numbers and warnings can have the names of any one of a study's modes, such as rB.Dpi. */
public interface ModeEstimator extends Estimator {
    /** An estimator from outside knows nothing of modes: its numbers are filed under the mode's names, and its sentences stay as it wrote them. */
    static ModeEstimator of(Estimator any) {
        return any instanceof ModeEstimator own
                ? own
                : new ModeEstimator() {
                    @Override
                    public List<Estimate> estimate(Observation observation, Mode mode) {
                        return any.estimate(observation).stream()
                                .map(mode::named)
                                .toList();
                    }

                    @Override
                    public List<Analysis> analyse(Observation observation, Mode mode) {
                        return any.analyse(observation).stream()
                                .map(mode::named)
                                .toList();
                    }
                };
    }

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
