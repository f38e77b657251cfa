package org.gammatoys.runner.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.generator.ToyId;
import org.gammatoys.generator.TrueChannel;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.yields.YieldTable;

/**
 * One ensemble of a study: one combination of the scanned values, in one variation.
 *
 * @param index the position in the results; the nominal points come first, then those of each variation in turn
 * @param scanIndex the position in the scan, which a variation has in common with its nominal point
 * @param seedIndex what seeds the toys: the position in the scan, or that of the first point whose toys it shares
 * @param variation empty for a nominal point
 * @param truths for each mode, in the study's order
 * @param yields for each channel that has events, before the luminosity. A decay's charm samples are counted with its first
 * @param table present if the toys are tables of yields like this one. They then count as toys of sums
 */
public record StudyPoint(
        int index,
        int scanIndex,
        int seedIndex,
        Map<String, Double> scanned,
        String variation,
        Map<String, Parameters> truths,
        Map<Channel, Yields> yields,
        Luminosity luminosity,
        Sampling sampling,
        Optional<YieldTable> table,
        Setup setup) {
    /** The first mode's. */
    public Parameters truth() {
        return truth(setup.modes().first());
    }

    public Parameters truth(String mode) {
        return requireNonNull(truths.get(mode));
    }

    /** The true values of gamma and of these modes' parameters, in that order. */
    public Map<ModeParameter, Double> trueValues(List<String> modes) {
        Map<ModeParameter, Double> values = new LinkedHashMap<>();
        for (String mode : modes) {
            for (Parameter kind : Parameter.values()) {
                values.put(setup.modes().parameter(kind, mode), kind.of(truth(mode)));
            }
        }
        return values;
    }

    /** What an entry's external inputs measure in one toy. */
    public ExternalInputs drawn(EstimatorEntry entry, ExternalInputs.Truth truth, ToyId id) {
        return entry.inputs()
                .withPhaseErrors(luminosity.ofPhaseErrors())
                .drawn(truth, decay -> id.ofDecay(decay).phasesSeed(), id::measurementSeed);
    }

    /** All that decides a channel's samples. */
    public TrueChannel channel(Channel channel) {
        Decay decay = setup.decay(channel.decay());
        TrueChannel plain = TrueChannel.of(
                        decay.model(),
                        truth(channel.mode()),
                        requireNonNull(yields.get(channel)),
                        decay.detector(channel.mode()))
                .withMixing(decay.mixing())
                .scaled(luminosity::of);
        return decay.mass().of(channel.mode()).map(plain::withMass).orElse(plain);
    }

    /** Those of one decay, by their modes. */
    public Map<String, TrueChannel> channels(String decay) {
        Map<String, TrueChannel> channels = new LinkedHashMap<>();
        yields.keySet().stream()
                .filter(channel -> channel.decay().equals(decay))
                .forEach(channel -> channels.put(channel.mode(), channel(channel)));
        return channels;
    }

    /** The number of points on the Dalitz plots of one toy. */
    public long totalEvents() {
        return Math.round(yields.keySet().stream()
                .mapToDouble(channel -> channel(channel).total())
                .sum());
    }

    public boolean isNominal() {
        return variation.isEmpty();
    }

    /** What sets this point apart from the study's others; empty if there are none. */
    public String label() {
        return Stream.concat(
                        scanned.entrySet().stream()
                                .map(entry -> entry.getKey() + " = " + Words.number(entry.getValue())),
                        Stream.of(variation))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The same point, with only some of its estimators. */
    public StudyPoint withEntries(Predicate<EstimatorEntry> kept) {
        return withEntries(setup.entries().stream().filter(kept).toList());
    }

    public StudyPoint withEntries(List<EstimatorEntry> entries) {
        return new StudyPoint(
                index,
                scanIndex,
                seedIndex,
                scanned,
                variation,
                truths,
                yields,
                luminosity,
                sampling,
                table,
                new Setup(setup.modes(), setup.decays(), entries));
    }

    /** What follows a sentence that holds at the points with these labels. */
    public static String at(List<String> labels) {
        List<String> named = labels.stream()
                .map(label -> label.isEmpty() ? "the nominal study" : label)
                .toList();
        return labels.equals(List.of(""))
                ? ""
                : " (At " + named.stream().limit(3).collect(joining("; "))
                        + (named.size() > 3 ? "; and " + (named.size() - 3) + " more points" : "") + ".)";
    }
}
