package org.gammatoys.extractor.internal.mass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.mass.internal.MassShape;

/**
 * -2 ln L of one charge in an extended fit: 2 sum N_k - 2 sum over the events of ln d, with d = sum N_k p_k(m). Its Hessian is taken as
 * 2 sum d' d' / d^2, which is exact in the yields, and right on average in the shapes' parameters. It is for one thread.
 */
final class MassLikelihood implements Cost {
    private static final int RUN = 512;

    /** For the slopes in a shape's parameters, over their scales. */
    private static final double STEP = 1e-5;

    private final MassModel model;
    private final Masses masses;
    private final List<Floated> floated;
    private final List<String> names;

    /** The latest shapes, and their densities at the masses. */
    private final List<MassShape> shapes;

    private final double[][] densities;

    /**
     * A parameter that is fitted, and shared by the charges.
     *
     * @param scale about as much as it may change before the shape is another
     */
    record Floated(int component, String parameter, String name, double scale) {}

    MassLikelihood(MassModel model, BCharge charge, Masses masses, List<Floated> floated) {
        this.model = model;
        this.masses = masses;
        this.floated = floated;
        names = Stream.concat(
                        IntStream.range(0, model.components().size()).mapToObj(k -> yieldName(k, charge)),
                        floated.stream().map(Floated::name))
                .toList();
        shapes = new ArrayList<>(
                model.components().stream().map(MassModel.Component::shape).toList());
        densities = shapes.stream()
                .map(shape -> shape.at(model.range(), masses.values()))
                .toArray(double[][]::new);
    }

    static String yieldName(int component, BCharge charge) {
        return "yield " + component + " " + charge;
    }

    /** For each component, at the latest values of the parameters. */
    double[][] densities() {
        return densities;
    }

    @Override
    public List<String> parameters() {
        return names;
    }

    @Override
    public Expansion at(double[] values) {
        int yields = shapes.size();
        double[][] slopes = Arrays.copyOf(update(values), values.length);
        for (int p = 0; p < floated.size(); p++) {
            Floated own = floated.get(p);
            double step = STEP * own.scale;
            MassShape moved = shapes.get(own.component).with(own.parameter, values[yields + p] + step);
            slopes[yields + p] = MathArrays.scale(
                    values[own.component] / step,
                    MathArrays.ebeSubtract(moved.at(model.range(), masses.values()), densities[own.component]));
        }

        double[] gradient = new double[values.length];
        double[][] hessian = Matrices.square(values.length);
        double logs = 0;
        for (int from = 0; from < masses.values().length; from += RUN) {
            logs += addRun(from, values, slopes, gradient, hessian);
        }
        Arrays.setAll(gradient, p -> 2 * ((p < yields ? 1 : 0) - gradient[p]));
        return new Expansion(2 * (StatUtils.sum(values, 0, yields) - logs), gradient, Matrices.scaled(2, hessian));
    }

    private double[][] update(double[] values) {
        for (int k = 0; k < shapes.size(); k++) {
            MassShape shape = shapes.get(k);
            for (int p = 0; p < floated.size(); p++) {
                shape = floated.get(p).component == k
                        ? shape.with(floated.get(p).parameter, values[shapes.size() + p])
                        : shape;
            }
            if (!shape.equals(shapes.set(k, shape))) {
                densities[k] = shape.at(model.range(), masses.values());
            }
        }
        return densities;
    }

    /** Adds d' / d and d' d' / d^2 of some events to their sums, and gives that of ln d. */
    private double addRun(int from, double[] values, double[][] slopes, double[] first, double[][] second) {
        int to = Math.min(masses.values().length, from + RUN);
        double[][] columns = Arrays.stream(slopes)
                .map(own -> Arrays.copyOfRange(own, from, to))
                .toArray(double[][]::new);
        double[] density = new double[to - from];
        for (int k = 0; k < shapes.size(); k++) {
            Matrices.add(values[k], columns[k], density);
        }
        double[] counts = Arrays.copyOfRange(masses.counts(), from, to);
        double[] inverse = MathArrays.ebeDivide(counts, density);
        Matrices.add(1, Matrices.times(columns, inverse), first);
        Matrices.addProducts(columns, MathArrays.ebeDivide(inverse, density), second);

        // Single events share a logarithm, as far as the range of a double allows.
        double logs = 0;
        double product = 1;
        for (int i = 0; i < density.length; i++) {
            if (counts[i] == 1 && density[i] > 1e-100 && product > 1e-200 && product < 1e200) {
                product *= density[i];
            } else {
                logs += counts[i] * FastMath.log(density[i]) + FastMath.log(product);
                product = 1;
            }
        }
        return logs + FastMath.log(product);
    }
}
