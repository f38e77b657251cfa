package org.gammatoys.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One YAML value on its way to a type. {@code path} names its key in messages. */
public record Value(Node node, String path) {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,400}\\.?\\d{0,400}|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUP_SEPARATOR = Pattern.compile("(?<=\\d)(_(?=\\d)|[ \u202f'](?=\\d{3}(\\D|$)))");
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    public static final int MAX_TEXT = 1000;

    public InputException error(String cause) {
        return node.where().error(path + ": " + cause);
    }

    /** Whether this is the keyword, in any letter case. */
    public boolean is(String keyword) {
        return node instanceof Node.Scalar scalar && scalar.text().equalsIgnoreCase(keyword);
    }

    public String text() {
        String text = scalar("text");
        if (text.isEmpty() || text.length() > MAX_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw error("must be one line of text, of 1 to " + MAX_TEXT + " characters");
        }
        return text;
    }

    public double number(Limits limits) {
        double value = decimal().doubleValue();
        if (!limits.allow(value)) {
            throw error("must be " + limits.describe() + ", not " + scalar("a number"));
        }
        return value;
    }

    public long whole(Limits limits) {
        number(limits);
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw error("must be a whole number " + limits.describe() + ", not " + scalar("a number"));
        }
    }

    /** The number, exactly as typed and always in base ten. */
    public BigDecimal decimal() {
        String typed = scalar("a number");
        String text = GROUP_SEPARATOR.matcher(typed).replaceAll("").replace('\u2212', '-');
        if (COULD_BE_THOUSANDS.matcher(text).matches()) {
            throw error("the comma in " + Words.quote(typed)
                    + " could mark thousands or decimals; leave it out, or use a point");
        }
        text = text.replace(',', '.');
        if (!NUMBER.matcher(text).matches()) {
            throw error(AsymmetricErrors.advice(typed)
                    .map(advice -> "must be one number, not " + Words.quote(typed) + "; " + advice)
                    .orElse("must be a number, with no unit, not " + Words.quote(typed)));
        }
        return new BigDecimal(text);
    }

    public boolean flag() {
        return switch (scalar("true or false").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error("must be true or false, not " + Words.quote(text()));
        };
    }

    public <T> T choice(Choices<T> choices) {
        String name = scalar("one of " + String.join(", ", choices.names()));
        return choices.find(name)
                .orElseThrow(() -> error(Words.quote(name) + " is unknown; " + Words.suggest(name, choices.names())));
    }

    /** The items of a list. A value on its own is a list of one. */
    public List<Value> items(int max) {
        List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
        if (items.isEmpty() || items.size() > max) {
            throw error("must have from 1 to " + max + " entries, not " + items.size());
        }
        return items.stream().map(item -> new Value(item, path)).toList();
    }

    public Node.Mapping mapping() {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw error("must be keys with values, as in 'key: value', not " + found());
    }

    private String scalar(String wanted) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text();
        }
        throw error("must be " + wanted + ", not " + found());
    }

    private String found() {
        if (node instanceof Node.Scalar scalar) {
            return scalar.isNull() ? "empty" : Words.quote(scalar.text());
        }
        return node instanceof Node.Sequence ? "a list" : "keys with values";
    }
}
