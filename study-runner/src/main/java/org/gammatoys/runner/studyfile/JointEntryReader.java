package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyModes;

/** Reads one entry under {@code estimators}: it picks the modes and decays, and has {@link EntryReader} read the keys once for each decay. */
final class JointEntryReader {
    static final String MODES = "modes";
    static final String DECAYS = "decays";

    /** The keys that belong to the fit as a whole. */
    private static final List<String> SHARED =
            List.of("name", "method", "search", MODES, DECAYS, Constraints.KEY, Placeholder.KEY);

    /**
     * What an entry takes from the rest of the study.
     *
     * @param truths for each mode; empty if the study has no truth
     * @param namesModes whether the modes are the study's own, and not the data's
     * @param namesDecays likewise
     */
    record Context(
            StudyModes modes,
            Map<String, Parameters> truths,
            List<DecayReader> decays,
            Inputs inputs,
            boolean singlePoint,
            DataOutline data,
            boolean namesModes,
            boolean namesDecays) {
        /** A truth that names no modes stands for whichever is asked for. */
        Optional<Parameters> truth(String mode) {
            return namesModes
                    ? Optional.ofNullable(truths.get(mode))
                    : truths.values().stream().findFirst();
        }
    }

    /** One decay's own keys, and all that was read for it. */
    private record Part(String decay, Node.Mapping overrides, Node.Mapping echo) {}

    private final Context study;
    private final Node.Mapping written;
    private final Section section;
    private final boolean picksModes;
    private final boolean picksDecays;
    private final List<Part> parts = new ArrayList<>();
    private final EstimatorEntry entry;

    JointEntryReader(Context study, Node.Mapping written) {
        this.study = study;
        this.written = written;
        section = section(written);
        List<String> decayNames =
                study.decays.stream().map(reader -> reader.decay.name()).toList();
        picksModes = picks(MODES, study.modes.named(), "truth.modes");
        picksDecays = picks(DECAYS, !decayNames.equals(ChannelNames.UNNAMED), DECAYS);
        List<String> wantedModes =
                study.modes.named() ? wanted(picksModes, MODES, study.modes.names()) : theUnnamedMode();
        List<String> wantedDecays = wanted(picksDecays, DECAYS, decayNames);
        study.decays.stream()
                .filter(reader -> wantedDecays.contains(reader.decay.name()))
                .forEach(reader -> checkModesInData(reader, wantedModes));
        List<DecayReader> decays = study.decays.stream()
                .filter(reader -> wantedDecays.contains(reader.decay.name())
                        && wantedModes.stream().anyMatch(reader::has))
                .toList();
        List<String> modes = wantedModes.stream()
                .filter(mode -> decays.stream().anyMatch(reader -> reader.has(mode)))
                .toList();
        List<String> found = decays.stream().map(reader -> reader.decay.name()).toList();
        requireAll(picksModes, MODES, wantedModes, modes, DECAYS);
        requireAll(picksDecays, DECAYS, wantedDecays, found, MODES);
        if (section.has("method") && section.value("method").is("cumulative") && modes.size() * decays.size() > 1) {
            throw EstimatorEntry.tooManyChannels(section.value("method").node().where(), modes, found);
        }
        entry = joined(decays.stream().map(decay -> read(decay, modes)).toList(), modes, constraints(modes));
        requireNoIdleKey();
        warnOfSharedMeasurements();
    }

    EstimatorEntry entry() {
        return entry;
    }

    /**
     * The entry with its defaults filled in. A key goes under a decay only if the user put it there, or the study has one
     * point: otherwise it would hide the entry's own key from a scan when the study is read back.
     */
    Node.Mapping echo() {
        Node.Mapping common = Node.emptyAt(Location.NOWHERE);
        for (String key : parts.stream()
                .flatMap(part -> part.echo.entries().stream())
                .map(Node.Entry::key)
                .distinct()
                .toList()) {
            List<Optional<Node>> inherited = parts.stream()
                    .filter(part -> part.overrides.find(key).isEmpty())
                    .map(part -> part.echo.find(key).map(Node.Entry::value))
                    .toList();
            boolean allTakeIt = section.has(key)
                    || parts.stream().allMatch(part -> part.echo.find(key).isPresent());
            if (allTakeIt
                    && inherited.stream()
                                    .map(value -> value.map(node -> YamlWriter.write(
                                            Node.emptyAt(Location.NOWHERE).with(key, node))))
                                    .distinct()
                                    .count()
                            == 1
                    && inherited.get(0).isPresent()) {
                common = common.with(key, inherited.get(0).orElseThrow());
            }
        }
        Node.Mapping byDecay = Node.emptyAt(Location.NOWHERE);
        for (Part part : parts) {
            Node.Mapping shared = common;
            byDecay = byDecay.with(
                    part.decay,
                    new Node.Mapping(
                            Location.NOWHERE,
                            part.echo.entries().stream()
                                    .filter(one ->
                                            part.overrides.find(one.key()).isPresent()
                                                    || (study.singlePoint
                                                            && shared.find(one.key())
                                                                    .isEmpty()))
                                    .toList()));
        }
        if (section.has(Constraints.KEY)) {
            common = common.with(
                    Constraints.KEY,
                    Node.list(Constraints.paths(section).stream()
                            .map(path -> Node.text(path.text()))
                            .toList()));
        }
        Node.Mapping picked = !study.namesModes && !picksModes
                ? common
                : common.with(
                        MODES, Node.list(entry.modes().stream().map(Node::text).toList()));
        return study.namesDecays || picksDecays ? picked.with(DECAYS, byDecay) : picked;
    }

    private EstimatorEntry read(DecayReader decay, List<String> modes) {
        Node.Mapping overrides = overrides(decay.decay.name());
        Section own = section(changed(
                written.without(picksModes ? MODES : "")
                        .without(picksDecays ? DECAYS : "")
                        .without(Constraints.KEY),
                overrides));
        EstimatorEntry read = new EntryReader(new EntryReader.Context(
                        decay.decay,
                        modes.stream().filter(decay::has).toList(),
                        study.modes.only(modes),
                        study.truth(modes.get(0)),
                        decay.assumed,
                        decay.masses,
                        study.inputs,
                        study.singlePoint,
                        study.data,
                        DecayReader.assumesModel(own)
                                || (decay.givesModel() && (study.namesDecays || study.decays.size() == 1))))
                .read(own);
        parts.add(new Part(decay.decay.name(), overrides, own.echo()));
        return read;
    }

    private List<Measurement> constraints(List<String> modes) {
        if (section.has(Constraints.KEY) && section.value("method").is("cumulative")) {
            throw EstimatorEntry.takesNoConstraints(
                    section.value(Constraints.KEY).node().where());
        }
        if (study.data.guessed() && !study.namesModes) {
            // Which mode is the first, and so which one they bind, is not known yet.
            return List.of();
        }
        List<Measurement> read = Constraints.of(
                section, study.inputs.constraints(section), study.modes.names(), modes, study.inputs::warn);
        Parameters first = study.truths.get(study.modes.first());
        if (first != null
                && first.rB() == 0
                && read.stream()
                        .flatMap(one -> one.names().stream())
                        .anyMatch(name -> Observables.modeOf(name).isPresent())) {
            throw section.error(Constraints.KEY, "xi has no true value where the first mode's rB is 0");
        }
        return read;
    }

    private static EstimatorEntry joined(List<EstimatorEntry> each, List<String> modes, List<Measurement> constraints) {
        EstimatorEntry first = each.get(0);
        return new EstimatorEntry(
                first.names(),
                modes,
                each.stream().flatMap(one -> one.decays().stream()).toList(),
                constraints,
                first.statistic(),
                first.mayPickOrdering(),
                first.search(),
                each.stream()
                        .flatMap(one -> one.truthUses().stream())
                        .distinct()
                        .toList(),
                each.stream().flatMap(one -> one.refusal().stream()).findFirst(),
                first.where());
    }

    /** In a study without such names, an extension may have a key of its own that is spelt so. */
    private boolean picks(String key, boolean hasNames, String source) {
        boolean named = hasNames || study.data.table().isPresent();
        if (!named && section.has(key) && EntryReader.builtIn(section).isPresent()) {
            throw section.error(
                    key,
                    "the study names no " + key + " to pick from; list them under '" + source + "'"
                            + (study.truths.isEmpty() ? ", or name them in the data" : ""));
        }
        return named && section.has(key);
    }

    /** A table without the column has no mode that an entry could pick. */
    private List<String> theUnnamedMode() {
        wanted(picksModes, MODES, ChannelNames.UNNAMED);
        return study.modes.names();
    }

    /** Those that the entry picks, or else all, in the study's order and spelling. */
    private List<String> wanted(boolean picks, String key, List<String> names) {
        List<Value> typed = picks ? names(section, key) : List.of();
        // A table without the column has one decay, which an estimator of one may name.
        if (key.equals(DECAYS) && typed.size() == 1 && names.equals(ChannelNames.UNNAMED)) {
            return names;
        }
        study.data
                .rules()
                .ifPresent(rules -> rules.requireRows(
                        section, key, picks ? typed.stream().map(Value::text).toList() : names));
        if (!picks) {
            return names;
        }
        Choices<String> choices = new Choices<>(names, name -> name);
        List<String> chosen = typed.stream()
                .map(value -> names.stream().filter(value::is).findFirst().orElseGet(() -> value.choice(choices)))
                .toList();
        if (chosen.isEmpty() || Set.copyOf(chosen).size() < chosen.size()) {
            throw section.error(key, "must name at least one, and each only once");
        }
        return names.stream().filter(chosen::contains).toList();
    }

    /** The names under an entry's {@code modes} or {@code decays}, which are a list, or for decays a mapping from them. */
    static List<Value> names(Section entry, String key) {
        Value names = entry.value(key);
        return key.equals(DECAYS) && names.node() instanceof Node.Mapping mapping
                ? mapping.entries().stream()
                        .map(one -> new Value(new Node.Scalar(one.where(), one.key(), true), names.path()))
                        .toList()
                : names.items(ChannelNames.MAX);
    }

    private void checkModesInData(DecayReader decay, List<String> modes) {
        if (study.data.channels().isEmpty()) {
            return;
        }
        String name = decay.decay.name();
        study.data
                .rules()
                .ifPresent(rules -> rules.requireFlavourTerms(
                        section, name, modes.stream().filter(decay::has).count()));
        String lacks = study.data
                .table()
                .map(table -> table.source().file() + ": " + name + " has no yields")
                .orElse(name + " has no events");
        modes.stream()
                .filter(mode -> !decay.has(mode))
                .forEach(mode ->
                        study.inputs.warn(lacks + " of the mode " + Words.quote(mode) + ", and is fitted without it."));
    }

    private void requireAll(boolean picked, String key, List<String> wanted, List<String> found, String others) {
        wanted.stream()
                .filter(name -> picked && !found.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw section.error(key, Words.quote(name) + " has no events in this estimator's " + others);
                });
    }

    /** An entry's keys as each decay that has some of its own sees them, or else just the entry. */
    static List<Section> keysOfEachDecay(Node.Mapping written) {
        Section entry = section(written);
        return entry.has(DECAYS) && entry.value(DECAYS).node() instanceof Node.Mapping
                ? names(entry, DECAYS).stream()
                        .map(decay -> section(changed(written, overrides(entry, decay.text()))))
                        .toList()
                : List.of(entry);
    }

    private static Node.Mapping changed(Node.Mapping keys, Node.Mapping overrides) {
        Node.Mapping changed = keys;
        for (Node.Entry override : overrides.entries()) {
            changed = changed.with(override.key(), override.value());
        }
        return changed;
    }

    private Node.Mapping overrides(String decay) {
        if (!picksDecays || !(section.value(DECAYS).node() instanceof Node.Mapping)) {
            return Node.emptyAt(written.where());
        }
        return overrides(
                section,
                study.decays.size() == 1 ? names(section, DECAYS).get(0).text() : decay);
    }

    private static Node.Mapping overrides(Section entry, String decay) {
        Value own = entry.section(DECAYS).value(decay);
        Node.Mapping none = Node.emptyAt(own.node().where());
        Node.Mapping overrides = own.node() instanceof Node.Scalar scalar && scalar.isNull() ? none : own.mapping();
        for (String key : SHARED) {
            overrides.find(key).ifPresent(found -> {
                throw found.where()
                        .error(own.path() + ": '" + key
                                + "' is the same for all of an estimator's decays; give it beside 'decays'");
            });
        }
        return overrides;
    }

    /** A scan of such a key would change nothing, without a word. */
    private void requireNoIdleKey() {
        for (Node.Entry key : written.entries()) {
            if (parts.stream().allMatch(part -> part.overrides.find(key.key()).isPresent())) {
                throw section.error(key.key(), "has no effect, since each of the estimator's decays has its own");
            }
        }
    }

    /** A measurement belongs to one decay, and the fit takes each decay's to be independent. */
    private void warnOfSharedMeasurements() {
        Map<String, String> decayOfFile = new HashMap<>();
        for (DecayFit fit : entry.decays()) {
            fit.measured().ifPresent(measured -> {
                String other =
                        decayOfFile.put(measured.file().name(), fit.decay().name());
                if (other != null) {
                    study.inputs.warn(measured.where() + ": " + other + " and "
                            + fit.decay().name()
                            + " have one file of phases, but are fitted as if each had a measurement of its own, which makes the error from the phases too small."
                            + (study.data.table().isPresent()
                                    ? " Give each decay its file, or add up the yields if they are one decay."
                                    : ""));
                }
            });
        }
        String key = "normalisation";
        List<String> sharing = parts.stream()
                .filter(part -> part.overrides.find(key).isEmpty())
                .map(Part::decay)
                .toList();
        if (sharing.size() > 1
                && study.data.table().isEmpty()
                && section.has(key)
                && section.value(key).node() instanceof Node.Mapping given) {
            study.inputs.warn(
                    given.where() + ": " + String.join(" and ", sharing)
                            + " have one measured normalisation, though it differs from one D decay to another. Give each its own, under the estimator's 'decays'.");
        }
    }

    static Section section(Node.Mapping keys) {
        return Section.root(Node.emptyAt(keys.where()).with("estimators", keys)).section("estimators");
    }
}
