package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;

/** Reduces events to the summaries that the moments fit takes. Threads may share it. */
final class Summariser {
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

    /** The charm samples are those of the first mode. */
    DecaySummary summarise(Map<Mode, Observation> observations) {
        Observation charm = observations.values().iterator().next();
        boolean usesD = basis.exactFlavour().isEmpty()
                && (observations.size() == 1 || charm.data().get(Sample.D).size() > 0);
        List<SampleSummary> flavour = usesD ? List.of(ofCharm(charm, Sample.D, projector.size())) : List.of();
        Map<Mode, Map<BCharge, SampleSummary>> b = new LinkedHashMap<>();
        observations.forEach((mode, observation) -> b.put(
                mode,
                Map.of(
                        BCharge.PLUS, ofB(mode, observation, Sample.B_PLUS),
                        BCharge.MINUS, ofB(mode, observation, Sample.B_MINUS))));
        return new DecaySummary(
                b,
                flavour,
                doubleTags
                        .map(model -> Map.of(
                                Sample.CP_EVEN, ofCharm(charm, Sample.CP_EVEN, projector.even()),
                                Sample.CP_ODD, ofCharm(charm, Sample.CP_ODD, projector.even()),
                                Sample.DD, ofPairs(charm, model)))
                        .orElse(Map.of()));
    }

    private SampleSummary ofB(Mode mode, Observation observation, Sample sample) {
        Events events = mode.require(observation, sample, projector.size() + 2);
        return of(observation, events, sample == Sample.B_PLUS, projector.size());
    }

    private SampleSummary ofCharm(Observation observation, Sample sample, int functions) {
        return of(
                observation,
                FitFailure.requireEvents(observation.data(), sample, projector.size() + 2),
                false,
                functions);
    }

    /** Sums of products are slow, and are left out where counts or a trusted model give the covariance. */
    private SampleSummary of(Observation observation, Events events, boolean mirrored, int functions) {
        Interference at = observation.interference(projector.model(), events);
        if (events.isWeighted() || (!basis.trusted() && bins.isEmpty())) {
            SampleSums sums = new SampleSums(functions);
            projector.forEachRun(events, at, mirrored, sums);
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
