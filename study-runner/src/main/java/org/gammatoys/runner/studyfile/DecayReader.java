package org.gammatoys.runner.studyfile;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.study.Assumed;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.MassModels;
import org.gammatoys.runner.study.StudyModes;

/** Reads the keys of one D decay: its model, events, detector and assumptions. They are at the top of a study without {@code decays}. */
final class DecayReader {
    static final String ASSUME = "assume";
    static final List<String> ASSUME_KEYS = List.of("model", "efficiency", MixingReader.KEY, MassReader.KEY);
    static final List<String> KEYS = List.of("model", "events", "detector", ASSUME);
    static final List<String> EVENT_KEYS = List.of("b", "bPlus", "bMinus", "d", "cpEven", "cpOdd", "dd", "poisson");
    private static final Limits YIELD = Limits.between(0, 2_000_000_000);

    final Decay decay;
    final Assumed assumed;
    final MassReader masses;

    /** For each mode that has events, or for all if none has. The first also counts the charm samples. */
    final Map<String, Yields> yields = new LinkedHashMap<>();

    private final Section section;
    private final Predicate<String> hasMode;

    /**
     * @param ownModes those of the study's truth, which its numbers of events refer to
     * @param modes those that are fitted, which may be the data's
     * @param mixing the true one
     * @param shared the section whose {@code assume} holds for all decays
     */
    DecayReader(
            String name,
            Section section,
            StudyModes ownModes,
            StudyModes modes,
            DataOutline data,
            Inputs inputs,
            Mixing mixing,
            Section shared) {
        this.section = section;
        AmplitudeModel model = inputs.model(section, "model");
        boolean exactD = false;
        if (section.has("events")) {
            Section events = section.section("events").allow(EVENT_KEYS);
            exactD = events.has("d") && events.value("d").is("exact");
            yields.putAll(yields(events, ownModes, exactD));
        }
        Section detector = section.sectionOrEmpty("detector");
        masses = new MassReader(modes, ownModes.named() ? DataOutline.NONE : data, model.plot(), inputs);
        decay = new Decay(
                name,
                model,
                DetectorReader.read(detector, modes, model.plot(), inputs),
                exactD,
                mixing,
                masses.read(detector, MassModels.NONE));
        Assumed own = new Assumed(model, decay.detector().efficiency(), Mixing.NONE, decay.mass(), false, false);
        assumed = assumed(shared.equals(section) ? own : assumed(own, shared, masses), section, masses);
        hasMode = data.channels().isEmpty()
                ? mode -> yields.isEmpty()
                        || yields.containsKey(mode)
                        || !ownModes.names().contains(mode)
                : mode -> data.channels().contains(modes.written(new Channel(name, mode)));
    }

    /** As the data say, or else its numbers of events. With neither, it may have any mode. */
    boolean has(String mode) {
        return hasMode.test(mode);
    }

    /** One that has events and names no model has chosen the default. */
    boolean givesModel() {
        return Stream.of("model", "events").anyMatch(section::has) || assumesModel(section);
    }

    /** Whether its {@code assume} speaks of the amplitude, or of what acts on that. */
    static boolean assumesModel(Section owner) {
        return owner.has(ASSUME) && !isShared(owner.value(ASSUME).node());
    }

    /** Whether an {@code assume} holds only what can be the same for different final states. */
    static boolean isShared(Node assume) {
        return assume instanceof Node.Mapping keys
                && !keys.entries().isEmpty()
                && keys.without(MixingReader.KEY)
                        .without(MassReader.KEY)
                        .entries()
                        .isEmpty();
    }

    void requireEvents() {
        if (yields.isEmpty()) {
            throw section.missing("events");
        }
    }

    /** Refuses toys that lack a sample which an estimator needs. */
    void requireSamples(String estimator, DecayFit fit, StudyModes modes) {
        MassReader.requireToys(decay, fit.assumed().mass());
        for (String mode : fit.modes()) {
            for (Sample sample : fit.samples()) {
                boolean fromB = sample.isB();
                Yields sizes = fromB
                        ? requireNonNull(yields.get(mode))
                        : yields.values().iterator().next();
                if (sizes.count(sample) == 0 && !(fromB && sizes.b() > 0)) {
                    throw section.error(
                            "events",
                            "the estimator " + Words.quote(estimator) + " needs " + sample.label() + " events"
                                    + (fromB && modes.named() ? " of " + mode : "") + "; give '" + key(sample)
                                    + "' a positive number"
                                    + (sample == Sample.D && modes.named()
                                            ? ". It fits " + mode
                                                    + " alone here, and only 'moments' with two modes or more can do without a D sample"
                                            : ""));
                }
            }
        }
    }

    private static Map<String, Yields> yields(Section section, StudyModes modes, boolean exactD) {
        boolean shared = section.has("b");
        if (shared && (section.has("bPlus") || section.has("bMinus"))) {
            throw section.error("b", "give either b, or bPlus and bMinus");
        }
        Map<String, Integer> both = shared ? counts(section, "b", modes) : Map.of();
        Map<String, Integer> plus = shared ? Map.of() : counts(section, "bPlus", modes);
        Map<String, Integer> minus = shared ? Map.of() : counts(section, "bMinus", modes);
        Map<Sample, Integer> charm = new EnumMap<>(Sample.class);
        for (Sample sample : EnumSet.range(Sample.D, Sample.DD)) {
            if (sample == Sample.D && exactD) {
                section.echo("d", Node.plain("exact"));
            } else {
                charm.put(sample, section.whole(key(sample), YIELD, 0));
            }
        }
        boolean poisson = section.flag("poisson", false);
        List<String> present = modes.names().stream()
                .filter(mode -> Stream.of(both, plus, minus).anyMatch(counts -> counts.getOrDefault(mode, 0) > 0))
                .toList();
        Map<String, Yields> yields = new LinkedHashMap<>();
        for (String mode : present.isEmpty() ? modes.names() : present) {
            Map<Sample, Integer> counts = new HashMap<>(yields.isEmpty() ? charm : Map.of());
            counts.put(Sample.B_PLUS, plus.getOrDefault(mode, 0));
            counts.put(Sample.B_MINUS, minus.getOrDefault(mode, 0));
            yields.put(mode, new Yields(counts, both.getOrDefault(mode, 0), poisson));
        }
        return yields;
    }

    /** One number could be meant for each mode or for their sum, so several modes take none. */
    private static Map<String, Integer> counts(Section section, String key, StudyModes modes) {
        Map<String, Integer> counts =
                ChannelNames.perMode(section, key, modes, (owner, name) -> owner.whole(name, YIELD, 0));
        if (modes.names().size() > 1
                && !counts.containsValue(0)
                && section.value(key).node() instanceof Node.Scalar) {
            throw section.error(
                    key,
                    "give each mode its own number, as in {" + modes.first() + ": 1000, "
                            + modes.further().get(0) + ": 14000}");
        }
        return counts;
    }

    private static String key(Sample sample) {
        return switch (sample) {
            case B_PLUS -> "bPlus";
            case B_MINUS -> "bMinus";
            case D -> "d";
            case CP_EVEN -> "cpEven";
            case CP_ODD -> "cpOdd";
            case DD -> "dd";
        };
    }

    /** These assumptions, with whatever the owner's {@code assume} section changes. */
    static Assumed assumed(Assumed before, Section owner, MassReader masses) {
        DalitzPlot plot = masses.plot();
        Inputs inputs = masses.inputs();
        if (!owner.has(ASSUME)) {
            return before;
        }
        Section section = owner.sectionOrEmpty(ASSUME).allow(ASSUME_KEYS);
        AmplitudeModel model = section.has("model") ? inputs.model(section, "model") : before.model();
        if (section.has("model")) {
            section.check("model", () -> plot.requireLike(model.plot()));
        }
        return new Assumed(
                model,
                section.has("efficiency")
                        ? DetectorReader.efficiency(section, "efficiency", plot, inputs)
                        : before.efficiency(),
                MixingReader.read(section, before.mixing()),
                masses.read(section, before.mass()),
                before.pinsModel() || section.has("model"),
                before.pinsEfficiency() || section.has("efficiency"));
    }
}
