package org.gammatoys.runner.studyfile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extension.internal.Extensions;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Method;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.mass.internal.MassForms;
import org.gammatoys.modelfile.Models;
import org.gammatoys.modelfile.internal.ModelReader;
import org.gammatoys.runner.checks.Shapes;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.maps.MapFile;
import org.gammatoys.runner.maps.PointFiles;
import org.gammatoys.runner.maps.TemplateFile;
import org.gammatoys.runner.measurement.MeasurementFile;
import org.gammatoys.runner.measurement.ObservableFiles;
import org.gammatoys.runner.measurement.Renumbering;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.table.TypedPath;

/** The models, maps, measurements and extensions that a study refers to. Each is read once, however many points use it. */
final class Inputs {

    private static final double HALVES_MAY_DIFFER = 0.01;

    private final InputFile study;
    private final Extensions extensions;
    /** For a study in a results folder: where the copy of each typed path is. */
    private final Map<String, String> copies = new HashMap<>();

    private final Map<String, Study.StoredFile> used = new TreeMap<>();
    private final Map<String, AmplitudeModel> models = new HashMap<>();
    private final Map<Key, GridMap> binnings = new HashMap<>();
    private final Map<Key, Efficiency> efficiencies = new HashMap<>();

    private final Map<Polynomial, Efficiency> polynomials = new HashMap<>();
    private final Map<AmplitudeModel, Singularities> singularities = new HashMap<>();
    private final Map<String, Measurement> phases = new HashMap<>();
    private final Map<List<String>, ObservableFiles> constraints = new HashMap<>();
    private final Map<String, MassForms.Template> templates = new HashMap<>();
    private final Map<List<?>, Method> methods = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private record Key(String path, DalitzPlot plot) {}

    private record Polynomial(List<Efficiency.Term> terms, DalitzPlot plot) {}

    Inputs(InputFile study, Node.Mapping root, Extensions extensions) {
        this.extensions = extensions;
        this.study = study;
        if (root.find("inputs").isPresent()) {
            Section.root(root)
                    .sections("inputs", 10_000)
                    .forEach(input -> copies.put(input.allow("path", "copy").text("path"), input.text("copy")));
        }
    }

    private Inputs(Inputs other) {
        study = other.study;
        extensions = other.extensions;
        copies.putAll(other.copies);
    }

    /** Inputs that find the same files, but read them afresh and have their own warnings. */
    Inputs withoutHistory() {
        return new Inputs(this);
    }

    Map<String, Study.StoredFile> used() {
        return used;
    }

    Extensions extensions() {
        return extensions;
    }

    /** An extension is known by its class and its bytes, so its file may be moved or renamed. */
    void useExtension(String owner, InputFile file) {
        String suffix = file.name().toLowerCase(Locale.ROOT).endsWith(".jar") ? ".jar" : ".java";
        used.computeIfAbsent(Study.EXTENSION + owner, key -> stored(file, suffix));
    }

    /** Keeps a results folder's copy of an extension among the inputs, without loading it. */
    void keepExtension(Section entry, String owner) {
        String copy = copies.get(Study.EXTENSION + owner);
        if (copy != null) {
            useExtension(
                    owner,
                    entry.build(Placeholder.KEY, () -> study.sibling(copy))
                            .orElseThrow(() -> entry.error(
                                    Placeholder.KEY,
                                    "its copy, " + Words.quote(copy) + ", is missing from this folder")));
        }
    }

    /** What is doubtful in the files that were read. */
    List<String> warnings() {
        return warnings;
    }

    /** Says it once, however many points it holds at. */
    void warn(String sentence) {
        if (!warnings.contains(sentence)) {
            warnings.add(sentence);
        }
    }

    /** The same terms give the same object, so that a variation can be seen to leave the efficiency alone. */
    Efficiency polynomial(List<Efficiency.Term> terms, DalitzPlot plot) {
        return polynomials.computeIfAbsent(new Polynomial(terms, plot), key -> Efficiency.polynomial(plot, terms));
    }

    /** Methods that were built from equal things are one object, which then needs to be prepared only once. */
    Method shared(Method method, List<?> builtFrom) {
        return methods.computeIfAbsent(builtFrom, key -> method);
    }

    Singularities singularities(AmplitudeModel model) {
        return singularities.computeIfAbsent(model, Singularities::new);
    }

    /** The model that the key names, or the default one if the key is absent. */
    AmplitudeModel model(Section section, String key) {
        if (!section.has(key) || section.value(key).is(Models.BUILT_IN)) {
            section.echo(key, Node.plain(Models.BUILT_IN));
            return models.computeIfAbsent(Models.BUILT_IN, name -> Models.builtIn());
        }
        String typed = section.text(key);
        Optional<String> builtIn =
                Models.BUILT_IN_NAMES.stream().filter(typed::equalsIgnoreCase).findFirst();
        // A study that is older than a built-in model may have a file of its name, and must keep its events.
        if (builtIn.isPresent() && !isFile(typed)) {
            section.echo(key, Node.plain(builtIn.get()));
            return models.computeIfAbsent(builtIn.get(), Models::builtIn);
        }
        return models.computeIfAbsent("./" + typed, path -> {
            InputFile file = file(section, key, "give " + String.join(", ", Models.BUILT_IN_NAMES) + ", or a path");
            builtIn.ifPresent(name -> warnings.add(file.name() + ": this file is used, and not the built-in model "
                    + name + ". Rename the file to tell them apart."));
            return ModelReader.read(file);
        });
    }

    private boolean isFile(String path) {
        return copies.containsKey(path)
                || study.sibling(path)
                        .filter(file -> Files.isRegularFile(Path.of(file.name())))
                        .isPresent();
    }

    GridMap binning(Section section, String key, DalitzPlot plot) {
        return binnings.computeIfAbsent(new Key(section.text(key), plot), path -> {
            MapFile file = map(section, key, "give equal-phase, optimised, or a path");
            GridMap map = file.binning(plot, warnings::add);
            if (Shapes.differ(
                    plot,
                    (s12, s13) -> Math.abs(map.at(s12, s13)),
                    (s12, s13) -> Math.abs(map.at(s13, s12)),
                    HALVES_MAY_DIFFER)) {
                warnings.add(file.where() + ": the two halves of this binning are not each other's mirror, and only"
                        + " the one with s12 < s13 is used.");
            }
            return section.build(key, () -> {
                map.requireCover(MapFile.UNLISTED_BINS);
                return map;
            });
        });
    }

    Efficiency efficiency(Section section, String key, DalitzPlot plot) {
        return efficiencies.computeIfAbsent(new Key(section.text(key), plot), path -> {
            GridMap map = map(section, key, "give a path").efficiency(plot, warnings::add);
            return section.build(key, () -> Efficiency.map(plot, map));
        });
    }

    DecayFit.MeasuredPhases phases(Section section, String key) {
        InputFile file = file(section, key, "give a path");
        Measurement filed = phases.computeIfAbsent(section.text(key), path -> MeasurementFile.phases(file, this::warn));
        return new DecayFit.MeasuredPhases(
                filed,
                Renumbering.applied(section, filed),
                file,
                section.value(key).node().where());
    }

    ObservableFiles constraints(Section section) {
        List<String> paths =
                Constraints.paths(section).stream().map(Value::text).toList();
        return constraints.computeIfAbsent(
                paths,
                key -> ObservableFiles.read(paths.stream()
                        .map(path -> file(section, Constraints.KEY, path, "give a path"))
                        .toList()));
    }

    private InputFile file(Section section, String key, String advice) {
        return file(section, key, section.text(key), advice);
    }

    /** A model, measurement or constraint file. */
    private InputFile file(Section section, String key, String path, String advice) {
        InputFile file = find(section, key, copies.getOrDefault(path, path), advice);
        used.put(path, stored(file, ".yaml"));
        return file;
    }

    MapFile map(Section section, String key, String advice) {
        TypedPath path = path(section.text(key));
        MapFile map = MapFile.read(find(section, key, path.file(), advice), path.part());
        used.put(section.text(key), new Study.StoredFile(map.copy(), ".txt"));
        return map;
    }

    YieldTable table(Section section, String key, List<String> modes, List<String> decays) {
        String path = section.text(key);
        InputFile file = find(section, key, copies.getOrDefault(path, path), "give a path");
        used.put(path, stored(file, ".csv"));
        YieldTable table = YieldTable.read(file, Columns.STANDARD, modes, decays);
        table.warnings().forEach(this::warn);
        return table;
    }

    MassForms.Template template(Section section, String key) {
        return templates.computeIfAbsent(section.text(key), typed -> {
            MassForms.Template template = TemplateFile.read(
                    find(section, key, path(typed).file(), "give a path"),
                    path(typed).part());
            used.put(typed, new Study.StoredFile(TemplateFile.copy(template), ".txt"));
            return template;
        });
    }

    /** A path that may name a histogram after a colon. A results folder's copy holds that histogram alone. */
    private TypedPath path(String typed) {
        String copy = copies.get(typed);
        return copy == null
                ? TypedPath.of(typed, start -> study.sibling(start).isPresent())
                : new TypedPath(copy, null);
    }

    private InputFile find(Section section, String key, String path, String advice) {
        return section.build(key, () -> study.sibling(path))
                .orElseThrow(() -> section.error(
                        key, "there is no file " + Words.quote(path) + "; " + advice + " relative to this file"));
    }

    private static Study.StoredFile stored(InputFile file, String suffix) {
        return new Study.StoredFile(file.bytes(PointFiles.MAX_BYTES), suffix);
    }
}
