package org.gammatoys.extractor.internal.gammafit;

import java.util.List;
import java.util.Optional;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.internal.problem.FitProblem;

/**
 * The true variance of a parameter over the one that the cost's curvature gives. With the Hessian H and its Gauss-Newton part
 * G, it is (H^-1)_pp / (G^-1)_pp. It is 1 for a method that gives no {@link FitProblem#costWithoutResiduals}.
 */
final class Widening {
    /** Beyond this the Hessian is nearly singular, and the ratio says little about the rest of the profile. */
    private static final double MAX = 2;

    private final Minimum minimum;
    private final Optional<Minimum> ideal;

    Widening(Minimum minimum, Optional<Cost> withoutResiduals) {
        this.minimum = minimum;
        ideal = withoutResiduals.map(cost -> Minimiser.minimise(cost, minimum.variables()));
    }

    double of(String name) {
        List<String> names = List.of(name);
        return ideal.flatMap(found -> found.covariance(names))
                .flatMap(least -> minimum.covariance(names).map(own -> own[0][0] / least[0][0]))
                .map(ratio -> Math.max(1, Math.min(MAX, ratio)))
                .orElse(1.0);
    }
}
