package org.gammatoys.input.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** Cuts a formula into words, and says where a mistake is. The text may be a part or an expansion of the source's. */
record FormulaLexer(Value source, String text, Vocabulary vocabulary) {
    static final String DECIMAL = "(\\d+\\.?\\d*|\\.\\d+)([eE][-+\u2212]?\\d+)?";
    static final String SYMBOL = "(?<symbol>\\*\\*|<<|>>|=[<>]|<>|[<>=!]=|&&|\\|\\||\\S)";

    private static final Map<String, Kind> PUNCTUATION = Map.of("(", Kind.OPEN, ")", Kind.CLOSE, ",", Kind.COMMA);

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

    List<Word> words() {
        List<Word> words = new ArrayList<>();
        Matcher match = vocabulary.syntax().pattern().matcher(text);
        while (match.find()) {
            // Text pasted from a paper has the typographer's minus.
            String typed = match.group().replace('\u2212', '-');
            int place = match.start() + 1;
            if (match.group("number") != null
                    && Double.isInfinite(Expression.Literal.of(typed).value())) {
                throw error(place, "this number is too large");
            }
            words.add(
                    match.group("symbol") == null
                            ? vocabulary.word(match, typed, place, this)
                            : symbol(typed.equals("**") ? "^" : typed, place));
        }
        return words;
    }

    InputException error(int place, String cause) {
        return source.error("in " + Words.quote(text) + ", at character " + place + ": " + cause);
    }

    private Word symbol(String symbol, int place) {
        if (!PUNCTUATION.containsKey(symbol) && !vocabulary.syntax().operators().contains(symbol)) {
            throw error(place, vocabulary.refusal(symbol));
        }
        return new Word(PUNCTUATION.getOrDefault(symbol, Kind.OPERATOR), symbol, place);
    }
}
