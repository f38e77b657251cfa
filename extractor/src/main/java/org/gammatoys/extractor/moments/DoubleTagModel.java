package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.expected.PairProducts;

/**
 * Compares the DD sample with its prediction. Its pairs give the means of all products f(u) h(v), far too many for their
 * covariance to be checked. Each f is therefore paired with one function, q: the basis's best likeness of C if f is even,
 * and of S if it is odd. With every function less its untagged mean, the symmetrised product has the mean
 *
 * <pre>
 * (+-P_f P_q - T_f T_q) / (1 - kappa^2)
 * </pre>
 *
 * with + for an even f. The likeness of U is also paired with itself. Without that, a few events could take the odd T_f
 * to be the P_f, and rB to be near 1. No DD sample can tell the overall sign of the odd T_f.
 */
final class DoubleTagModel {
    /** Takes a typical point to an unrelated one. It is a prime. */
    private static final int STRIDE = 787;

    private final double[] centre;

    /** The coefficients of the likenesses of C, S and U. They follow the basis's functions, as three more. */
    private final double[][] likenesses;

    private final List<Product> products = new ArrayList<>();
    private final Prediction prediction;
    private final double[][] covariance;
    private final Shrinkage.Typical typical;

    private record Product(int f, int q, boolean even) {}

    /** With {@code everyProduct}, each function is paired with every one of its own parity instead. */
    DoubleTagModel(Projector projector, HadronicParameters terms, PredictedCovariance predicted, boolean everyProduct) {
        ModelMoments moments = predicted.moments();
        int n = projector.size();
        centre = moments.first(ModelMoments.ONE);
        likenesses = new double[][] {
            moments.likeness(ModelMoments.C), moments.likeness(ModelMoments.S), moments.likeness(ModelMoments.U)
        };
        for (int f = 0; f < n; f++) {
            boolean even = projector.isEven(f);
            for (int q : everyProduct
                    ? IntStream.rangeClosed(even ? 0 : projector.even(), f).toArray()
                    : new int[] {even ? n : n + 1}) {
                products.add(new Product(f, q, even));
            }
        }
        if (!everyProduct) {
            products.add(new Product(n + 2, n + 2, false));
            if (Cholesky.inverse(pairProducts().covariance(moments.products())).isEmpty()) {
                // The basis cannot tell U from S.
                products.remove(n);
            }
        }
        prediction = predict(terms);
        covariance = pairProducts().covariance(moments.products());
        typical = typical(
                predicted.points(),
                pairProducts()
                        .mean(Arrays.stream(moments.products())
                                .map(own -> own[n])
                                .toArray(double[][]::new)));
    }

    int size() {
        return products.size();
    }

    SampleTerm compare(SampleSummary sample) {
        double[][] predicted = sample.covariance(covariance);
        return SampleTerm.gaussian(
                prediction,
                sample.means(),
                sample instanceof SampleSums sums ? Shrinkage.covariance(sums, predicted, typical) : predicted,
                Sample.DD);
    }

    /** (f(u) q(v) + f(v) q(u)) / 2. */
    double[] productsAt(double[] first, double[] second) {
        double[] u = extended(MathArrays.ebeSubtract(first, centre));
        double[] v = extended(MathArrays.ebeSubtract(second, centre));
        double[] values = new double[size()];
        for (int p = 0; p < values.length; p++) {
            Product product = products.get(p);
            values[p] = (u[product.f] * v[product.q] + v[product.f] * u[product.q]) / 2;
        }
        return values;
    }

    /** Something linear in the functions, followed by the same for the likenesses. */
    private double[] extended(double[] values) {
        return MathArrays.concatenate(values, Matrices.times(likenesses, values));
    }

    /** The terms of the centred functions, given those before centring and that of the constant 1. */
    private List<Polynomial> extended(List<Polynomial> terms, Polynomial ofOne) {
        List<Polynomial> centred = IntStream.range(0, terms.size())
                .mapToObj(f -> terms.get(f).minus(ofOne.times(centre[f])))
                .toList();
        return Stream.concat(
                        centred.stream(),
                        new Ratios(centred, Polynomial.ONE).combined(likenesses).numerators().stream())
                .toList();
    }

    private Prediction predict(HadronicParameters terms) {
        List<Polynomial> flavour = extended(terms.flavour(), Polynomial.ONE);
        List<Polynomial> interference = extended(terms.interference(), terms.kappa());
        return new Prediction(
                products.stream()
                        .map(p -> flavour.get(p.f)
                                .times(flavour.get(p.q))
                                .times(p.even ? 1 : -1)
                                .minus(interference.get(p.f).times(interference.get(p.q))))
                        .toList(),
                Polynomial.ONE.minus(terms.kappa().squared()));
    }

    PairProducts pairProducts() {
        return new PairProducts(
                products.stream().map(p -> coefficients(p.f)).toArray(double[][]::new),
                products.stream().map(p -> coefficients(p.q)).toArray(double[][]::new));
    }

    /** Those of the basis's functions, and then of 1, in a centred function or likeness. */
    private double[] coefficients(int f) {
        int n = centre.length;
        double[] own = f < n ? new double[n + 1] : Arrays.copyOf(likenesses[f - n], n + 1);
        if (f < n) {
            own[f] = 1;
        }
        own[n] = -Matrices.dot(centre, own);
        return own;
    }

    private Shrinkage.Typical typical(TypicalPoints points, double[] mean) {
        double[][] rows = new double[points.size()][];
        double[] weights = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            int partner = (i + 1) * STRIDE % rows.length;
            rows[i] = productsAt(points.row(i), points.row(partner));
            weights[i] = 1 - points.alignment(i, partner);
        }
        return new Shrinkage.Typical(Matrices.transposed(rows), mean, weights);
    }
}
