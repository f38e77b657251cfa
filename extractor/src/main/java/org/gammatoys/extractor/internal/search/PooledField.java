package org.gammatoys.extractor.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.input.Node;

/**
 * The fields F_o of several orderings, as one whose maximum is the sum of their maxima, or the largest of them.
 *
 * <pre>
 * sum over o of max|F_o| = max over all nodes n_o and signs s_o of |sum over o of s_o F_o(n_o)|
 * </pre>
 *
 * All F_o have the same factors, so each such signed sum is again three terms times those. The search therefore needs no change.
 *
 * @param adds whether the maxima are added. If not, a place is one node of one ordering
 */
public record PooledField(List<? extends Field> orderings, boolean adds) implements Field {
    record Signed(int ordering, int sign, Place node) {}

    record Nodes(List<Signed> parts) implements Place {
        @Override
        public Place moved(IntFunction<UnaryOperator<Node>> moves) {
            return new Nodes(parts.stream()
                    .map(part ->
                            new Signed(part.ordering, part.sign, part.node.moved(any -> moves.apply(part.ordering))))
                    .toList());
        }
    }

    @Override
    public int rows() {
        return orderings.stream().mapToInt(Field::rows).min().orElseThrow();
    }

    @Override
    public double[] terms(Place place) {
        double[] sum = new double[4];
        for (Signed part : ((Nodes) place).parts) {
            Matrices.add(part.sign, orderings.get(part.ordering).terms(part.node), sum);
        }
        return sum;
    }

    @Override
    public Place worst(double[] factors, double scale) {
        return pooled(factors, field -> field.worst(factors, scale));
    }

    @Override
    public Place nearlyWorst(double[] factors, int stride) {
        return pooled(factors, field -> field.nearlyWorst(factors, stride));
    }

    private Place pooled(double[] factors, Function<Field, Place> worst) {
        List<Signed> parts = new ArrayList<>();
        int largest = 0;
        double top = 0;
        for (Field field : orderings) {
            Place node = worst.apply(field);
            double[] terms = field.terms(node);
            double value = Matrices.dot(factors, terms) - terms[3];
            if (Math.abs(value) > top) {
                top = Math.abs(value);
                largest = parts.size();
            }
            parts.add(new Signed(parts.size(), value < 0 ? -1 : 1, node));
        }
        return new Nodes(adds ? parts : List.of(parts.get(largest)));
    }
}
