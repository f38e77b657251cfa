package org.gammatoys.runner.root.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;

/** An object as ROOT streamed it: its members and those of its base classes, by name. */
public final class Streamed {
    private final String type;
    private final Cursor source;
    private final Map<String, Numbers> numbers = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    /** A pointer is a list of one place, and a null is an empty place. */
    private final Map<String, List<Optional<Streamed>>> objects = new HashMap<>();

    Streamed(String type, Cursor source) {
        this.type = type;
        this.source = source;
    }

    public String type() {
        return type;
    }

    void put(String member, Numbers value) {
        numbers.put(member, value);
    }

    void put(String member, String value) {
        texts.put(member, value);
    }

    void put(String member, List<Optional<Streamed>> value) {
        objects.put(member, value);
    }

    public boolean has(String member) {
        return numbers.containsKey(member);
    }

    public Numbers numbers(String member) {
        return Optional.ofNullable(numbers.get(member)).orElseThrow(() -> lacks(member));
    }

    public double real(String member) {
        return numbers(member).get(0);
    }

    /** Early versions of ROOT count entries in doubles, and later ones in integers. */
    public long integer(String member) {
        return (long) real(member);
    }

    /** Empty if there is no such member. */
    public String text(String member) {
        return texts.getOrDefault(member, "");
    }

    public List<Optional<Streamed>> places(String member) {
        return objects.getOrDefault(member, List.of());
    }

    public List<Streamed> objects(String member) {
        return places(member).stream().flatMap(Optional::stream).toList();
    }

    public Streamed object(String member) {
        return objects(member).stream().findFirst().orElseThrow(() -> lacks(member));
    }

    public void require(boolean condition, String otherwise) {
        source.require(condition, otherwise);
    }

    private InputException lacks(String member) {
        return source.damaged("has a " + Words.quote(type) + " without " + Words.quote(member));
    }
}
