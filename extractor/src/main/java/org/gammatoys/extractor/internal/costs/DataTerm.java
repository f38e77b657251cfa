package org.gammatoys.extractor.internal.costs;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** How badly some predictions fit their data, as -2 ln L less its least value, with its derivatives in the predictions. */
@FunctionalInterface
public interface DataTerm {
    Expansion at(double[] predicted);

    /** (m - y) V^-1 (m - y), for predictions m of the values y; none unless the covariance V is positive definite. */
    static Optional<DataTerm> gaussian(double[] observed, double[][] covariance) {
        return Cholesky.inverse(covariance).map(precision -> withPrecision(observed, precision));
    }

    /** The same for independent values with these errors. */
    static DataTerm independent(double[] observed, double[] errors) {
        double[][] precision = Matrices.square(errors.length);
        for (int i = 0; i < errors.length; i++) {
            precision[i][i] = 1 / (errors[i] * errors[i]);
        }
        return withPrecision(observed, precision);
    }

    /** The deviance of counts, for predictions of each one's share of their total. */
    static DataTerm counts(double[] observed) {
        return new PoissonDeviance(observed);
    }

    default DataTerm times(double factor) {
        return predicted -> {
            Expansion own = at(predicted);
            return new Expansion(
                    factor * own.value(),
                    MathArrays.scale(factor, own.gradient()),
                    Matrices.scaled(factor, own.hessian()));
        };
    }

    /** This misfit as a cost, with the predictions themselves as its parameters. */
    default Cost of(List<String> parameters) {
        return Cost.of(parameters, this::at);
    }

    private static DataTerm withPrecision(double[] observed, double[][] precision) {
        double[][] hessian = Matrices.scaled(2, precision);
        return predicted -> {
            double[] residuals = MathArrays.ebeSubtract(predicted, observed);
            double[] gradient = Matrices.times(hessian, residuals);
            return new Expansion(Matrices.dot(gradient, residuals) / 2, gradient, hessian);
        };
    }
}
