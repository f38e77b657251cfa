package org.gammatoys.extractor.internal.costs;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;

/** Predictions m_i = N_i / g, where the numerators and their common denominator are polynomials. Threads may share it. */
public final class Prediction {
    private final List<String> parameters;

    /** For each numerator, and then the denominator: the parameters in it, and its terms. */
    private final int[][] supports;

    private final Monomial[][] rows;
    private final int degree;

    /** A coefficient times some parameters, which are given by their places among all and in their row's support. */
    private static final class Monomial {
        final double coefficient;
        final int[] factors;
        final int[] slots;

        Monomial(double coefficient, int[] factors, int[] support) {
            this.coefficient = coefficient;
            this.factors = factors;
            slots = Arrays.stream(factors)
                    .map(factor -> Arrays.binarySearch(support, factor))
                    .toArray();
        }

        /** Gives its value, and adds its derivatives to the row's slopes. */
        double addSlopes(double[] values, double[] slopes, double[] tails) {
            fillTails(values, tails);
            double head = coefficient;
            for (int a = 0; a < factors.length; a++) {
                slopes[slots[a]] += head * tails[a];
                head *= values[factors[a]];
            }
            return head;
        }

        void addCurvature(double weight, double[] values, double[][] hessian, double[] tails) {
            fillTails(values, tails);
            double head = weight * coefficient;
            for (int a = 0; a < factors.length - 1; a++) {
                double before = head;
                for (int b = a + 1; b < factors.length; b++) {
                    hessian[factors[a]][factors[b]] += before * tails[b];
                    hessian[factors[b]][factors[a]] += before * tails[b];
                    before *= values[factors[b]];
                }
                head *= values[factors[a]];
            }
        }

        /** For each place, the product of the factors after it. */
        private void fillTails(double[] values, double[] tails) {
            double tail = 1;
            for (int a = factors.length - 1; a >= 0; a--) {
                tails[a] = tail;
                tail *= values[factors[a]];
            }
        }
    }

    public Prediction(List<Polynomial> numerators, Polynomial denominator) {
        List<Polynomial> all =
                Stream.concat(numerators.stream(), Stream.of(denominator)).toList();
        Map<String, Integer> positions = new LinkedHashMap<>();
        Function<Stream<String>, IntStream> place =
                names -> names.mapToInt(name -> positions.computeIfAbsent(name, key -> positions.size()));
        supports = new int[all.size()][];
        rows = new Monomial[all.size()][];
        for (int i = 0; i < rows.length; i++) {
            Map<List<String>, Double> terms = all.get(i).terms();
            int[] support = place.apply(terms.keySet().stream().flatMap(List::stream))
                    .distinct()
                    .sorted()
                    .toArray();
            supports[i] = support;
            rows[i] = terms.entrySet().stream()
                    .map(term -> new Monomial(
                            term.getValue(), place.apply(term.getKey().stream()).toArray(), support))
                    .toArray(Monomial[]::new);
        }
        parameters = List.copyOf(positions.keySet());
        degree = Arrays.stream(rows)
                .flatMap(Arrays::stream)
                .mapToInt(term -> term.factors.length)
                .max()
                .orElse(0);
    }

    public int size() {
        return rows.length - 1;
    }

    public double[] at(ToDoubleFunction<String> values) {
        return ratios(polynomials(parameters.stream().mapToDouble(values).toArray(), new double[rows.length][]));
    }

    public Cost fittedTo(DataTerm misfit) {
        return Cost.of(parameters, values -> {
            double[][] slopes = new double[rows.length][];
            double[] polynomials = polynomials(values, slopes);
            double[] predicted = ratios(polynomials);
            Expansion outer = undivided(misfit.at(predicted), predicted, polynomials[size()]);
            Expansion result = Chain.firstOrder(outer, supports, slopes, values.length);
            double[] tails = new double[degree];
            for (int i = 0; i < rows.length; i++) {
                for (Monomial term : rows[i]) {
                    if (term.factors.length > 1) {
                        term.addCurvature(outer.gradient()[i], values, result.hessian(), tails);
                    }
                }
            }
            return result;
        });
    }

    private double[] polynomials(double[] values, double[][] slopes) {
        double[] sums = new double[rows.length];
        double[] tails = new double[degree];
        for (int i = 0; i < rows.length; i++) {
            slopes[i] = new double[supports[i].length];
            for (Monomial term : rows[i]) {
                sums[i] += term.addSlopes(values, slopes[i], tails);
            }
        }
        return sums;
    }

    private double[] ratios(double[] polynomials) {
        return MathArrays.scale(1 / polynomials[size()], Arrays.copyOf(polynomials, size()));
    }

    /**
     * The derivatives of F(N, g) = M(N/g), from the misfit's gradient d and Hessian W:
     *
     * <pre>
     * F_N = d/g      F_g = -d.m/g      F_NN = W/g^2      F_Ng = -(d + W m)/g^2      F_gg = (2 d + W m).m/g^2
     * </pre>
     */
    private static Expansion undivided(Expansion misfit, double[] m, double g) {
        int n = m.length;
        double[] gradient = new double[n + 1];
        double[][] hessian = Matrices.square(n + 1);
        double inverse = 1 / (g * g);
        for (int i = 0; i < n; i++) {
            double d = misfit.gradient()[i];
            double[] w = misfit.hessian()[i];
            double[] row = hessian[i];
            for (int j = 0; j < n; j++) {
                row[j] = w[j] * inverse;
            }
            row[n] = -(d + Matrices.dot(m, w)) * inverse;
            hessian[n][i] = row[n];
            hessian[n][n] += (d * inverse - row[n]) * m[i];
            gradient[i] = d / g;
            gradient[n] -= d * m[i] / g;
        }
        return new Expansion(g > 0 ? misfit.value() : Double.POSITIVE_INFINITY, gradient, hessian);
    }
}
