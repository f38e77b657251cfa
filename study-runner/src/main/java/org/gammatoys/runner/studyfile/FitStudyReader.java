package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.extension.internal.Extensions;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.runner.data.events.DataEntry;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.study.Blinding;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.MassModels;

/**
 * Reads a study for fitting data. It can do so before the data are seen, to refuse a faulty study early, and again with their
 * {@link DataOutline}. The files that the study refers to are read once.
 */
public final class FitStudyReader {
    private final StudyFile study;
    private final InputFile file;
    private final Node.Mapping content;
    private final Inputs inputs;

    FitStudyReader(StudyFile study, InputFile file, Node.Mapping content, Extensions extensions) {
        this.study = study;
        this.file = file;
        this.content = content;
        inputs = new Inputs(file, content, extensions);
    }

    /** The modes under {@code truth.modes}; none if it leaves them open. */
    public List<String> modes() {
        Section root = StudyFile.open(content);
        return root.has("truth") && root.section("truth").has("modes")
                ? ChannelNames.modes(root.section("truth"), "modes")
                : List.of();
    }

    /** Likewise, those under {@code decays}. */
    public List<String> decays() {
        Section root = StudyFile.open(content);
        return root.has("decays") ? ChannelNames.of(root, "decays") : List.of();
    }

    /** Whether events may bring their own modes and decays. A truth describes the whole experiment, and leaves them no say. */
    public boolean followsEvents() {
        return content.find("truth").isEmpty();
    }

    public StudyFile file() {
        return study;
    }

    /** The study's keys, as they were written. */
    public Node.Mapping keys() {
        return content;
    }

    /** The keys of each of the entries that can fit events, or a table. */
    public List<Node.Mapping> entries(boolean ofTable) {
        Section root = StudyFile.open(content);
        List<Value> items = root.value("estimators").items(PointReader.MAX_ESTIMATORS);
        return (ofTable ? TableRules.usable(root, items, inputs.withoutHistory()) : items)
                .stream().map(Value::mapping).toList();
    }

    /** The keys of a mass model that hold for one mode. */
    public static Node.Mapping massKeys(MassModels models, String mode) {
        return new MassKeys(mode, name -> {}).of(models.layers());
    }

    /** Reads the study with no data in sight. */
    public FitStudy read() {
        return read(expected());
    }

    public FitStudy read(DataOutline data) {
        Section root = StudyFile.open(content);
        String name = study.name(root);
        String description = study.description(root);
        long seed = root.has("seed") ? StudyFile.seed(root) : 1;
        Optional<Blinding> blinding = study.blinding(root);
        PointReader reader = new PointReader(root, inputs, true, data);
        List<String> warnings = new ArrayList<>(inputs.warnings());
        boolean yields = data.table().isPresent();
        for (String key : List.of("scan", "systematics")) {
            if (root.has(key) && (yields || variesEstimators(root.value(key).node()))) {
                warnings.add(root.value(key).node().where() + ": '" + key + "' "
                        + (yields ? "" : "changes the estimators or what they assume, but ")
                        + "is for toys alone. Your "
                        + (yields ? "yields" : "events") + " are fitted with the nominal settings.");
            }
        }
        if (root.has(PointReader.LUMINOSITY)) {
            warnings.add(
                    root.value(PointReader.LUMINOSITY).node().where()
                            + ": 'luminosity' is for toys and forecasts alone. Measured phases keep the errors that their files give.");
        }
        if (!yields && !data.channels().isEmpty() && data.decays().size() > 1 && !root.has("decays")) {
            warnings.add(
                    file.name() + ": the events are of the decays " + String.join(", ", data.decays())
                            + ", and all are fitted with one model. If their final states differ, the result is wrong: give each its 'model' under 'decays'.");
        }
        List<DataEntry> items = DataReader.read(root, file, modes(), decays());
        // The defaults, such as a model, are those of events, and would mislead in the report of a table.
        return new FitStudy(
                yields ? study.title() : name,
                description,
                seed,
                blinding,
                reader.setup(),
                reader.truths(),
                items,
                yields ? content : root.echo(),
                List.copyOf(warnings),
                reader.estimatorWarnings());
    }

    /** The modes and decays that the study leaves open but mentions, in {@code data} or in its estimators. */
    public DataOutline expected() {
        Section root = StudyFile.open(content);
        List<Channel> given = followsEvents()
                ? DataReader.read(root, file, modes(), decays()).stream()
                        .map(DataEntry::channel)
                        .toList()
                : List.of();
        List<Section> entries = root.has("estimators")
                ? root.sections("estimators", PointReader.MAX_ESTIMATORS).stream()
                        .filter(entry -> EntryReader.builtIn(entry).isPresent())
                        .toList()
                : List.of();
        List<String> further = distinct(entries.stream().flatMap(this::furtherModes));
        List<String> givenModes = distinct(given.stream().map(Channel::mode));
        List<String> givenDecays = distinct(given.stream().map(Channel::decay));
        List<String> modes =
                new ArrayList<>(distinct(Stream.of(givenModes, picked(entries, JointEntryReader.MODES), further)
                        .flatMap(List::stream)));
        List<String> decays =
                distinct(Stream.concat(givenDecays.stream(), picked(entries, JointEntryReader.DECAYS).stream()));
        Predicate<String> isFurther = mode -> further.stream().anyMatch(mode::equalsIgnoreCase);
        modes.sort(Comparator.comparing(isFurther::test).thenComparing(EventFiles.DK_FIRST));
        if (!modes.isEmpty() && isFurther.test(modes.get(0))) {
            modes.add(0, "the data's first");
        }
        return DataOutline.unseen(
                modes,
                decays,
                (modes().isEmpty() && modes.size() > givenModes.size())
                        || (decays().isEmpty() && decays.size() > givenDecays.size()));
    }

    /** The modes that an entry takes not to be the first: those of rB.Dpi in its search, or of xXi.Dpi in its constraints. */
    private Stream<String> furtherModes(Section entry) {
        Stream<String> searched = entry.has("search") && entry.value("search").node() instanceof Node.Mapping ranges
                ? ranges.entries().stream()
                        .map(Node.Entry::key)
                        .filter(key -> key.matches("(?i)(deltaB|rB)\\..+"))
                        .map(key -> key.substring(key.indexOf('.') + 1))
                : Stream.empty();
        return Stream.concat(
                searched,
                inputs.constraints(entry).measurements().stream()
                        .flatMap(measurement -> measurement.names().stream())
                        .flatMap(name -> Observables.modeOf(name).stream()));
    }

    private static List<String> picked(List<Section> entries, String key) {
        return entries.stream()
                .filter(entry -> entry.has(key))
                .flatMap(entry -> JointEntryReader.names(entry, key).stream())
                .map(Value::text)
                .toList();
    }

    private static List<String> distinct(Stream<String> names) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return names.filter(name -> !name.isEmpty() && seen.add(name)).toList();
    }

    private static boolean variesEstimators(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .anyMatch(entry -> entry.key().matches("(?i)(estimators|(decays\\.[^.]+\\.)?assume)\\b.*")
                            || variesEstimators(entry.value()));
        }
        return node instanceof Node.Sequence list && list.items().stream().anyMatch(FitStudyReader::variesEstimators);
    }
}
