package org.gammatoys.runner.studyfile;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extension.Keys;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Words;

/** Hands an entry's keys to an extension, and notes which it asks for. */
final class ExtensionKeys implements Keys {
    private final EntryReader reader;
    private final Section section;
    private final List<String> reserved;
    private final boolean pools;
    private final Set<String> asked = new TreeSet<>();

    /** The reserved keys are read by gammatoys itself. So are pooling and rotation, if it {@code pools}. */
    ExtensionKeys(EntryReader reader, Section section, List<String> reserved, boolean pools) {
        this.pools = pools;
        this.reader = reader;
        this.section = section;
        this.reserved = reserved;
    }

    /** Whether the entry gives pooling or rotation, and the extension has no key of its own with either name. */
    boolean leftPooling() {
        return EntryReader.POOLING_KEYS.stream().anyMatch(section::has)
                && EntryReader.POOLING_KEYS.stream()
                        .noneMatch(key -> asked.stream().anyMatch(key::equalsIgnoreCase));
    }

    /** Refuses any key that nothing has read. */
    void requireAllRead() {
        section.allow(
                Stream.concat(reserved.stream(), asked.stream()).distinct().toList());
    }

    @Override
    public double number(String key, double min, double max) {
        return section.number(own(key), limits(min, max));
    }

    @Override
    public double number(String key, double min, double max, double fallback) {
        return section.number(own(key), limits(min, max, fallback), fallback);
    }

    @Override
    public int whole(String key, int min, int max, int fallback) {
        return section.whole(own(key), limits(min, max, fallback), fallback);
    }

    @Override
    public boolean flag(String key, boolean fallback) {
        return section.flag(own(key), fallback);
    }

    @Override
    public String choice(String key, List<String> words) {
        String word = section.choice(own(key), new Choices<>(words, name -> name), words.get(0));
        // As text, so that a word such as "null" reads back.
        section.echo(key, Node.text(word));
        return word;
    }

    @Override
    public List<PlotFunction> functions(String key) {
        return reader.formulas.functions(section, own(key));
    }

    @Override
    public Cumulative cumulative() {
        asked.addAll(EntryReader.CUMULATIVE_KEYS);
        asked.addAll(List.of("search", "weightsModel"));
        if (!pools) {
            return reader.cumulative(section);
        }
        asked.addAll(EntryReader.POOLING_KEYS);
        return EntryReader.pooled(reader.cumulative(section), section);
    }

    @Override
    public Lattice lattice() {
        asked.add("search");
        return reader.lattice(section);
    }

    @Override
    public Bounds bounds() {
        asked.add("search");
        return reader.bounds(section);
    }

    @Override
    public Normalisation normalisation() {
        asked.add("normalisation");
        return reader.normalisation(section);
    }

    @Override
    public AmplitudeModel weightsModel() {
        asked.add("weightsModel");
        return reader.weightsModel(section);
    }

    private String own(String key) {
        if (!key.matches("[A-Za-z]\\w*")
                || Stream.concat(reserved.stream(), EntryReader.COMMON_KEYS.stream())
                        .anyMatch(key::equalsIgnoreCase)) {
            throw new IllegalArgumentException("the extension cannot have the key " + Words.quote(key)
                    + "; it must be one word, and not one of gammatoys' own");
        }
        asked.add(key);
        return key;
    }

    /** A default outside the limits would be stored, and then refused when the study is read back. */
    private static Limits limits(double min, double max, double fallback) {
        if (!(Double.isFinite(fallback) && fallback >= min && fallback <= max)) {
            throw new IllegalArgumentException("the extension's default of " + fallback + " is outside its own limits");
        }
        return limits(min, max);
    }

    private static Limits limits(double min, double max) {
        return Limits.between(Math.max(min, -Double.MAX_VALUE), Math.min(max, Double.MAX_VALUE));
    }
}
