package org.gammatoys.runner.studyfile;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/**
 * What a stored study says of an entry that an extension made, under its key {@code extension}. That is enough to read and
 * report the toys with no code of the user's.
 *
 * @param owner the name of the extension's class
 */
record Placeholder(String owner, List<String> variants, Set<Sample> samples, Search search) implements Method {
    static final String KEY = "extension";

    /** How the entry's {@code search} was read. */
    enum Search {
        NONE,
        LATTICE,
        BOUNDS
    }

    static Placeholder of(String owner, Method method, Search search) {
        List<String> variants = List.copyOf(method.variants());
        if (variants.isEmpty() || method.samples().isEmpty()) {
            throw new IllegalArgumentException("a method must have a variant, and use a sample");
        }
        if (variants.size() > 1 && !variants.stream().allMatch(variant -> variant.matches("\\S(\\P{Cc}{0,98}\\S)?"))) {
            throw new IllegalArgumentException(
                    "the name of a variant must be 1 to 100 characters, with no space at its ends");
        }
        return new Placeholder(owner, variants, method.samples(), search);
    }

    static Placeholder read(Section entry) {
        Section own = entry.section(KEY).allow("class", "variants", "samples", "search");
        return new Placeholder(
                own.text("class"),
                own.has("variants")
                        ? own.value("variants").items(Integer.MAX_VALUE).stream()
                                .map(Value::text)
                                .toList()
                        : List.of(""),
                new TreeSet<>(own.choices("samples", Choices.of(Sample.values(), Sample::label), List.of())),
                own.choice("search", Choices.of(Search.values())));
    }

    Node node() {
        return Node.emptyAt(Location.NOWHERE)
                .with("class", Node.text(owner))
                .with("variants", Node.list(variants.stream().map(Node::text).toList()))
                .without(variants.size() == 1 ? "variants" : "")
                .with(
                        "samples",
                        Node.list(samples.stream()
                                .sorted()
                                .map(sample -> Node.text(sample.label()))
                                .toList()))
                .with("search", Node.plain(Choices.of(Search.values()).naming().apply(search)));
    }

    String refusal() {
        return "this entry comes from the extension " + Words.quote(owner)
                + "; give its file with --extension. A stored copy is never loaded unasked";
    }

    @Override
    public Estimator prepare(Assumptions assumptions) {
        throw new IllegalArgumentException(refusal());
    }
}
