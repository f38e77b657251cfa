package org.gammatoys.runner.data;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.table.Vocabulary;

/** What an event file calls a sample. Dbar events join the D sample, mirrored. */
public record Label(Sample sample, boolean mirrored) {
    public static final String NAMES = "B+, B-, D, Dbar, CP+, CP- or DD";

    private static final Map<String, Label> BY_TEXT = Stream.concat(
                    Stream.of(Sample.values()).map(sample -> new Label(sample, false)),
                    Stream.of(new Label(Sample.D, true)))
            .collect(Collectors.toMap(Label::text, label -> label));

    public static Optional<Label> of(String text) {
        return Vocabulary.sample(text).map(BY_TEXT::get);
    }

    public String text() {
        return sample.label() + (mirrored ? "bar" : "");
    }
}
