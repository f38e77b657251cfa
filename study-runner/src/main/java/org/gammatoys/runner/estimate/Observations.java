package org.gammatoys.runner.estimate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.StudyModes;

/** One data set as estimators see it. Those that are told of a mass model get B events with its sWeights. It is for one thread. */
public final class Observations {
    private final StudyModes modes;
    private final Map<Channel, Observation> recorded;
    private final Map<List<?>, Weighted> weighted = new LinkedHashMap<>();

    /**
     * A channel after its mass fit.
     *
     * @param written the channel, as files name it
     * @param outside how many events were left out, since their masses are outside the range
     */
    public record Weighted(Channel written, MassFit fit, Observation observation, int outside) {
        public List<Warning> warnings() {
            String name = YieldTable.words(written.decay(), written.mode());
            return fit.warnings(name.isEmpty() ? "" : " of " + name);
        }
    }

    /** Each channel's observation holds its decay's charm samples too. */
    public Observations(StudyModes modes, Map<Channel, Observation> recorded) {
        this.modes = modes;
        this.recorded = recorded;
    }

    /** A channel of a fit, if the data have it. This throws {@link FitFailure} if its masses cannot be fitted. */
    public Optional<Observation> of(DecayFit fit, Channel channel) {
        return weighted(fit, channel).map(Weighted::observation).or(() -> recorded(channel));
    }

    /** A channel before any mass fit, if the data have it. */
    public Optional<Observation> recorded(Channel channel) {
        return Optional.ofNullable(recorded.get(channel));
    }

    /** None unless the fit has a mass model, and the events have masses. */
    public Optional<Weighted> weighted(DecayFit fit, Channel channel) {
        Observation own = recorded.get(channel);
        return fit.assumed()
                .mass()
                .of(channel.mode())
                .filter(any -> own != null && own.data().get(Sample.B_MINUS).hasMasses())
                .map(model -> weighted.computeIfAbsent(
                        List.of(channel, model), key -> weigh(modes.written(channel), requireNonNull(own), model)));
    }

    /** The mass fits that were made, in that order. */
    public List<Weighted> massFits() {
        return List.copyOf(weighted.values());
    }

    private static Weighted weigh(Channel written, Observation recorded, MassModel model) {
        Map<Sample, Events> samples = new HashMap<>(recorded.data().samples());
        List<Events> charges = Stream.of(BCharge.values())
                .map(charge -> within(recorded.data().get(charge.sample()), model.range()))
                .toList();
        MassFit fit;
        try {
            fit = MassFit.of(model, charges.get(0), charges.get(1));
        } catch (FitFailure e) {
            String name = YieldTable.words(written.decay(), written.mode());
            throw name.isEmpty() ? e : new FitFailure(name + ": " + e.getMessage());
        }

        int outside = 0;
        for (BCharge charge : BCharge.values()) {
            Events own = charges.get(charge.ordinal());
            outside += recorded.data().get(charge.sample()).size() - own.size();
            samples.put(charge.sample(), own.reweighted(i -> fit.weight(charge, i)));
        }
        return new Weighted(
                written,
                fit,
                Observation.of(new DataSet(samples, recorded.data().tags()), recorded.seed(), recorded.externalPull()),
                outside);
    }

    private static Events within(Events events, Interval range) {
        int[] kept = IntStream.range(0, events.size())
                .filter(i -> range.contains(events.mass(i)))
                .toArray();
        if (kept.length == events.size()) {
            return events;
        }
        Events.Builder inside = new Events.Builder(kept.length);
        Arrays.stream(kept).forEach(i -> inside.add(events.s12(i), events.s13(i)));
        return inside.build().withMasses(k -> events.mass(kept[k]));
    }
}
