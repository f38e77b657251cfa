package org.gammatoys.extractor.moments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.basis.Ranking;
import org.gammatoys.extractor.internal.expected.AsimovFit;
import org.gammatoys.extractor.internal.expected.DecayMeans;
import org.gammatoys.extractor.internal.expected.SampleMeans;
import org.gammatoys.extractor.internal.expected.SummaryFit;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * The {@code optimal} basis with {@code tagged} phases. Each function brings the noise of its own measured phase, so each data set gets only as
 * many combinations of them as its charm tags can measure. That follows from the samples' sizes and flavour, and not from any angle.
 */
final class SuitedMoments implements AsimovFit {
    /** A B sample's flavour purity is about (1 - rB^2) / (1 + rB^2). Below this, the B samples measure the phases themselves. */
    private static final double SMALL_R_B = 0.86;

    /** About the share of the variance that a background brings, in a measurement like LHCb's. */
    private static final double DILUTION = 0.1;

    /** The noise is rounded up to this, so that toys whose sizes vary share their prepared bases. */
    private static final double NOISE_STEP = 0.02;

    /** With fewer DD pairs for each product of two functions, their covariance cannot be checked. */
    private static final int PAIRS_PER_PRODUCT = 20;

    private final PreparedBasis basis;
    private final PreparedMoments.Settings settings;
    private final PreparedMoments whole;
    private final Map<Boolean, Ranking> rankings = new ConcurrentHashMap<>();
    private final Map<List<?>, PreparedMoments> reduced = new ConcurrentHashMap<>();

    /** The coefficients of the functions that make up U, and its untagged mean square. */
    private final double[] ofU;

    private final double meanSquareU;

    SuitedMoments(PreparedBasis basis, PreparedMoments.Settings settings) {
        this.basis = basis;
        this.settings = settings;
        whole = new PreparedMoments(basis, settings);
        ofU = basis.covariance().moments().likeness(ModelMoments.U);
        meanSquareU = Matrices.dot(ofU, basis.covariance().moments().centredFirst(ModelMoments.U));
    }

    FitProblem problem(Map<Mode, Observation> observations) {
        DataSet charm = observations.values().iterator().next().data();
        ToDoubleFunction<Sample> size = sample -> charm.get(sample).effectiveSize();
        double flavour =
                observations.values().stream().mapToDouble(this::meanU).min().orElseThrow();
        return suited(flavour, charm.get(Sample.B_MINUS).isWeighted(), size).problem(observations);
    }

    /** Over both charges, with B+ mirrored. */
    private double meanU(Observation observation) {
        double sum = 0;
        double weights = 0;
        for (BCharge charge : BCharge.values()) {
            Events events = observation.data().get(charge.sample());
            Interference at = observation.interference(basis.projector().model(), events);
            for (int i = 0; i < events.size(); i++) {
                sum += charge.sign() * events.weight(i) * at.u(i);
            }
            weights += events.sumOfWeights();
        }
        return sum / weights;
    }

    @Override
    public Optional<SummaryFit> ofSummaries(ExpectedDecay data) {
        DecayMeans expected = whole.means().of(data);
        double flavour = expected.b().stream()
                .mapToDouble(charges -> charges.values().stream()
                        .mapToDouble(own -> Matrices.dot(ofU, own.means()))
                        .average()
                        .orElse(0))
                .min()
                .orElseThrow();
        return Optional.of(suited(
                flavour,
                expected.find(0, Sample.B_MINUS).orElseThrow().weighted(),
                sample -> expected.find(0, sample).map(SampleMeans::size).orElse(0.0)));
    }

    private PreparedMoments suited(double meanU, boolean weighted, ToDoubleFunction<Sample> size) {
        if (!(meanU > SMALL_R_B * meanSquareU)) {
            return whole;
        }
        Ranking ranking = rankings.computeIfAbsent(
                weighted,
                any -> new Ranking(
                        basis.covariance().moments(), basis.projector().even(), weighted ? DILUTION : 0));
        double cpTags = size.applyAsDouble(Sample.CP_EVEN) + size.applyAsDouble(Sample.CP_ODD);
        double pairs = size.applyAsDouble(Sample.DD);
        return ranking.best(cpTags, pairs)
                .map(choice -> {
                    int most = Math.max(choice.even(), choice.rows().length - choice.even());
                    MomentsFit.Tags tags = new MomentsFit.Tags(
                            pairs >= PAIRS_PER_PRODUCT * most * (most + 1),
                            Math.ceil(ranking.noiseShare(choice, cpTags, pairs) / NOISE_STEP) * NOISE_STEP);
                    return reduced.computeIfAbsent(
                            List.of(choice, tags),
                            any -> new PreparedMoments(basis.combined(choice.rows(), choice.even()), settings, tags));
                })
                .orElse(whole);
    }

    @Override
    public Function<Map<Mode, Observation>, FitProblem> expecting(ExpectedDecay data) {
        return ofSummaries(data).orElseThrow().expecting(data);
    }

    /** Exact phases would allow the whole basis. */
    @Override
    public Optional<Function<Map<Mode, Observation>, FitProblem>> withExactPhases(ExpectedDecay data) {
        return whole.withExactPhases(data);
    }
}
