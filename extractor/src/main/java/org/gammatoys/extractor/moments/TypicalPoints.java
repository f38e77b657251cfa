package org.gammatoys.extractor.moments;

import java.util.Arrays;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** A basis at a few thousand equally likely points of a model's untagged density. */
final class TypicalPoints {
    private static final int COUNT = 2000;

    private final double[][] rows;
    private final double[][] columns;

    /** For each point: 1, C, S and U. */
    private final double[][] factors;

    private final double[][] factorColumns;

    TypicalPoints(Projector projector, UntaggedDensity untagged) {
        factors = Matrices.of(COUNT, ModelMoments.FACTORS);
        Events.Builder chosen = new Events.Builder(COUNT);
        double passed = 0;
        for (int i = 0; i < untagged.nodes().size(); i++) {
            passed += COUNT * untagged.nodes().weight(i);
            while (chosen.size() < Math.min(COUNT, passed - 0.5)) {
                int node = i;
                Arrays.setAll(factors[chosen.size()], e -> ModelMoments.factor(untagged.interference(), node, e));
                chosen.add(untagged.nodes().s12(i), untagged.nodes().s13(i));
            }
        }
        Events points = chosen.build();
        rows = projector.rows(points, Interference.of(projector.model(), points));
        columns = Matrices.transposed(rows);
        factorColumns = Matrices.transposed(Arrays.copyOf(factors, rows.length));
    }

    /** The same points, for combinations of the functions. */
    TypicalPoints(TypicalPoints all, double[][] combinations) {
        factors = all.factors;
        factorColumns = all.factorColumns;
        rows = Arrays.stream(all.rows)
                .map(row -> Matrices.times(combinations, row))
                .toArray(double[][]::new);
        columns = Matrices.transposed(rows);
    }

    int size() {
        return rows.length;
    }

    double[] row(int i) {
        return rows[i];
    }

    /** The product of the vectors (C, S, U) of two points. */
    double alignment(int i, int j) {
        return Matrices.dot(factors[i], factors[j]) - 1;
    }

    /** The first functions, as many as there are means, in the density 1 + v.(C, S, U). */
    Shrinkage.Typical in(double[] v, double[] mean) {
        double[] weights = factorColumns[ModelMoments.ONE].clone();
        for (int e = 0; e < v.length; e++) {
            Matrices.add(v[e], factorColumns[ModelMoments.C + e], weights);
        }
        return new Shrinkage.Typical(columns, mean, weights);
    }
}
