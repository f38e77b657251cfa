package org.gammatoys.runner.studyfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.input.Choices;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.DataEntry;

/** Reads a study's {@code data}. It opens none of the files, which only {@code extract} needs. */
final class DataReader {
    static final String KEY = "data";
    static final List<String> KEYS = Stream.concat(
                    Stream.of("file", "tree", "mode", "decay", "sample"), DataEntry.FORMULAS.stream())
            .toList();

    private static final int MAX_ENTRIES = 1000;
    private static final int MAX_FILES = 10_000;

    private DataReader() {}

    static List<DataEntry> read(Section root, InputFile study, List<String> modes, List<String> decays) {
        if (!root.has(KEY)) {
            return List.of();
        }
        List<Value> items = root.value(KEY).items(MAX_ENTRIES);
        List<Section> sections = root.sections(KEY, MAX_ENTRIES);
        return IntStream.range(0, items.size())
                .mapToObj(k ->
                        entry(sections.get(k).allow(KEYS), items.get(k).node().where(), study, modes, decays))
                .toList();
    }

    private static DataEntry entry(
            Section section, Location where, InputFile study, List<String> modes, List<String> decays) {
        List<Value> files = section.value("file").items(MAX_FILES);
        List<Node.Scalar> paths =
                files.stream().map(item -> Node.text(item.text())).toList();
        section.echo("file", paths.size() == 1 ? paths.get(0) : Node.list(paths));
        Optional<String> tree = text(section, "tree").map(Value::text);
        String mode = name(section, "mode", modes);
        String decay = name(section, "decay", decays);
        Optional<Value> sample = text(section, "sample");
        if (sample.isPresent() && section.has("charge")) {
            throw section.error(
                    "charge",
                    "its sign picks B+ or B-, so give it or 'sample', not both. For D and Dbar, list the file twice, each with its 'sample' and 'cut'");
        }
        Map<String, ColumnFormula> formulas = new LinkedHashMap<>();
        DataEntry.FORMULAS.stream()
                .filter(section::has)
                .forEach(key -> formulas.put(key, formula(section, key, formulas)));
        if (formulas.containsKey(Columns.MASS)
                && Optional.ofNullable(formulas.get(Columns.WEIGHT))
                        .filter(weight -> !weight.text().equals("1"))
                        .isPresent()) {
            throw section.error(
                    Columns.MASS,
                    "give this or 'weight', not both: the mass fit makes the weights, and the background would be subtracted twice");
        }
        return new DataEntry(study, where, files, tree, new Channel(decay, mode), sample, formulas);
    }

    private static Optional<Value> text(Section section, String key) {
        if (!section.has(key)) {
            return Optional.empty();
        }
        section.echo(key, Node.text(section.value(key).text()));
        return Optional.of(section.value(key));
    }

    /** A study that names no modes takes any name. So it does with decays. */
    private static String name(Section section, String key, List<String> known) {
        if (!section.has(key)) {
            return "";
        }
        String name = known.isEmpty() || known.equals(ChannelNames.UNNAMED)
                ? section.value(key).text()
                : section.value(key).choice(new Choices<>(known, own -> own));
        section.echo(key, Node.text(name));
        return name;
    }

    private static ColumnFormula formula(Section section, String key, Map<String, ColumnFormula> earlier) {
        ColumnFormula formula = ColumnFormula.parse(section.value(key));
        String text = formula.text();
        // To --columns, these digits would be a column's number.
        if (text.matches("\\d+") && !(text.equals("1") && key.matches("weight|charge|cut"))) {
            throw section.error(
                    key,
                    "write column" + text + " for that column of a file without a header, or " + text
                            + ".0 for the number");
        }
        earlier.forEach((other, own) -> {
            if (key.matches("(s|tag)1[23]") && own.text().equals(text)) {
                throw section.error(key, "this is the same as " + other);
            }
        });
        section.echo(key, Node.text(text));
        return formula;
    }
}
