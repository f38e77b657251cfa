package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.Solution;

/**
 * The terms of pairs of bins whose c_i and s_i are external inputs, as the experiments write them. With F_i the share of D0 decays in bin i, the pair's sum has
 * P = F_i + F_-i and T = 2 sqrt(F_i F_-i) c_i, and its difference has P = F_i - F_-i and T = 2 sqrt(F_i F_-i) s_i. The
 * parameters are the sqrt(F_i), c_i and s_i, which makes every term a polynomial.
 *
 * @param exactShares whether an exact D sample fixes the F_i
 */
record BinNuisances(BinLayout layout, boolean exactShares) implements CharmNuisances {
    /** No prediction depends on the sum of the F_i. Any error on it serves to hold it at 1. */
    private static final double SUM_ERROR = 1e-3;

    /** Below this error, widening moves an interval by under 2%, and the experiments' plain one is given. */
    private static final double ROUGH = 0.15;

    /** At 0, a root has no slope to follow. */
    private static final double LEAST_START = 1e-6;

    /** The layout's sums, then the differences of all its pairs. */
    @Override
    public HadronicParameters terms() {
        List<Integer> sums = layout.sums();
        List<Integer> pairs = layout.pairs();
        return new HadronicParameters(
                sums.size(),
                Stream.concat(
                                sums.stream().map(pair -> flavour(pair, 1)),
                                pairs.stream().map(pair -> flavour(pair, -1)))
                        .toList(),
                Stream.concat(
                                sums.stream().map(pair -> interference(pair, "c")),
                                pairs.stream().map(pair -> interference(pair, "s")))
                        .toList(),
                Polynomial.sum(
                        pairs.stream().map(pair -> interference(pair, "c")).toList()),
                total());
    }

    private Polynomial total() {
        return Polynomial.sum(
                layout.pairs().stream().map(pair -> flavour(pair, 1)).toList());
    }

    private static Polynomial flavour(int pair, int sign) {
        return Polynomial.of(root(pair))
                .squared()
                .plus(Polynomial.of(root(-pair)).squared().times(sign));
    }

    private static Polynomial interference(int pair, String letter) {
        return Polynomial.of(root(pair))
                .times(Polynomial.of(root(-pair)))
                .times(Polynomial.of(letter + pair))
                .times(2);
    }

    private static String root(int bin) {
        return "rootF" + bin;
    }

    @Override
    public List<Variable> variables(double[] flavour, ExternalInputs.OfDecay inputs) {
        Measurement phases = phases(inputs);
        double[] shares = layout.shares(flavour);
        List<Variable> variables = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            Variable root = Variable.free(
                            root(layout.pairs().get(k / 2) * (k % 2 == 0 ? 1 : -1)),
                            Math.sqrt(Math.max(exactShares ? 0 : LEAST_START, shares[k])))
                    .within(0, Double.POSITIVE_INFINITY);
            variables.add(exactShares ? root.fixed() : root);
        }
        for (String name : phases.names()) {
            Variable phase = Variable.free(name, phases.value(name));
            variables.add(phases.isExact() ? phase.fixed() : phase);
        }
        return variables;
    }

    @Override
    public List<Cost> constraints(ExternalInputs.OfDecay inputs) {
        Measurement phases = phases(inputs);
        Cost unitSum = new Prediction(List.of(total()), Polynomial.ONE)
                .fittedTo(DataTerm.independent(new double[] {1}, new double[] {SUM_ERROR}));
        return phases.isExact() ? List.of(unitSum) : List.of(unitSum, phases.cost());
    }

    /** The fitted F_i, c_i and s_i, by those names. The errors of the F_i are freed of that which holds their sum. */
    Map<String, Double> fitted(Solution solution, String suffix) {
        Map<String, Double> numbers = new HashMap<>();
        for (int pair : layout.pairs()) {
            for (int bin : List.of(pair, -pair)) {
                double root = solution.nuisances().applyAsDouble(root(bin));
                double error = 2 * root * solution.errors().applyAsDouble(root(bin));
                double ofSum = root * root * SUM_ERROR;
                numbers.put("F" + bin + suffix, root * root);
                numbers.put("F" + bin + suffix + "Error", Math.sqrt(error * error - ofSum * ofSum));
            }
            for (String phase : List.of("c" + pair, "s" + pair)) {
                numbers.put(phase + suffix, solution.nuisances().applyAsDouble(phase));
                numbers.put(phase + suffix + "Error", solution.errors().applyAsDouble(phase));
            }
        }
        return numbers;
    }

    /** Whether the mean variance of the c_i and s_i is a large share of their mean square, which is about 1/3. */
    @Override
    public boolean areRough(ExternalInputs.OfDecay inputs) {
        Measurement phases = phases(inputs);
        return phases.names().stream()
                        .mapToDouble(name -> phases.error(name) * phases.error(name))
                        .average()
                        .orElse(0)
                > ROUGH * ROUGH;
    }

    private Measurement phases(ExternalInputs.OfDecay inputs) {
        return requireBins(
                inputs.phases()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "this estimator needs an observation with measured phases")),
                layout.count());
    }

    /** Refuses a measurement that is not of this many pairs of bins. */
    static Measurement requireBins(Measurement phases, int count) {
        if (!Set.copyOf(phases.names()).equals(Set.copyOf(Observables.phaseNames(count)))) {
            throw new IllegalArgumentException(phases.name() + " must hold c1 to c" + count + " and s1 to s" + count
                    + ", not " + String.join(", ", phases.names()));
        }
        return phases;
    }
}
