package org.gammatoys.extractor.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** A sum of costs. */
final class SummedCost implements Cost {
    private final List<Cost> parts;
    private final List<String> parameters;

    /** For each part, where its parameters are among those of the sum. */
    private final int[][] positions;

    SummedCost(List<Cost> costs) {
        parts = costs.stream()
                .flatMap(cost -> cost instanceof SummedCost sum ? sum.parts.stream() : Stream.of(cost))
                .toList();
        Map<String, Integer> all = new LinkedHashMap<>();
        positions = parts.stream()
                .map(part -> part.parameters().stream()
                        .mapToInt(name -> all.computeIfAbsent(name, key -> all.size()))
                        .toArray())
                .toArray(int[][]::new);
        parameters = List.copyOf(all.keySet());
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public Expansion at(double[] values) {
        double value = 0;
        double[] gradient = new double[values.length];
        double[][] hessian = Matrices.square(values.length);
        for (int k = 0; k < positions.length; k++) {
            int[] own = positions[k];
            Expansion part = parts.get(k).at(Matrices.pick(values, own));
            value += part.value();
            for (int i = 0; i < own.length; i++) {
                gradient[own[i]] += part.gradient()[i];
                double[] row = hessian[own[i]];
                double[] added = part.hessian()[i];
                for (int j = 0; j < own.length; j++) {
                    row[own[j]] += added[j];
                }
            }
        }
        return new Expansion(value, gradient, hessian);
    }
}
