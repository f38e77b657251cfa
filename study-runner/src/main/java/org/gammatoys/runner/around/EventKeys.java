package org.gammatoys.runner.around;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.generator.Background;
import org.gammatoys.input.Node;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyModes;

/**
 * The keys that make toys like the events which one entry fitted. The toys follow whatever the entry was told: its model, its efficiency with
 * the data's cuts, and its fitted mass model. They keep the study's resolution and background, which no fit is told.
 */
final class EventKeys {
    private static final String ASSUME = "assume";
    private static final String DECAYS = "decays";
    private static final String EFFICIENCY = "efficiency";
    private static final String NORMALISATION = "normalisation";
    private static final Map<Sample, String> SIZES = Map.of(
            Sample.B_PLUS,
            "bPlus",
            Sample.B_MINUS,
            "bMinus",
            Sample.D,
            "d",
            Sample.CP_EVEN,
            "cpEven",
            Sample.CP_ODD,
            "cpOdd",
            Sample.DD,
            "dd");

    /** A cut becomes a map with this many cells across, each the mean of so many points each way. */
    private static final int CELLS = 160;

    private static final int POINTS = 4;

    private final Setup uncut;
    private final StudyModes modes;
    private final Observations observations;
    private final EstimatorEntry entry;
    private final EstimatorEntry uncutEntry;
    private final Node.Mapping study;
    private final Node.Mapping written;
    private final Map<String, byte[]> files;
    private final Set<String> weighted = new LinkedHashSet<>();
    private final Set<String> flat = new LinkedHashSet<>();

    /** It adds the maps that it makes to the files. */
    EventKeys(
            Setup uncut,
            Extraction.OfEvents data,
            int index,
            Node.Mapping study,
            Node.Mapping written,
            Map<String, byte[]> files) {
        this.uncut = uncut;
        this.study = study;
        this.written = written;
        this.files = files;
        modes = uncut.modes();
        observations = data.observations();
        entry = data.fitted().entries().get(index);
        uncutEntry = uncut.entries().get(index);
    }

    /** All that an entry assumes for a decay. */
    static Node.Mapping told(Node.Mapping study, Node.Mapping entry, String decay) {
        return Stream.of(study, section(study, decay), ofDecay(entry, decay))
                .map(keys -> Keys.section(keys, ASSUME))
                .reduce(Keys.NONE, Keys::merged);
    }

    private static Node.Mapping section(Node.Mapping study, String decay) {
        return study.find(DECAYS).isPresent() ? Keys.section(Keys.section(study, DECAYS), decay) : study;
    }

    private static Node.Mapping ofDecay(Node.Mapping entry, String decay) {
        return Keys.merged(entry, Keys.section(Keys.section(entry, DECAYS), decay));
    }

    /** The study's {@code decays}, or the keys of its only one. */
    Node.Mapping ofDecays() {
        Map<String, Node.Mapping> decays = new LinkedHashMap<>();
        entry.decays().forEach(fit -> decays.put(fit.decay().name(), ofDecay(fit)));
        return decays.getOrDefault("", Keys.NONE.with(DECAYS, Keys.of(decays)));
    }

    private Node.Mapping ofDecay(DecayFit fit) {
        String name = fit.decay().name();
        Node.Mapping own = section(study, name);
        Node.Mapping told = told(study, written, name);
        Node.Mapping detector = Keys.merged(
                Keys.only(Keys.section(own, "detector"), EFFICIENCY, "dEfficiency", "resolution", "background"),
                Keys.only(told, EFFICIENCY));
        if (!fit.assumed()
                .efficiency()
                .equals(uncutEntry
                        .decays()
                        .get(entry.decays().indexOf(fit))
                        .assumed()
                        .efficiency())) {
            detector =
                    detector.with(EFFICIENCY, map(fit, EFFICIENCY, fit.assumed().efficiency()));
            detector = detector.find("dEfficiency").isPresent()
                    ? detector.with(
                            "dEfficiency",
                            map(fit, "dEfficiency", fit.decay().detector().dEfficiency()))
                    : detector;
        }
        if (fit.channels().stream()
                .anyMatch(channel -> observations.weighted(fit, channel).isPresent())) {
            detector = detector.without("background")
                    .with("mass", FittedMass.of(modes, fit.assumed().mass(), mode -> massFit(fit, mode), flat::add));
        }
        return Keys.with(
                Keys.merged(Keys.only(own, "model"), Keys.only(told, "model")).with("events", events(fit)),
                "detector",
                detector);
    }

    private Optional<MassFit> massFit(DecayFit fit, String mode) {
        return fit.modes().contains(mode)
                ? observations
                        .weighted(fit, new Channel(fit.decay().name(), mode))
                        .map(Observations.Weighted::fit)
                : Optional.empty();
    }

    /** A mode that the entry leaves out must still have events, so that the others' results keep their names. It gets one of each charge. */
    private Node.Mapping events(DecayFit fit) {
        Node.Mapping events = Keys.NONE;
        for (Sample sample : Sample.values()) {
            Map<String, Node> sizes = new LinkedHashMap<>();
            for (String mode : sample.isB() ? modes.names() : fit.modes().subList(0, 1)) {
                Channel channel = new Channel(fit.decay().name(), mode);
                if (ChannelSample.usedBy(fit).contains(ChannelSample.of(channel, sample))) {
                    sizes.put(mode, Node.plain(Long.toString(Math.round(size(fit, channel, sample)))));
                } else if (sample.isB() && !entry.modes().contains(mode)) {
                    sizes.put(mode, Node.plain("1"));
                }
            }
            if (!sizes.isEmpty()) {
                events = events.with(
                        requireNonNull(SIZES.get(sample)),
                        sample.isB()
                                ? Keys.byMode(modes, sizes)
                                : sizes.values().iterator().next());
            }
        }
        return fit.decay().exactD() ? events.with("d", Node.plain("exact")) : events;
    }

    private double size(DecayFit fit, Channel channel, Sample sample) {
        Optional<MassFit> masses = massFit(fit, channel.mode()).filter(any -> sample.isB());
        if (masses.isPresent()) {
            return masses.get()
                    .yieldIn(0, sample == Sample.B_PLUS ? BCharge.PLUS : BCharge.MINUS)
                    .value();
        }
        Events events = observations.recorded(channel).orElseThrow().data().get(sample);
        Background background = fit.decay().detector(channel.mode()).background();
        if (!events.isWeighted()) {
            return events.size();
        }
        if (sample.isB() && background.subtract() && background.fraction() > 0) {
            return events.sumOfWeights() / (1 - background.fraction());
        }
        weighted.add(sample.isB() ? "B" : sample.label());
        return events.effectiveSize();
    }

    private Node.Mapping map(DecayFit fit, String key, Efficiency efficiency) {
        DalitzPlot plot = fit.decay().model().plot();
        Interval range = plot.range(Pair.S12);
        double step = range.width() / CELLS;
        StringBuilder text = new StringBuilder("# s12 s13 efficiency, with the data's cuts\n");
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                double s12 = range.low() + (i + 0.5) * step;
                double s13 = range.low() + (j + 0.5) * step;
                IntStream.range(0, POINTS * POINTS)
                        .mapToObj(k -> new double[] {
                            s12 + step * ((Math.floorDiv(k, POINTS) + 0.5) / POINTS - 0.5),
                            s13 + step * ((k % POINTS + 0.5) / POINTS - 0.5)
                        })
                        .filter(point -> plot.contains(point[0], point[1]))
                        .mapToDouble(point -> efficiency.at(point[0], point[1]))
                        .average()
                        .ifPresent(mean -> text.append(Warnings.digits(s12, 7) + " " + Warnings.digits(s13, 7) + " "
                                + Warnings.digits(mean, 7) + "\n"));
            }
        }
        String name = YieldTable.words("the", fit.decay().name(), key, "with cuts.txt");
        files.put(name, text.toString().getBytes(UTF_8));
        return Keys.NONE.with("map", Node.text(name));
    }

    /** The entry, less what it assumed, since that is now the truth. */
    Node.Mapping ofEntry() {
        Node.Mapping shared = written.without(ASSUME).without(NORMALISATION);
        shared = modes.named()
                ? shared.with(
                        "modes",
                        Node.list(entry.modes().stream().map(Node::text).toList()))
                : shared;
        Map<String, Node.Mapping> decays = new LinkedHashMap<>();
        for (DecayFit fit : entry.decays()) {
            String name = fit.decay().name();
            Node.Mapping own =
                    Keys.merged(Keys.only(written, NORMALISATION), Keys.section(Keys.section(written, DECAYS), name));
            decays.put(name, normalised(Keys.with(own, ASSUME, Keys.only(told(study, written, name), "mixing")), fit));
        }
        return uncut.decays().get(0).name().isEmpty()
                ? Keys.merged(shared, requireNonNull(decays.get("")))
                : shared.with(DECAYS, Keys.of(decays));
    }

    /** A measured normalisation must be a measurement of the toys' own truth, or they would show a bias that the data do not have. */
    private static Node.Mapping normalised(Node.Mapping keys, DecayFit fit) {
        if (fit.normalisation() instanceof Normalisation.CpEvenFraction) {
            return keys.with(
                    NORMALISATION,
                    Keys.section(keys, NORMALISATION)
                            .with(
                                    "cpEvenFraction",
                                    Keys.number((1
                                                    + fit.assumed()
                                                            .model()
                                                            .kappa(fit.assumed().efficiency()))
                                            / 2)));
        }
        return fit.normalisation() instanceof Normalisation.Measured
                ? keys.with(NORMALISATION, Node.plain("truth"))
                : keys;
    }

    boolean imitatesWeights() {
        return weighted.isEmpty();
    }

    /** How the toys differ from the data. It follows {@link #ofDecays}. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!weighted.isEmpty()) {
            notes.add("The " + String.join(" and ", weighted)
                    + " events have weights that toys cannot imitate. In their place the toys have pure, unweighted samples of the same"
                    + " effective size, (sum of w)^2 / (sum of w^2). Their errors are only roughly the data's, and they do not test the subtraction of a background."
                    + (weighted.contains("B")
                            ? " To test that, give the events' masses and 'detector.mass' in place of the weights."
                            : ""));
        }
        flat.forEach(name -> notes.add("The background " + Words.quote(name)
                + " has no 'dalitz', so the toys take it to be flat on the Dalitz plot."));
        return notes;
    }
}
