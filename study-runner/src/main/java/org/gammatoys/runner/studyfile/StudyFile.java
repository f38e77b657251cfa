package org.gammatoys.runner.studyfile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.extension.internal.Extensions;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.YamlReader;
import org.gammatoys.runner.checks.StudyWarnings;
import org.gammatoys.runner.data.events.DataEntry;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.Blinding;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.jspecify.annotations.Nullable;

/** A study file, with any changes from the command line. */
public final class StudyFile {
    public static final List<String> SHIPPED = List.of(
            "paper",
            "paper-as-printed",
            "orderings",
            "rotation",
            "methods",
            "nature",
            "charm-tags",
            "lhcb",
            "lhcb-mass",
            "upgrade",
            "two-body",
            "model-dependence",
            "wrong-model",
            "scan-rb",
            "scan-yield",
            "no-d-sample",
            "detector");
    public static final int MAX_ROWS = 10_000_000;

    /** The last three are written by the program, into a results folder. */
    static final List<String> KEYS = List.of(
            "format",
            "name",
            Study.DESCRIPTION,
            "seed",
            "toys",
            "model",
            "truth",
            "events",
            "detector",
            DecayReader.ASSUME,
            "decays",
            PointReader.LUMINOSITY,
            PointReader.SAMPLING,
            PointReader.TABLE,
            "estimators",
            "scan",
            Variations.SHARE_TOYS,
            "systematics",
            DataReader.KEY,
            Blinding.KEY,
            "program",
            "inputs",
            "shard");

    private static final int MAX_OPENING_LINES = 6;
    private static final Limits SEED = Limits.between(Long.MIN_VALUE, Long.MAX_VALUE);
    private static final Limits TOYS = Limits.between(1, MAX_ROWS);

    private final InputFile file;
    private final String opening;
    private final Node.Mapping content;
    private final Extensions extensions;

    /** The items of {@code data}, and a mapping that has that key and {@code blind} alone, if they are given. */
    public record Data(List<DataEntry> entries, Node.Mapping filled) {
        /** The filled-in study, with its data. */
        public Node.Mapping after(Node.Mapping study) {
            return join(study, filled);
        }
    }

    private StudyFile(InputFile file, String opening, Node.Mapping content, Extensions extensions) {
        this.extensions = extensions;
        this.file = file;
        this.opening = opening;
        this.content = content;
    }

    public static StudyFile of(InputFile file) {
        String text = file.text(YamlReader.MAX_BYTES);
        return new StudyFile(
                file, opening(text), new Value(YamlReader.read(file, text), "the file").mapping(), Extensions.NONE);
    }

    /** The file at this path, or else the shipped study of this name. */
    public static StudyFile find(String pathOrName) {
        Path path = Path.of(pathOrName);
        if (SHIPPED.contains(pathOrName) && !Files.isRegularFile(path)) {
            return of(InputFile.resource("org/gammatoys/studies/" + pathOrName + ".yaml")
                    .orElseThrow());
        }
        if (!Files.exists(path)) {
            throw new InputException(pathOrName + ": no such file, and no shipped study of that name; "
                    + Words.suggest(pathOrName, SHIPPED));
        }
        return of(InputFile.of(path));
    }

    /** Replaces a key by the value of the option of the same name, if that was given. */
    public StudyFile with(String key, @Nullable String option) {
        return option == null
                ? this
                : new StudyFile(
                        file,
                        opening,
                        content.with(key, new Node.Scalar(new Location("--" + key, 0), option, false)),
                        extensions);
    }

    /** Another study in this one's place, which finds the same files and also these. */
    public StudyFile replaced(Node.Mapping keys, Map<String, byte[]> files) {
        return new StudyFile(file.beside(files), "", keys, extensions);
    }

    /** Runs the code in these Java sources or jars, whose methods and bases the study may then name. */
    public StudyFile withExtensions(List<Path> files) {
        Extensions loaded = Extensions.load(files);
        ExtensionEntries.requireNewNames(loaded);
        return new StudyFile(file, opening, content, loaded);
    }

    /** Whether the file asks for toys, as opposed to only listing estimators. */
    public boolean describesToys() {
        return Stream.of("toys", "scan", "systematics")
                .anyMatch(key -> content.find(key).isPresent());
    }

    /** The program that wrote this file into a results folder, if one did. */
    public Optional<String> program() {
        return content.find("program").map(entry -> new Value(entry.value(), "program").text());
    }

    /** What the user calls the study: its name, or else its file's. */
    public String title() {
        return content.find("name")
                .map(entry -> new Value(entry.value(), "name").text())
                .orElse(file.baseName().replaceFirst("\\.[^.]*$", ""));
    }

    /** For fitting data, as {@code extract} does. */
    public FitStudyReader forFits() {
        return new FitStudyReader(this, file, content, extensions);
    }

    /** The study's data and its blinding, which its toys do not depend on, and which a {@link Study} therefore lacks. */
    public Data data(Setup setup) {
        Section root = Section.root(content);
        blinding(root);
        return new Data(
                DataReader.read(
                        root,
                        file,
                        setup.modes().named() ? setup.modes().names() : List.of(),
                        setup.decays().stream().map(Decay::name).toList()),
                root.echo());
    }

    public Study study() {
        Study study = read();
        for (StudyPoint point : study.points()) {
            if (point.sampling() == Sampling.EVENTS && point.totalEvents() > EventFiles.MAX_EVENTS) {
                Section root = open(content);
                throw root.error(
                        root.has("decays") ? "decays" : "events",
                        "a toy has " + point.totalEvents() + " events, and the limit is " + EventFiles.MAX_EVENTS
                                + ". Neither 'forecast' nor 'sampling: sums' has that limit");
            }
        }
        return study;
    }

    /** For a forecast, which needs no seed or toys, and takes any yield. */
    public Study withoutToys() {
        return with("seed", content.find("seed").isPresent() ? null : "1")
                .with("toys", "1")
                .read();
    }

    private Study read() {
        Section root = open(content);
        String name = name(root);
        String description = description(root);
        long seed = seed(root);
        int toys = root.whole("toys", TOYS);
        Inputs inputs = new Inputs(file, content, extensions);
        Variations variations = new Variations(root, content);
        DataOutline outline = root.has(PointReader.TABLE)
                ? DataOutline.of(inputs.table(
                        root, PointReader.TABLE, forFits().modes(), forFits().decays()))
                : DataOutline.NONE;
        Node.Mapping filled = root.echo();
        List<StudyPoint> points = new ArrayList<>();
        for (Map.Entry<String, List<Node.Entry>> variation : variations.systematics.entrySet()) {
            for (int scanIndex = 0; scanIndex < variations.combinations.size(); scanIndex++) {
                List<Node.Entry> combination = variations.combinations.get(scanIndex);
                Section changed = Section.root(overlay(overlay(content, combination), variation.getValue()));
                points.add(new PointReader(changed, inputs, variations.isSingle(), outline)
                        .point(
                                points.size(),
                                scanIndex,
                                variations.seedIndex(scanIndex),
                                Variations.values(combination),
                                variation.getKey()));
                if (points.size() == 1) {
                    filled = join(filled, changed.echo());
                }
            }
        }
        points.forEach(point -> requireSameEstimates(points.get(0), point));
        data(points.get(0).setup());
        long rows = (long) toys * points.size() * points.get(0).setup().names().size();
        if (rows > MAX_ROWS) {
            throw root.error("toys", "toys x points x estimators is " + rows + ", and the limit is " + MAX_ROWS);
        }
        Shard shard = root.has("shard")
                ? root.build("shard", () -> Shard.parse(root.value("shard").text()))
                : Shard.WHOLE;
        return new Study(
                name,
                description,
                seed,
                toys,
                shard,
                List.copyOf(points),
                variations.addTo(filled),
                inputs.used(),
                Stream.concat(inputs.warnings().stream(), StudyWarnings.of(points).stream())
                        .toList(),
                file.at(0));
    }

    /** An extension's variants could depend on a key that is scanned, and the results have one list of names. */
    private void requireSameEstimates(StudyPoint first, StudyPoint point) {
        if (!point.setup().names().equals(first.setup().names())) {
            throw file.at(0)
                    .error("the estimates must be the same at every point, but at " + point.label() + " they are "
                            + String.join(", ", point.setup().names()));
        }
        if (!layout(point.setup()).equals(layout(first.setup()))) {
            throw file.at(0)
                    .error(
                            "a scan or a variation cannot change which modes and decays the study has or an estimator fits, or whether its phases are measured, but "
                                    + Words.quote(point.label()) + " does; add another estimator or study instead");
        }
    }

    private static List<List<?>> layout(Setup setup) {
        List<List<?>> layout = new ArrayList<>(List.of(
                setup.modes().names().stream().map(setup.modes()::written).toList(),
                setup.decays().stream().map(Decay::name).toList()));
        for (EstimatorEntry entry : setup.entries()) {
            layout.add(entry.modes());
            entry.decays()
                    .forEach(fit -> layout.add(
                            List.of(fit.decay().name(), fit.measured().isPresent())));
        }
        return layout;
    }

    static Section open(Node.Mapping content) {
        return Section.root(content).requireFormat(Study.FORMAT).allow(KEYS);
    }

    String name(Section root) {
        String name = root.has("name") ? root.text("name") : Text.fileName(title());
        root.echo("name", Node.text(name));
        return name;
    }

    /** By default, the comment that opens the file. */
    String description(Section root) {
        if (root.has(Study.DESCRIPTION) && !(root.value(Study.DESCRIPTION).node() instanceof Node.Scalar)) {
            throw root.error(
                    Study.DESCRIPTION, "must be text; put it in quotes if it holds a colon or starts with a bracket");
        }
        String text = (root.has(Study.DESCRIPTION)
                                && root.value(Study.DESCRIPTION).node() instanceof Node.Scalar given
                        ? given.text()
                        : opening)
                .replaceAll("[\\s\\p{Cc}\\p{Z}\\x{FFFD}]+", " ")
                .strip();
        if (!text.isEmpty()) {
            root.echo(Study.DESCRIPTION, Node.text(text));
        }
        return text;
    }

    /** The first block of comments, without rules of dashes and what an editor has put there for itself. */
    private static String opening(String text) {
        return text.lines()
                .map(String::strip)
                .dropWhile(line -> line.isEmpty()
                        || line.equals("---")
                        || line.matches("#\\s*(yaml-language-server:|-\\*-|vim:).*"))
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("^#+", ""))
                .filter(line -> !line.matches("[-=#*~ ]*"))
                .limit(MAX_OPENING_LINES)
                .collect(Collectors.joining(" "));
    }

    /** Words such as 'no' are refused, since they could be meant either way. */
    Optional<Blinding> blinding(Section root) {
        if (content.find(Blinding.KEY).isEmpty()) {
            return Optional.empty();
        }
        Node given = content.find(Blinding.KEY).get().value();
        if (!(given instanceof Node.Scalar phrase)
                || phrase.isNull()
                || phrase.text().strip().matches("(?i)|true|false|yes|no|on|off|none")) {
            throw given.where()
                    .error(
                            Blinding.KEY
                                    + ": must be a phrase of your own, as in 'blind: purple otters swim'. To unblind, take the key away");
        }
        root.echo(Blinding.KEY, Node.text(phrase.text()));
        return Optional.of(new Blinding(phrase.text()));
    }

    static long seed(Section root) {
        long seed = root.value("seed").whole(SEED);
        root.echo("seed", Node.plain(Long.toString(seed)));
        return seed;
    }

    private static Node.Mapping overlay(Node.Mapping study, List<Node.Entry> changes) {
        Node.Mapping changed = study;
        for (Node.Entry change : changes) {
            changed = Overlay.apply(changed, change);
        }
        return changed;
    }

    private static Node.Mapping join(Node.Mapping first, Node.Mapping second) {
        return new Node.Mapping(
                Location.NOWHERE,
                Stream.concat(first.entries().stream(), second.entries().stream())
                        .toList());
    }
}
