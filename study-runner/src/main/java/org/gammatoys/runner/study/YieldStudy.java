package org.gammatoys.runner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Words;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.data.yields.YieldTable;

/**
 * A study file as {@code extract --yields} uses it. What describes toys is passed over, and no model is read unless the study
 * names one, so it may hold nothing but {@code estimators}.
 */
public final class YieldStudy {
    private static final int MAX_ESTIMATORS = 100;

    private final StudyFile study;
    private final InputFile file;
    private final Section root;

    /** The estimators that can fit a table, and what to say of the others. */
    public record Entries(List<YieldEntry> usable, List<String> warnings) {}

    YieldStudy(StudyFile study, InputFile file, Node.Mapping content) {
        this.study = study;
        this.file = file;
        root = Section.root(content).requireFormat(Study.FORMAT).allow(StudyFile.KEYS);
        root.echoAsWritten();
    }

    public String name() {
        return study.title();
    }

    /** The modes of its truth; none if it leaves them to the table. */
    public List<String> modes() {
        return root.has("truth") && root.section("truth").has("modes")
                ? ChannelNames.modes(root.section("truth"), "modes")
                : List.of();
    }

    /** Likewise, its decays. */
    public List<String> decays() {
        return root.has("decays") ? ChannelNames.of(root, "decays") : List.of();
    }

    /** The modes of a table, in the order that gives results their names. */
    public List<String> modes(YieldTable table) {
        return modes().isEmpty() ? table.modes() : modes();
    }

    /** The file's content, for a report. */
    public String text() {
        return YamlWriter.write(root.echo());
    }

    public Entries entries(YieldTable table) {
        List<YieldEntry> usable = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Section section : root.sections("estimators", MAX_ESTIMATORS)) {
            YieldEntryReader reader = new YieldEntryReader(this, table, section);
            if (usable.stream().anyMatch(entry -> entry.name().equals(reader.name()))) {
                throw section.error("name", "two estimators are named " + Words.quote(reader.name()));
            }
            if (reader.takesYields()) {
                usable.add(reader.read());
            } else {
                skipped.add(Words.quote(reader.name()));
            }
        }
        String rule = "yields need 'method: moments' with 'basis: bins', and 'phases: measured' or 'known'";
        if (usable.isEmpty()) {
            throw root.error("estimators", "none can fit a table of yields; " + rule);
        }
        List<String> warnings = new ArrayList<>();
        if (!skipped.isEmpty()) {
            warnings.add(root.value("estimators").node().where() + ": " + String.join(", ", skipped)
                    + (skipped.size() > 1 ? " are" : " is") + " skipped: " + rule + ".");
        }
        table.decays().stream()
                .filter(decay ->
                        usable.stream().noneMatch(entry -> entry.decays().containsKey(decay)))
                .forEach(decay -> warnings.add(table.source().file() + ": no estimator uses the yields of the decay "
                        + Words.quote(decay) + "."));
        Stream.of("scan", "systematics")
                .filter(root::has)
                .forEach(key -> warnings.add(root.value(key).node().where() + ": '" + key
                        + "' is for toys alone. Your yields are fitted with the nominal settings."));
        return new Entries(usable, warnings);
    }

    /** The file at a path that a key gives. */
    InputFile sibling(Section section, String key, String path) {
        return section.build(key, () -> file.sibling(path))
                .orElseThrow(() -> section.error(
                        key, "there is no file " + Words.quote(path) + "; give a path relative to this file"));
    }

    /** Whether the study says which model this decay has. One that has events and names none has the default. */
    boolean hasModel(String decay) {
        return Stream.of("model", "events", Assumed.KEY)
                .anyMatch(key -> keysOf(decay).find(key).isPresent());
    }

    /** Reads the study of this decay and this estimator alone. */
    Setup setup(String decay, Node.Mapping estimator, Consumer<String> warnings) {
        Node.Mapping alone = keysOf(decay).without("events");
        // These two may be given for each mode, and do not bear on the phases.
        if (alone.find("detector").map(Node.Entry::value).orElse(Node.plain("")) instanceof Node.Mapping detector) {
            alone = alone.with("detector", detector.without("background").without("productionAsymmetry"));
        }
        if (root.has("inputs")) {
            alone = alone.with("inputs", root.value("inputs").node());
        }
        StudyFile.Recipe recipe = study.replacedBy(alone.with("estimators", Node.list(List.of(estimator))))
                .recipe();
        recipe.warnings().forEach(warnings);
        return recipe.setup();
    }

    private Node.Mapping keysOf(String decay) {
        Section owner = decays().isEmpty()
                ? root
                : root.section("decays").sectionOrEmpty(decay).allow(DecayReader.KEYS);
        Node.Mapping found = Node.emptyAt(file.at(0));
        for (String key : DecayReader.KEYS) {
            if (!decays().isEmpty() && root.has(key)) {
                throw root.error(key, "in a study with 'decays' each has its own, as in decays." + decay + "." + key);
            }
            found = owner.has(key) ? found.with(key, owner.value(key).node()) : found;
        }
        return found;
    }
}
