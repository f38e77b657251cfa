package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.density.Thinning;
import org.gammatoys.extractor.internal.expected.DecayMeans;
import org.gammatoys.extractor.internal.expected.SampleMeans;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;

/** Reduces events, or expected means, to the summaries that the moments fit takes. Threads may share it. */
final class Summariser {
    /** An unweighted sample of more than twice as many events has its covariance measured on about so many, which is good to 1%. */
    private static final int FOR_COVARIANCE = 12_000;

    private final PreparedBasis basis;
    private final Projector projector;
    private final Optional<BinLayout> bins;
    private final Optional<DoubleTagModel> doubleTags;

    /** The charm tags are summarised only if there is a model of the double tags. */
    Summariser(PreparedBasis basis, Optional<DoubleTagModel> doubleTags) {
        this.basis = basis;
        this.doubleTags = doubleTags;
        projector = basis.projector();
        bins = BinLayout.of(projector);
    }

    /** The charm samples are those of the first mode. A sample whose means are given is not looked for among the events. */
    DecaySummary summarise(Map<Mode, Observation> observations, DecayMeans given) {
        Observation charm = observations.values().iterator().next();
        BiFunction<Sample, Integer, SampleSummary> ofCharm = (sample, functions) -> given.find(0, sample)
                .map(means -> of(means, functions))
                .orElseGet(() -> of(
                        charm, FitFailure.requireEvents(charm.data(), sample, projector.size() + 2), false, functions));
        boolean usesD = basis.exactFlavour().isEmpty()
                && (observations.size() == 1
                        || charm.data().get(Sample.D).size() > 0
                        || given.find(0, Sample.D).isPresent());
        List<SampleSummary> flavour = basis.mixedFlavour()
                .map(List::of)
                .orElseGet(() -> usesD ? List.of(ofCharm.apply(Sample.D, projector.size())) : List.of());

        Map<Mode, Map<BCharge, SampleSummary>> b = new LinkedHashMap<>();
        observations.forEach((mode, observation) -> {
            Map<BCharge, SampleSummary> charges = new EnumMap<>(BCharge.class);
            for (BCharge charge : BCharge.values()) {
                charges.put(
                        charge,
                        given.find(b.size(), charge.sample())
                                .map(means -> of(means, projector.size()))
                                .orElseGet(() -> of(
                                        observation,
                                        mode.require(observation, charge.sample(), projector.size() + 2),
                                        charge == BCharge.PLUS,
                                        projector.size())));
            }
            b.put(mode, charges);
        });

        return new DecaySummary(
                b,
                flavour,
                doubleTags
                        .map(model -> Map.of(
                                Sample.CP_EVEN,
                                ofCharm.apply(Sample.CP_EVEN, projector.even()),
                                Sample.CP_ODD,
                                ofCharm.apply(Sample.CP_ODD, projector.even()),
                                Sample.DD,
                                given.find(0, Sample.DD)
                                        .<SampleSummary>map(pairs -> new SampleSummary.Expected(
                                                pairs.size(),
                                                pairs.means(),
                                                pairs.covariance().get()))
                                        .orElseGet(() -> ofPairs(charm, model))))
                        .orElse(Map.of()));
    }

    /** The summary that events with these means would have. */
    private SampleSummary of(SampleMeans sample, int functions) {
        double[] means = Arrays.copyOf(sample.means(), functions);
        if (measuresCovariance(sample.weighted())) {
            return new SampleSummary.Expected(
                    sample.size(),
                    means,
                    Matrices.pick(
                            sample.covariance().get(),
                            IntStream.range(0, functions).toArray()));
        }
        return bins.isPresent()
                ? bins.get().expected(sample.size(), means)
                : new SampleSummary.Means(sample.size(), means);
    }

    /** Sums of products are slow, and are left out where counts or a trusted model give the covariance. */
    private boolean measuresCovariance(boolean weighted) {
        return weighted || (!basis.trusted() && bins.isEmpty());
    }

    private SampleSummary of(Observation observation, Events events, boolean mirrored, int functions) {
        Interference at = observation.interference(projector.model(), events);
        if (events.isWeighted() && bins.isPresent() && functions > 0) {
            return SampleSums.ofBins(
                    Arrays.copyOf(projector.inBins(), functions), projector.bins(events, at, mirrored), events);
        }
        if (measuresCovariance(events.isWeighted())) {
            SampleSums sums = new SampleSums(functions);
            if (events.isWeighted() || events.size() <= 2 * FOR_COVARIANCE) {
                projector.forEachRun(events, at, mirrored, sums);
            } else {
                Events some = Thinning.events(events, FOR_COVARIANCE);
                projector.forEachRun(some, Interference.of(projector.model(), some), mirrored, sums);
                sums.standFor(Arrays.copyOf(projector.sums(events, at, mirrored), functions), events.size());
            }
            return sums;
        }
        double[] means =
                SampleSums.means(Arrays.copyOf(projector.sums(events, at, mirrored), functions), events.size());
        return bins.isPresent()
                ? bins.get().counted(events.size(), means)
                : new SampleSummary.Means(events.size(), means);
    }

    private SampleSummary ofPairs(Observation observation, DoubleTagModel model) {
        Events first = FitFailure.requireEvents(observation.data(), Sample.DD, 2 * projector.size());
        double[][] signals = rows(observation, first);
        double[][] tags = rows(observation, observation.data().tags());
        SampleSums sums = new SampleSums(model.size());
        double[][] columns = Matrices.of(model.size(), PointBlock.CAPACITY);
        for (int from = 0; from < first.size(); from += PointBlock.CAPACITY) {
            double[] weights = new double[Math.min(PointBlock.CAPACITY, first.size() - from)];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = first.weight(from + k);
                double[] values = model.productsAt(signals[from + k], tags[from + k]);
                for (int p = 0; p < values.length; p++) {
                    columns[p][k] = values[p];
                }
            }
            sums.visit(from, columns, weights);
        }
        return sums;
    }

    private double[][] rows(Observation observation, Events events) {
        return projector.rows(events, observation.interference(projector.model(), events));
    }
}
