package org.gammatoys.extractor.internal.costs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DSCompiler;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** A cost in other variables, such as polar ones. */
public final class Substitution implements Cost {
    private final Cost inner;
    private final Function<double[], List<Expansion>> formulas;
    private final List<String> parameters;
    private final int inputs;

    /** For each of the inner cost's parameters: its formula, or -1 if it passes through. */
    private final int[] formulaOf;

    private final int[][] supports;

    /** The formulas take the inputs and give the outputs, of which the inner cost may use any. */
    public Substitution(
            Cost inner, List<String> inputs, List<String> outputs, Function<double[], List<Expansion>> formulas) {
        this.inner = inner;
        this.formulas = formulas;
        this.inputs = inputs.size();
        parameters = Stream.concat(inputs.stream(), inner.parameters().stream().filter(name -> !outputs.contains(name)))
                .distinct()
                .toList();
        formulaOf = inner.parameters().stream().mapToInt(outputs::indexOf).toArray();
        supports = inner.parameters().stream()
                .map(name -> outputs.contains(name)
                        ? IntStream.range(0, inputs.size()).toArray()
                        : new int[] {parameters.indexOf(name)})
                .toArray(int[][]::new);
    }

    /** The same with formulas that Commons Math differentiates. */
    public static Cost of(
            Cost inner, List<String> inputs, List<String> outputs, UnaryOperator<DerivativeStructure[]> formulas) {
        int n = inputs.size();
        int[] first = new int[n];
        int[][] second = new int[n][n];
        DSCompiler layout = DSCompiler.getCompiler(n, 2);
        for (int a = 0; a < n; a++) {
            int[] orders = new int[n];
            orders[a] = 1;
            first[a] = layout.getPartialDerivativeIndex(orders);
            for (int b = 0; b < n; b++) {
                orders[b]++;
                second[a][b] = layout.getPartialDerivativeIndex(orders);
                orders[b]--;
            }
        }
        return new Substitution(inner, inputs, outputs, values -> {
            DerivativeStructure[] arguments = new DerivativeStructure[n];
            Arrays.setAll(arguments, a -> new DerivativeStructure(n, 2, a, values[a]));
            List<Expansion> results = new ArrayList<>();
            for (DerivativeStructure result : formulas.apply(arguments)) {
                double[] all = result.getAllDerivatives();
                double[][] hessian = new double[n][];
                Arrays.setAll(hessian, a -> Matrices.pick(all, second[a]));
                results.add(new Expansion(all[0], Matrices.pick(all, first), hessian));
            }
            return results;
        });
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public Expansion at(double[] values) {
        List<Expansion> results = formulas.apply(Arrays.copyOf(values, inputs));
        double[] own = new double[formulaOf.length];
        double[][] slopes = new double[own.length][];
        for (int i = 0; i < own.length; i++) {
            own[i] = formulaOf[i] < 0
                    ? values[supports[i][0]]
                    : results.get(formulaOf[i]).value();
            slopes[i] = formulaOf[i] < 0
                    ? new double[] {1}
                    : results.get(formulaOf[i]).gradient();
        }
        Expansion outer = inner.at(own);
        Expansion result = Chain.firstOrder(outer, supports, slopes, values.length);
        for (int i = 0; i < own.length; i++) {
            for (int a = 0; a < inputs && formulaOf[i] >= 0; a++) {
                double[] second = results.get(formulaOf[i]).hessian()[a];
                for (int b = 0; b < inputs; b++) {
                    result.hessian()[a][b] += outer.gradient()[i] * second[b];
                }
            }
        }
        return result;
    }
}
