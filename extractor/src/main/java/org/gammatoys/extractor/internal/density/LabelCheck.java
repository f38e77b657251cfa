package org.gammatoys.extractor.internal.density;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.kinematics.Efficiency;

/**
 * Checks that each sample can be what it is labelled. Every sample's density is the mixture's times 1 + v.n, with
 * n = (C, S, U), and the mean of n gives v:
 *
 * <pre>
 * D     v = (0, 0, 1)                        CP+-  v = (+-1, 0, 0)
 * B+-   v = (2x, -+2y, -+(1 - rB^2)) / (1 + rB^2)
 * </pre>
 *
 * A mirror changes the signs of the last two parts, and a mixture of samples shortens v. The thresholds are half-way to
 * the mistake or so, which leaves room for a rough model and for some background.
 */
public final class LabelCheck {
    private static final double SIGNIFICANCE = 4;
    private static final int MIN_EVENTS = 30;
    private static final double PURE_D = 0.8;
    private static final double PURE_B = 0.7;
    private static final double PURE = 0.5;
    private static final int C = 0;
    private static final int U = 2;

    private final AmplitudeModel model;
    private final Daughters daughters;
    private final double[] mean = new double[3];
    private final RealMatrix second = MatrixUtils.createRealMatrix(3, 3);

    /** What is wrong with some samples. */
    public record Finding(Set<Sample> samples, String sentence) {}

    private record Vector(RealVector value, RealMatrix covariance) {
        double part(int k) {
            return value.getEntry(k);
        }

        /** How far a part may be off by chance. */
        double margin(int k) {
            return SIGNIFICANCE * Math.sqrt(covariance.getEntry(k, k));
        }
    }

    public LabelCheck(AmplitudeModel model, Efficiency efficiency) {
        this.model = model;
        daughters = Daughters.of(model.plot());
        UntaggedDensity mixture = UntaggedDensity.whole(model, efficiency);
        double[] n = new double[3];
        for (int i = 0; i < mixture.nodes().size(); i++) {
            fill(mixture.interference(), i, n);
            for (int j = 0; j < 3; j++) {
                mean[j] += mixture.nodes().weight(i) * n[j];
                for (int k = 0; k < 3; k++) {
                    second.addToEntry(j, k, mixture.nodes().weight(i) * n[j] * n[k]);
                }
            }
        }
    }

    /** Samples whose charges are exchanged look like ones with rB above 1, so say whether that is expected. */
    public List<Finding> findings(Observation observation, boolean expectsLargeRb) {
        List<Finding> findings = new ArrayList<>();
        Optional<Vector> plus = vector(observation, Sample.B_PLUS);
        Optional<Vector> minus = vector(observation, Sample.B_MINUS);
        if (plus.isPresent() && minus.isPresent()) {
            charges(plus.get(), minus.get(), expectsLargeRb)
                    .ifPresent(sentence -> findings.add(new Finding(Set.of(Sample.B_PLUS, Sample.B_MINUS), sentence)));
        }
        for (Sample sample : Sample.values()) {
            Optional<String> sentence = sample == Sample.DD
                    ? pairs(observation)
                    : vector(observation, sample).flatMap(vector -> alone(sample, vector));
            sentence.ifPresent(found -> findings.add(new Finding(Set.of(sample), found)));
        }
        return findings;
    }

    private Optional<String> charges(Vector plus, Vector minus, boolean expectsLargeRb) {
        double margin = FastMath.hypot(plus.margin(U), minus.margin(U));
        double sum = plus.part(U) + minus.part(U);
        double difference = minus.part(U) - plus.part(U);
        if (Math.abs(sum) > margin && Math.abs(sum) > Math.abs(difference)) {
            return Optional.of("The B+ and B- samples favour the same half of the Dalitz plot, where they should favour"
                    + " opposite ones. Most likely the " + ((sum > 0) != expectsLargeRb ? "B+" : "B-")
                    + " events are already mirrored: give " + daughters.coordinates() + " for both charges."
                    + " An asymmetric efficiency can also do this.");
        }
        return (expectsLargeRb ? difference > margin : difference < -margin)
                ? Optional.of("The B samples favour the halves of the Dalitz plot that they would for rB "
                        + (expectsLargeRb ? "below" : "above") + " 1. Unless that is so, B+ and B- are swapped,"
                        + " or s12 and s13 are swapped in both. Find out which from how the file was made: either cure ends this"
                        + " warning, and the wrong one gives 180 degrees minus gamma.")
                : Optional.empty();
    }

    private Optional<String> alone(Sample sample, Vector v) {
        String start = "The " + sample.label() + " sample ";
        return Optional.ofNullable(
                switch (sample) {
                    case D ->
                        v.part(U) + v.margin(U) < PURE_D
                                ? start + "does not look like pure D0 decays: its flavour purity is "
                                        + Warnings.digits(v.part(U), 2)
                                        + ", where 1 is right. It may hold D0bar decays,"
                                        + " which need the label Dbar, or background, or be another sample."
                                : null;
                    case CP_EVEN, CP_ODD -> {
                        double own = (sample == Sample.CP_EVEN ? 1 : -1) * v.part(C);
                        yield own + v.margin(C) > PURE
                                ? null
                                : own < -PURE
                                        ? start + "has the opposite CP. The label is the CP of the D that decays to "
                                                + daughters.finalState() + ", not that of its tag: swap CP+ and CP-."
                                        : start + "does not look CP-tagged. It may be a mixture, or another sample.";
                    }
                    default ->
                        v.value.getNorm() + Math.max(v.margin(C), v.margin(U)) < PURE_B
                                ? start + "shows too little interference and flavour to be B decays of one charge."
                                        + " It may hold both charges, or be mostly background."
                                : null;
                });
    }

    /** A pair's density is that of two mixtures times 1 - n.n', so the mean of U U' is near minus the square of that of U^2. */
    private Optional<String> pairs(Observation observation) {
        Events first = observation.data().get(Sample.DD);
        if (first.size() < MIN_EVENTS) {
            return Optional.empty();
        }
        Interference one = observation.interference(model, first);
        Interference other = observation.interference(model, observation.data().tags());
        double expected = -second.getEntry(U, U) * second.getEntry(U, U);
        MeanAccumulator sums = new MeanAccumulator(1);
        for (int i = 0; i < first.size(); i++) {
            sums.add(new double[] {one.u(i) * other.u(i) / expected}, first.weight(i));
        }
        double share = sums.mean()[0];
        return share + SIGNIFICANCE * Math.sqrt(sums.covarianceOfMean()[0][0]) > PURE
                ? Optional.empty()
                : Optional.of("The two mesons of the DD sample do not have opposite flavours. "
                        + (share < -PURE
                                ? "Most likely one of them is mirrored: tag12 is " + daughters.s12() + ", as s12 is."
                                : "They may not come from the same events."));
    }

    /** Solves (M - q m^T) v = q - m, where q is the sample's mean of n, and m and M are the mixture's first two moments. */
    private Optional<Vector> vector(Observation observation, Sample sample) {
        Events events = observation.data().get(sample);
        if (events.size() < MIN_EVENTS) {
            return Optional.empty();
        }
        Interference at = observation.interference(model, events);
        MeanAccumulator sums = new MeanAccumulator(3);
        double[] n = new double[3];
        for (int i = 0; i < events.size(); i++) {
            fill(at, i, n);
            sums.add(n, events.weight(i));
        }
        RealVector seen = MatrixUtils.createRealVector(sums.mean());
        RealVector m = MatrixUtils.createRealVector(mean);
        DecompositionSolver solver = new LUDecomposition(second.subtract(seen.outerProduct(m)), 1e-6).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector v = solver.solve(seen.subtract(m));
        RealMatrix slope = solver.getInverse().scalarMultiply(1 + m.dotProduct(v));
        return Optional.of(new Vector(
                v,
                slope.multiply(MatrixUtils.createRealMatrix(sums.covarianceOfMean()))
                        .multiply(slope.transpose())));
    }

    private static void fill(Interference at, int i, double[] n) {
        n[0] = at.c(i);
        n[1] = at.s(i);
        n[2] = at.u(i);
    }
}
