package org.gammatoys.runner.study;

import java.util.List;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.internal.Location;

/**
 * One entry under {@code estimators}.
 *
 * @param statistic for a cumulative method, its statistic, since only like minima can be compared; otherwise empty
 * @param names one for each estimate that the method gives
 */
public record Entry(List<String> names, Method method, String statistic, Location where) {
    public Estimator prepare(Assumptions assumptions) {
        try {
            return method.prepare(assumptions);
        } catch (IllegalArgumentException e) {
            throw where.error("estimators: " + e.getMessage());
        }
    }
}
