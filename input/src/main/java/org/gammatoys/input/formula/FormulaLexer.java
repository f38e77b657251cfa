package org.gammatoys.input.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.input.Choices;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** Cuts a formula into words, each in its standard spelling, and refuses any that it does not know. */
final class FormulaLexer {
    static final String NUMBER = "(?<number>(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)";

    private static final Pattern WORD = Pattern.compile(NUMBER + "|(?<name>[A-Za-z_]\\w*)|\\*\\*|[<>]=?|\\S");

    private final Value source;
    private final List<String> variables;

    enum Kind {
        NUMBER,
        VARIABLE,
        FUNCTION,
        OPERATOR,
        OPEN,
        COMMA,
        CLOSE
    }

    /** One word, and its first character, counted from 1. */
    record Word(Kind kind, String text, int place) {}

    FormulaLexer(Value source, List<String> variables) {
        this.source = source;
        this.variables = variables;
    }

    List<Word> words() {
        List<Word> words = new ArrayList<>();
        // Text pasted from a paper has the typographer's minus.
        Matcher match = WORD.matcher(source.text().replace('\u2212', '-'));
        while (match.find()) {
            String text = match.group();
            int place = match.start() + 1;
            words.add(
                    match.group("number") != null
                            ? number(text, place)
                            : match.group("name") != null ? name(text, place) : symbol(text, place));
        }
        return words;
    }

    private InputException error(int place, String cause) {
        return error(source, place, cause);
    }

    static InputException error(Value source, int place, String cause) {
        return error(source, source.text(), place, cause);
    }

    static InputException error(Value source, String text, int place, String cause) {
        return source.error("in " + Words.quote(text) + ", at character " + place + ": " + cause);
    }

    private Word number(String text, int place) {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw error(place, "this number is too large");
        }
        return new Word(Kind.NUMBER, Words.number(value), place);
    }

    /** Letter case matters in single letters only: to a physicist s and S are two things. */
    private Word name(String text, int place) {
        Optional<String> variable =
                variables.stream().filter(text::equalsIgnoreCase).findFirst();
        if (variable.isPresent()) {
            if (text.length() == 1 && !variables.contains(text)) {
                throw error(
                        place,
                        Words.quote(text) + " is unknown; letter case matters here, so write " + variable.get()
                                + " if you mean that, or else choose from " + String.join(", ", variables));
            }
            return new Word(Kind.VARIABLE, variable.get(), place);
        }
        if (text.equalsIgnoreCase("pi")) {
            return new Word(Kind.NUMBER, "pi", place);
        }
        Choices<Operation> functions = Operation.functions();
        return functions
                .find(text.equalsIgnoreCase("ln") ? "log" : text)
                .map(function -> new Word(Kind.FUNCTION, function.symbol, place))
                .orElseThrow(() -> error(
                        place,
                        Words.quote(text) + " is unknown; "
                                // No nearest function is offered, since sqr is not sqrt, nor log2 log.
                                + Words.suggest(
                                        text,
                                        Stream.concat(variables.stream(), Stream.of("pi"))
                                                .toList())
                                + ", or the functions " + String.join(", ", functions.names()) + ". A square is x^2"));
    }

    private Word symbol(String text, int place) {
        return switch (text) {
            case "(" -> new Word(Kind.OPEN, text, place);
            case ")" -> new Word(Kind.CLOSE, text, place);
            case "," -> new Word(Kind.COMMA, text, place);
            case "**" -> new Word(Kind.OPERATOR, "^", place);
            case "+", "-", "*", "/", "^", "<", "<=", ">", ">=" -> new Word(Kind.OPERATOR, text, place);
            default ->
                throw error(
                        place,
                        Words.quote(text)
                                + " cannot be in a formula, which has + - * / ^ < <= > >= and round brackets");
        };
    }
}
