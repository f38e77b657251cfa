package org.gammatoys.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.input.FormulaLexer.Kind;
import org.gammatoys.input.FormulaLexer.Word;

/**
 * Cuts a formula of a file's columns into words, as ROOT's users type them. A name is a function if a bracket follows it,
 * and else a column, so the two cannot collide.
 */
final class ColumnLexer {
    private static final Pattern WORD = Pattern.compile(FormulaLexer.NUMBER
            + "|(?<pi>TMath::Pi\\(\\s*\\))|`(?<quoted>[^`]+)`"
            + "|(?<name>(TMath::|std::)?[\\p{L}_][\\p{L}\\w.]*+)(?<call>(?=\\s*\\())?"
            + "|\\*\\*|[<>=!]=|&&|\\|\\||\\S");
    private static final Map<String, String> SYNONYMS =
            Map.of("ln", "log", "fabs", "abs", "power", "pow", "finite", "isfinite");
    private static final Map<String, String> LOGIC =
            Map.of("&", "&&", "and", "&&", "|", "||", "or", "||", "~", "!", "not", "!", "=", "==");
    private static final String BACKQUOTES =
            "put a column's name between backquotes if it has more than letters, digits, _ and dots";

    private final Value source;
    private final FormulaLexer common;

    ColumnLexer(Value source) {
        this.source = source;
        common = new FormulaLexer(source, List.of());
    }

    List<Word> words() {
        List<Word> words = new ArrayList<>();
        Matcher match = WORD.matcher(source.text());
        while (match.find()) {
            words.add(word(match, match.group().replace('\u2212', '-'), match.start() + 1));
        }
        return words;
    }

    private Word word(Matcher match, String text, int place) {
        String operator = LOGIC.get(text.toLowerCase(Locale.ROOT));
        if (operator != null) {
            throw common.error(place, "write " + operator + " for " + Words.quote(text));
        }
        if (match.group("number") != null) {
            return common.number(text, place);
        }
        if (match.group("pi") != null) {
            return new Word(Kind.NUMBER, "pi", place);
        }
        if (match.group("quoted") != null) {
            return new Word(Kind.VARIABLE, match.group("quoted"), place);
        }
        if (match.group("name") != null) {
            return match.group("call") == null ? new Word(Kind.VARIABLE, text, place) : function(text, place);
        }
        if (text.matches("[=!]=|&&|\\|\\||!")) {
            return new Word(Kind.OPERATOR, text, place);
        }
        if (text.matches("[-+*/^(),<>]=?|\\*\\*")) {
            return common.symbol(text, place);
        }
        throw common.error(
                place,
                Words.quote(text) + " cannot be in a formula, which has numbers, + - * / ^ < <= > >= == != && || !"
                        + " and round brackets; " + BACKQUOTES);
    }

    private Word function(String text, int place) {
        String name = text.replaceFirst(".*::", "").toLowerCase(Locale.ROOT);
        Choices<Operation> functions = Operation.allFunctions();
        return functions
                .find(SYNONYMS.getOrDefault(name, name))
                .map(function -> new Word(Kind.FUNCTION, function.symbol, place))
                .orElseThrow(() -> common.error(
                        place,
                        Words.quote(text) + " is not a function; " + Words.suggest(name, functions.names()) + "; or "
                                + BACKQUOTES));
    }
}
