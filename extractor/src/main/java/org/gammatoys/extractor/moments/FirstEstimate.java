package org.gammatoys.extractor.moments;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;

/** The z of one B sample, taking a model's moments as exact. It starts the fit, and says where to predict the covariance. */
final class FirstEstimate {
    private static final int PASSES = 2;
    private static final double LONGEST_STEP = 0.2;
    private static final double MAX_COORDINATE = 5;
    private static final double SURE = 0.15;

    private final ModelMoments moments;
    private final Prediction prediction;

    /** Takes the means, less the untagged ones, to the u of {@link BRate#z}, by least squares. */
    private final double[][] solution;

    /** The variance of the worst measured part of u, for one event. */
    private final double variance;

    FirstEstimate(ModelMoments moments, int even) {
        this.moments = moments;
        double[] flavour = moments.mean(SampleModel.FLAVOUR_TAGGED);
        double[] interference = MathArrays.ebeAdd(moments.first(ModelMoments.C), moments.first(ModelMoments.S));
        prediction = new HadronicParameters(
                        even,
                        HadronicParameters.constants(flavour),
                        HadronicParameters.constants(interference),
                        Polynomial.constant(moments.kappa()))
                .inB(Polynomial.of("x"), Polynomial.of("y"), Mixing.NONE)
                .prediction();
        RealMatrix slopes = MatrixUtils.createRealMatrix(new double[][] {
            moments.centredFirst(ModelMoments.C),
            moments.centredFirst(ModelMoments.S),
            moments.centredFirst(ModelMoments.U)
        });
        RealMatrix weighted = slopes.multiply(MatrixUtils.createRealMatrix(
                Cholesky.inverse(moments.covariance(new double[3])).orElse(Matrices.square(flavour.length))));
        // A basis may be blind to one of the three, so this is a pseudo-inverse.
        SingularValueDecomposition information = new SingularValueDecomposition(weighted.multiply(slopes.transpose()));
        solution = information.getSolver().solve(weighted).getData();
        variance = 1 / information.getSingularValues()[2];
    }

    /** Whether this many events fix u well enough to tell one minimum from another. Two pairs of bins seldom do. */
    boolean isSure(double events) {
        return variance / events < SURE * SURE;
    }

    /** Without iteration, and with weights that do not depend on the events. */
    Complex linear(double[] means) {
        return BRate.z(Matrices.times(solution, MathArrays.ebeSubtract(means, moments.first(ModelMoments.ONE))));
    }

    /** Least squares, reweighted by the covariance of the means that each pass predicts for the next. */
    Complex refined(double[] means, double events, Function<double[], double[][]> covarianceAt) {
        Complex z = linear(means);
        for (int pass = 0; pass < PASSES; pass++) {
            List<Complex> starts = pass == 0 && !isSure(events) ? List.of(z, Complex.ZERO) : List.of(z);
            z = DataTerm.gaussian(means, covarianceAt.apply(BRate.direction(z))).stream()
                    .flatMap(misfit -> starts.stream()
                            .map(start -> Minimiser.minimise(
                                    prediction.fittedTo(misfit),
                                    List.of(variable("x", start.getReal()), variable("y", start.getImaginary())))))
                    .filter(Minimum::valid)
                    .min(Comparator.comparingDouble(Minimum::statistic))
                    .map(minimum -> new Complex(minimum.value("x"), minimum.value("y")))
                    .orElse(z);
        }
        return z;
    }

    private static Variable variable(String name, double start) {
        return Variable.free(name, start)
                .within(-MAX_COORDINATE, MAX_COORDINATE)
                .steppingAtMost(LONGEST_STEP);
    }
}
