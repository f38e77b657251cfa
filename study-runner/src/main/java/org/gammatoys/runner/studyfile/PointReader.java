package org.gammatoys.runner.studyfile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Luminosity;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyModes;
import org.gammatoys.runner.study.StudyPoint;

/** Reads the keys that describe one ensemble: the truth, the decays and the estimators. What they leave open comes from the {@link DataOutline}. */
final class PointReader {
    static final int MAX_ESTIMATORS = 100;
    static final String LUMINOSITY = "luminosity";
    static final String SAMPLING = "sampling";

    static final String TABLE = "table";
    private static final double MAX_LUMINOSITY = 1e6;

    private final Section root;
    private final Map<String, Parameters> truths = new LinkedHashMap<>();
    private final Map<String, DecayReader> decays = new LinkedHashMap<>();
    private final Map<Channel, Yields> yields = new LinkedHashMap<>();
    private final Map<String, List<String>> estimatorWarnings = new HashMap<>();
    private final Luminosity luminosity;
    private final Sampling sampling;
    private final Setup setup;
    private final Optional<YieldTable> table;

    PointReader(Section root, Inputs inputs, boolean singlePoint, DataOutline data) {
        this.root = root;
        table = data.table();
        if (!root.has("decays")) {
            // Read first, so that it comes before the truth in the filled-in study.
            inputs.model(root, "model");
        }
        boolean namesModes = false;
        Mixing mixing = Mixing.NONE;
        if (root.has("truth")) {
            Section truth = root.section("truth");
            truths.putAll(truths(truth));
            namesModes = truth.has("modes");
            mixing = MixingReader.read(truth, mixing);
        }
        StudyModes ownModes = namesModes ? StudyModes.of(List.copyOf(truths.keySet())) : StudyModes.UNNAMED;
        StudyModes modes = namesModes ? ownModes : StudyModes.of(data.modes());
        for (Map.Entry<String, Section> decay : decaySections(root, data).entrySet()) {
            decays.put(
                    decay.getKey(),
                    new DecayReader(decay.getKey(), decay.getValue(), ownModes, modes, data, inputs, mixing, root));
        }
        decays.forEach(
                (name, reader) -> reader.yields.forEach((mode, sizes) -> yields.put(new Channel(name, mode), sizes)));
        // These two are written out only if they are given, so that a stored study stays the same study.
        luminosity = root.has(LUMINOSITY) ? luminosity(root) : Luminosity.ONE;
        sampling = root.has(SAMPLING) ? root.choice(SAMPLING, Choices.of(Sampling.values())) : Sampling.EVENTS;

        List<EstimatorEntry> entries = new ArrayList<>();
        List<Node> filled = new ArrayList<>();
        List<Value> items = root.value("estimators").items(MAX_ESTIMATORS);
        boolean ofTable = data.table().isPresent();
        for (Value item : ofTable ? TableRules.usable(root, items, inputs) : items) {
            // The results of a table list such warnings with their estimator.
            boolean apart = ofTable && !root.has(TABLE);
            Inputs own = apart ? inputs.withoutHistory() : inputs;
            JointEntryReader reader = new JointEntryReader(
                    new JointEntryReader.Context(
                            modes,
                            truths,
                            List.copyOf(decays.values()),
                            own,
                            singlePoint,
                            data,
                            namesModes,
                            root.has("decays")),
                    item.mapping());
            entries.add(reader.entry());
            filled.add(reader.echo());
            if (apart) {
                estimatorWarnings.put(reader.entry().names().get(0), own.warnings());
            }
        }
        root.echo("estimators", Node.list(filled));
        requireDistinctNames(entries);
        setup = new Setup(
                modes, decays.values().stream().map(reader -> reader.decay).toList(), List.copyOf(entries));
    }

    /** For each mode; empty if the study has no truth. */
    Map<String, Parameters> truths() {
        return truths;
    }

    Map<String, List<String>> estimatorWarnings() {
        return estimatorWarnings;
    }

    Setup setup() {
        return setup;
    }

    /** The point, for which the study must have a truth, and every sample that an estimator needs. */
    StudyPoint point(int index, int scanIndex, int seedIndex, Map<String, Double> scanned, String variation) {
        if (truths.isEmpty()) {
            throw root.missing("truth");
        }
        if (table.isEmpty()) {
            requireEvents();
        }
        return new StudyPoint(
                index,
                scanIndex,
                seedIndex,
                scanned,
                variation,
                truths,
                table.map(this::totals).orElse(yields),
                luminosity,
                table.isPresent() ? Sampling.SUMS : sampling,
                table,
                setup);
    }

    /** Refuses toys that lack a mode, or a sample that an estimator needs. */
    private void requireEvents() {
        decays.values().forEach(DecayReader::requireEvents);
        for (String mode : setup.modes().names()) {
            if (decays.values().stream().noneMatch(decay -> decay.has(mode))) {
                throw root.error(
                        root.has("decays") ? "decays" : "events",
                        "there are no events of the mode " + Words.quote(mode)
                                + "; give it some under 'b', or take it out of truth.modes");
            }
        }
        for (EstimatorEntry entry : setup.entries()) {
            entry.decays()
                    .forEach(fit -> requireNonNull(decays.get(fit.decay().name()))
                            .requireSamples(entry.names().get(0), fit, setup.modes()));
        }
    }

    /** Refuses the keys that toys of a table could not follow. */
    private Map<Channel, Yields> totals(YieldTable like) {
        if (!yields.isEmpty() || root.has(SAMPLING) || setup.decays().stream().anyMatch(Decay::actsOnEvents)) {
            throw root.error(
                    TABLE,
                    "these toys are tables like that one, and have no events. Take away 'events', 'sampling', and all of 'detector' but its efficiency. 'luminosity' scales the yields");
        }
        if (!truths.keySet().equals(Set.copyOf(setup.modes().names()))
                || truths.size() != like.modes().size()) {
            throw root.error(
                    "truth",
                    "give deltaB and rB under 'modes', for just the table's modes: " + String.join(", ", like.modes()));
        }
        Map<Channel, Map<Sample, Integer>> counts = new LinkedHashMap<>();
        like.samples()
                .forEach(sample -> counts.computeIfAbsent(
                                sample.sample() == Sample.D
                                        ? new Channel(
                                                sample.channel().decay(),
                                                setup.modes().first())
                                        : setup.modes().read(sample.channel()),
                                any -> new HashMap<>())
                        .put(sample.sample(), (int) Math.rint(YieldTable.total(sample))));
        Map<Channel, Yields> totals = new LinkedHashMap<>();
        counts.forEach((channel, own) -> totals.put(channel, new Yields(own, 0, true)));
        return totals;
    }

    private static Luminosity luminosity(Section root) {
        if (root.value(LUMINOSITY).node() instanceof Node.Scalar) {
            throw root.error(LUMINOSITY, "must give factors on the yields, as in {b: 5.6, charm: 1}");
        }
        Section section = root.section(LUMINOSITY).allow("b", "charm");
        ToDoubleFunction<String> factor = key -> {
            if (section.has(key) && section.value(key).decimal().signum() <= 0) {
                throw section.error(
                        key,
                        "must be positive, since it is a factor on the yields, not "
                                + section.value(key).text());
            }
            return section.number(key, Limits.between(1 / MAX_LUMINOSITY, MAX_LUMINOSITY), 1);
        };
        return new Luminosity(factor.applyAsDouble("b"), factor.applyAsDouble("charm"));
    }

    private static Map<String, Section> decaySections(Section root, DataOutline data) {
        Map<String, Section> sections = new LinkedHashMap<>();
        if (!root.has("decays")) {
            data.decays().forEach(name -> sections.put(name, root));
            return sections;
        }
        List<String> names = ChannelNames.of(root, "decays");
        for (String key : DecayReader.KEYS) {
            if (root.has(key)
                    && !(key.equals(DecayReader.ASSUME)
                            && DecayReader.isShared(root.value(key).node()))) {
                throw root.error(
                        key, "in a study with 'decays' each has its own, as in decays." + names.get(0) + "." + key);
            }
        }
        Section all = root.section("decays");
        names.forEach(name -> sections.put(name, all.sectionOrEmpty(name).allow(DecayReader.KEYS)));
        return sections;
    }

    private static Map<String, Parameters> truths(Section section) {
        section.allow("gamma", "deltaB", "rB", "modes", MixingReader.KEY);
        double gamma = section.number("gamma", Limits.ANGLE);
        if (!section.has("modes")) {
            return Map.of(StudyModes.UNNAMED.first(), truth(gamma, section));
        }
        List<String> names = ChannelNames.modes(section, "modes");
        for (String key : List.of("deltaB", "rB")) {
            if (section.has(key)) {
                throw section.error(
                        key, "in a study with 'modes' each has its own, as in truth.modes." + names.get(0) + "." + key);
            }
        }
        Section modes = section.section("modes");
        Map<String, Parameters> truths = new LinkedHashMap<>();
        names.forEach(name -> truths.put(name, truth(gamma, modes.section(name).allow("deltaB", "rB"))));
        return truths;
    }

    private static Parameters truth(double gamma, Section mode) {
        return new Parameters(gamma, mode.number("deltaB", Limits.ANGLE), mode.number("rB", EntryReader.R_B));
    }

    private static void requireDistinctNames(List<EstimatorEntry> entries) {
        Set<String> names = new HashSet<>();
        for (EstimatorEntry entry : entries) {
            entry.names().stream().filter(name -> !names.add(name)).findFirst().ifPresent(name -> {
                throw entry.where().error("estimators.name: two estimators are named " + Words.quote(name));
            });
        }
    }
}
