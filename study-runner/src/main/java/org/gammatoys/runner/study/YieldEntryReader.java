package org.gammatoys.runner.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.yields.YieldTable;

/** Reads one entry under {@code estimators} for a table of yields. */
final class YieldEntryReader {
    private static final List<String> DECAY_KEYS = List.of(
            "basis",
            "phases",
            "measured",
            Renumbering.KEY,
            "bins",
            "binning",
            "normalisation",
            "weightsModel",
            Assumed.KEY);
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("name", "method", "modes", "decays", "search", Constraints.KEY), DECAY_KEYS.stream())
            .toList();

    private final YieldStudy study;
    private final YieldTable table;
    private final Section entry;
    private final Node.Mapping content;
    private final List<String> warnings = new ArrayList<>();

    YieldEntryReader(YieldStudy study, YieldTable table, Section entry) {
        this.study = study;
        this.table = table;
        this.entry = entry;
        entry.echoAsWritten();
        content = entry.echo();
    }

    String name() {
        return entry.text(entry.has("name") ? "name" : "method");
    }

    boolean takesYields() {
        if (!entry.value("method").is("moments")) {
            return false;
        }
        if (entry.has("measured")) {
            entry.allow(KEYS);
        }
        return decays().values().stream()
                .map(YieldEntryReader::section)
                .allMatch(own ->
                        is(own, "basis", "bins") && (is(own, "phases", "measured") || is(own, "phases", "known")));
    }

    YieldEntry read() {
        entry.allow(KEYS);
        List<String> modes = modes();
        Map<String, YieldEntry.Phases> decays = new LinkedHashMap<>();
        Map<String, String> decayOfFile = new HashMap<>();
        decays().forEach((decay, keys) -> {
            requireFlavourTerms(decay, modes);
            decays.put(decay, phases(decay, keys));
            Section own = section(keys);
            String other = is(own, "phases", "measured") ? decayOfFile.put(own.text("measured"), decay) : null;
            if (other != null) {
                warnings.add(
                        own.value("measured").node().where() + ": " + other + " and " + decay
                                + " have one file of phases, but are fitted as if each had a measurement"
                                + " of its own, which makes the error from the phases too small. Give each decay its file, or add up the yields if they are one decay.");
            }
        });
        ObservableFiles files = ObservableFiles.read(Constraints.paths(entry).stream()
                .map(path -> study.sibling(entry, Constraints.KEY, path.text()))
                .toList());
        List<Measurement> constraints = Constraints.of(entry, files, study.modes(table), modes, warnings::add);
        return new YieldEntry(
                name(),
                bounds(modes),
                decays,
                constraints,
                warnings.stream().distinct().toList());
    }

    private List<String> modes() {
        List<String> picked = entry.has("modes")
                ? entry.value("modes").items(Integer.MAX_VALUE).stream()
                        .map(mode -> inTable(mode, "mode", table.modes()))
                        .toList()
                : table.modes();
        if (Set.copyOf(picked).size() < picked.size()) {
            throw entry.error("modes", "lists the same entry twice");
        }
        if (!entry.has("modes")) {
            study.modes().forEach(mode -> requireRows("mode", mode, table.modes()));
        }
        return study.modes(table).stream().filter(picked::contains).toList();
    }

    /** The estimator's keys for each decay that it fits. */
    private Map<String, Node.Mapping> decays() {
        Map<String, Node.Mapping> decays = new LinkedHashMap<>();
        if (!entry.has("decays")) {
            table.decays().forEach(decay -> decays.put(decay, content));
        } else if (entry.value("decays").node() instanceof Node.Mapping overrides
                && !overrides.entries().isEmpty()) {
            for (Node.Entry decay : overrides.entries()) {
                Node.Mapping keys = content;
                for (Node.Entry key : decay.value() instanceof Node.Scalar empty && empty.isNull()
                        ? List.<Node.Entry>of()
                        : new Value(decay.value(), "estimators.decays")
                                .mapping()
                                .entries()) {
                    keys = keys.with(key.key(), key.value());
                }
                decays.put(standard(decay.key()), keys);
            }
        } else {
            entry.value("decays")
                    .items(Integer.MAX_VALUE)
                    .forEach(decay -> decays.put(standard(decay.text()), content));
        }
        return decays;
    }

    /** A table without the column has one decay, which an estimator of one may name. */
    private String standard(String decay) {
        boolean alone = !(entry.value("decays").node() instanceof Node.Mapping all
                ? all.entries().size() > 1
                : entry.value("decays").items(Integer.MAX_VALUE).size() > 1);
        return alone && table.decays().equals(List.of(""))
                ? ""
                : table.decays().stream()
                        .filter(decay::equalsIgnoreCase)
                        .findFirst()
                        .orElse(decay);
    }

    private String inTable(Value name, String kind, List<String> known) {
        return known.stream()
                .filter(name::is)
                .findFirst()
                .orElseThrow(() -> name.error(absent(kind, name.text(), known)));
    }

    private void requireRows(String kind, String name, List<String> known) {
        if (!known.contains(name)) {
            throw entry.error(kind + "s", absent(kind, name, known));
        }
    }

    private String absent(String kind, String name, List<String> known) {
        return table.source().file() + " has no yields of the " + kind + " " + Words.quote(name) + "; "
                + (known.contains("")
                        ? "give it the column '" + kind + "'"
                        : "in the estimator's '" + kind + "s', " + Words.suggest(name, known));
    }

    private void requireFlavourTerms(String decay, List<String> modes) {
        requireRows("decay", decay, table.decays());
        if (!entry.has("decays")) {
            study.decays().forEach(each -> requireRows("decay", each, table.decays()));
        }
        if (entry.has("decays") && entry.value("decays").node() instanceof Node.Mapping overrides) {
            overrides
                    .entries()
                    .forEach(each ->
                            entry.section("decays").sectionOrEmpty(each.key()).allow(DECAY_KEYS));
        }
        List<String> present = modes.stream()
                .filter(mode -> table.of(decay)
                        .anyMatch(sample -> sample.sample() != Sample.D
                                && sample.channel().mode().equals(mode)))
                .toList();
        if (present.size() < (table.of(decay).anyMatch(sample -> sample.sample() == Sample.D) ? 1 : 2)) {
            throw entry.error(
                    "modes",
                    Words.quote(name()) + " has " + (present.isEmpty() ? "no mode" : "one mode and no D rows") + " in "
                            + YieldTable.words(
                                    decay,
                                    decay.isEmpty() ? "" : "of",
                                    table.source().file())
                            + ". The flavour terms F_i need two modes, such as DK and Dpi, or one mode and a D sample");
        }
        modes.stream()
                .filter(mode -> !present.contains(mode))
                .forEach(mode -> warnings.add(table.source().file() + ": " + decay + " has no yields of the mode "
                        + Words.quote(mode) + ", and is fitted without it."));
    }

    private YieldEntry.Phases phases(String decay, Node.Mapping keys) {
        Section own = section(keys);
        int pairs = table.pairs(decay);
        String inTable = YieldTable.words(
                        decay, decay.isEmpty() ? "" : "in", table.source().file()) + " has " + pairs;
        if (own.has("bins") && own.whole("bins", Limits.between(1, Basis.MAX_BINS)) != pairs) {
            throw own.error("bins", "is " + own.value("bins").text() + ", but " + inTable + " pairs of bins");
        }
        if (own.has("normalisation") && !own.value("normalisation").is("model")) {
            warnings.add(own.value("normalisation").node().where()
                    + ": 'normalisation' is not used, since each sample of yields has its own.");
        }
        boolean hasModel = (study.hasModel(decay)
                        && (table.decays().size() == 1 || !study.decays().isEmpty()))
                || own.has(Assumed.KEY);
        Optional<Measurement> measured = Optional.empty();
        if (is(own, "phases", "measured")) {
            InputFile file = study.sibling(own, "measured", own.text("measured"));
            measured = Optional.of(MeasurementFile.phases(file, warnings::add));
            if (measured.get().names().size() != 2 * pairs) {
                throw own.error(
                        "measured",
                        file.name() + " has phases for "
                                + measured.get().names().size() / 2 + " pairs of bins, but " + inTable);
            }
        } else if (own.has("measured") || own.has(Renumbering.KEY)) {
            throw own.error(
                    own.has("measured") ? "measured" : Renumbering.KEY,
                    "belongs to 'phases: measured', and these phases are known");
        } else if (!hasModel) {
            throw own.error(
                    "phases",
                    "'known' takes c_i and s_i from a model; give "
                            + (table.decays().size() > 1
                                    ? "each decay its 'model', under 'decays'"
                                    : "the study a 'model'"));
        }
        Node.Mapping binned = keys.without("modes")
                .without("decays")
                .without("search")
                .without("measured")
                .without(Renumbering.KEY)
                .without(Constraints.KEY)
                .without("normalisation")
                .with("phases", Node.plain("known"))
                .with("bins", new Node.Scalar(keys.where(), Integer.toString(pairs), false));
        return new YieldEntry.Phases(
                measured,
                measured.map(filed -> Renumbering.applied(own, filed)),
                own.has("binning"),
                hasModel ? Optional.of(study.setup(decay, binned, warnings::add)) : Optional.empty(),
                own.value(measured.isPresent() ? "measured" : "phases").node().where());
    }

    /** In {@code search}, plain deltaB and rB are those of the study's first mode, whether or not this estimator fits it. */
    private Map<String, Bounds> bounds(List<String> modes) {
        String first = study.modes(table).get(0);
        UnaryOperator<String> label = mode -> mode.equals(first) ? "" : mode;
        SearchBox search = SearchReader.bounds(entry, modes.stream().map(label).toList());
        Map<String, Bounds> bounds = new LinkedHashMap<>();
        modes.forEach(mode -> bounds.put(mode, search.bounds(label.apply(mode))));
        return bounds;
    }

    private static boolean is(Section section, String key, String keyword) {
        return section.has(key) && section.value(key).is(keyword);
    }

    /** Under this name, messages give the keys' usual paths. */
    private static Section section(Node.Mapping keys) {
        return Section.root(Node.emptyAt(keys.where()).with("estimators", keys)).section("estimators");
    }
}
