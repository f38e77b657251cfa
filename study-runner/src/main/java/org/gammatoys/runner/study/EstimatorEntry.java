package org.gammatoys.runner.study;

import java.util.List;
import java.util.Optional;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.GridMap;

/**
 * One entry under {@code estimators}.
 *
 * @param names one for each estimate that the method gives
 * @param statistic for a cumulative method, its statistic, since only like minima can be compared; otherwise empty
 * @param binnings the maps on whose cells its functions are constant
 * @param truthUses what the study's truth was used for, in words
 * @param refusal why it cannot be run. Stored toys of such a study can still be reported
 */
public record EstimatorEntry(
        List<String> names,
        Method method,
        String statistic,
        Assumed assumed,
        SearchBox search,
        List<GridMap> binnings,
        List<String> truthUses,
        Optional<InputException> refusal,
        Location where) {
    public Estimator prepare(Assumptions assumptions) {
        requireRunnable();
        try {
            return method.prepare(assumptions);
        } catch (IllegalArgumentException e) {
            throw where.error("estimators: " + e.getMessage());
        }
    }

    public void requireRunnable() {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    /** The methods that compare samples with their mirrors are the ones that need a D sample. */
    boolean usesMirror() {
        return method.samples().contains(Sample.D);
    }
}
