package org.gammatoys.extractor.internal.costs;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DSCompiler;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** A cost in other variables, such as polar ones. Commons Math differentiates the formulas. */
public final class Substitution implements Cost {
    private final Cost inner;
    private final UnaryOperator<DerivativeStructure[]> formulas;
    private final List<String> parameters;
    private final int inputs;

    /** For each of the inner cost's parameters: its formula, or -1 if it passes through. */
    private final int[] formulaOf;

    private final int[][] supports;

    /** Where Commons Math keeps the first and the second derivatives. */
    private final int[] first;

    private final int[][] second;

    /** The formulas take the inputs and give the outputs, of which the inner cost may use any. */
    public Substitution(
            Cost inner, List<String> inputs, List<String> outputs, UnaryOperator<DerivativeStructure[]> formulas) {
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
        first = new int[inputs.size()];
        second = new int[inputs.size()][inputs.size()];
        DSCompiler layout = DSCompiler.getCompiler(inputs.size(), 2);
        for (int a = 0; a < first.length; a++) {
            int[] orders = new int[first.length];
            orders[a] = 1;
            first[a] = layout.getPartialDerivativeIndex(orders);
            for (int b = 0; b < first.length; b++) {
                orders[b]++;
                second[a][b] = layout.getPartialDerivativeIndex(orders);
                orders[b]--;
            }
        }
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public Expansion at(double[] values) {
        DerivativeStructure[] arguments = new DerivativeStructure[inputs];
        Arrays.setAll(arguments, a -> new DerivativeStructure(inputs, 2, a, values[a]));
        DerivativeStructure[] results = formulas.apply(arguments);
        double[] own = new double[formulaOf.length];
        double[][] derivatives = new double[own.length][];
        double[][] slopes = new double[own.length][];
        for (int i = 0; i < own.length; i++) {
            derivatives[i] = formulaOf[i] < 0
                    ? new double[] {values[supports[i][0]]}
                    : results[formulaOf[i]].getAllDerivatives();
            own[i] = derivatives[i][0];
            slopes[i] = formulaOf[i] < 0 ? new double[] {1} : Matrices.pick(derivatives[i], first);
        }
        Expansion outer = inner.at(own);
        Expansion result = Chain.firstOrder(outer, supports, slopes, values.length);
        for (int i = 0; i < own.length; i++) {
            for (int a = 0; a < inputs && formulaOf[i] >= 0; a++) {
                for (int b = 0; b < inputs; b++) {
                    result.hessian()[a][b] += outer.gradient()[i] * derivatives[i][second[a][b]];
                }
            }
        }
        return result;
    }
}
