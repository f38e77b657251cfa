package org.gammatoys.input.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/**
 * Cuts a formula of a file's columns into words, as ROOT's users type them. A name is a function if a bracket follows it,
 * and else a column, so the two cannot collide. An array's element is one name, and so is m2 with its particles.
 */
final class ColumnLexer {
    private static final String NAME = "[\\p{L}_][\\p{L}\\w.]*+";
    private static final String PARTICLE = NAME + "(\\[\\d{1,9}])*+";
    private static final Pattern WORD =
            Pattern.compile("(?<digits>(0[xX]\\p{XDigit}++|\\d++(?![.eE]))([uUlL]{1,3})?+(?![fF]\\b))|"
                    + FormulaLexer.NUMBER + "([fF]\\b)?"
                    + "|TMath::(?<constant>\\w+)\\s*\\(\\s*\\)"
                    + "|[mM]2\\s*\\(\\s*(?<particles>" + PARTICLE + "(\\s*,\\s*" + PARTICLE + ")*+)\\s*\\)"
                    + "|(?<function>(TMath::|std::)?" + NAME + "\\$?)(?=\\s*\\()"
                    + "|(`(?<quoted>[^`]+)`|(?<name>" + NAME + "\\$?))(?<indices>(\\s*\\[\\s*\\d{1,9}\\s*])*+)"
                    + "|\\*\\*|<<|>>|=[<>]|<>|[<>=!]=|&&|\\|\\||\\S");
    private static final Map<String, Double> CONSTANTS = Map.of(
            "Pi",
            Math.PI,
            "TwoPi",
            2 * Math.PI,
            "PiOver2",
            Math.PI / 2,
            "PiOver4",
            Math.PI / 4,
            "InvPi",
            1 / Math.PI,
            "DegToRad",
            Math.PI / 180,
            "RadToDeg",
            180 / Math.PI,
            "E",
            Math.E,
            "Sqrt2",
            Math.sqrt(2),
            "Infinity",
            Double.POSITIVE_INFINITY);

    /** Each of these, if followed, keeps the meaning. */
    private static final Map<String, String> RESPELT = Map.of(
            "and",
            "&&",
            "or",
            "||",
            "not",
            "!(...), with the whole condition in the brackets,",
            "=",
            "==",
            "=>",
            ">=",
            "=<",
            "<=",
            "<>",
            "!=");

    private static final Set<String> OPERATORS =
            Set.of("+ - * / % ^ ** < <= > >= == != && || ! & | ~ << >> ? :".split(" "));

    static final String BACKQUOTES =
            "put a column's name between backquotes if it has more than letters, digits, _ and dots";

    private final BiFunction<Integer, String, InputException> error;

    private ColumnLexer(BiFunction<Integer, String, InputException> error) {
        this.error = error;
    }

    /** The function makes an error of a place and a cause. A number or a function is left as it was typed. */
    static List<Word> words(String text, BiFunction<Integer, String, InputException> error) {
        ColumnLexer lexer = new ColumnLexer(error);
        List<Word> words = new ArrayList<>();
        Matcher match = WORD.matcher(text);
        while (match.find()) {
            words.add(lexer.word(match, match.group().replace('\u2212', '-'), match.start() + 1));
        }
        return words;
    }

    /** The value of a word that is a number. With an f at its end it is a float, as in C++. */
    static Expression.Literal literal(String text) {
        if (text.equals("pi")) {
            return new Expression.Literal(Math.PI, null);
        }
        if (text.matches("(0[xX]\\p{XDigit}+|\\d+)[uUlL]*")) {
            String digits = text.toLowerCase(Locale.ROOT).replaceAll("[ul]", "");
            BigInteger whole =
                    digits.startsWith("0x") ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits);
            return new Expression.Literal(whole.doubleValue(), whole);
        }
        return new Expression.Literal(text.matches(".*[fF]") ? Float.parseFloat(text) : Double.parseDouble(text), null);
    }

    private Word word(Matcher match, String text, int place) {
        String respelt = RESPELT.get(text.toLowerCase(Locale.ROOT));
        if (respelt != null) {
            throw error.apply(place, "write " + respelt + " for " + Words.quote(text));
        }
        if (match.group("digits") != null || match.group("number") != null) {
            if (Double.isInfinite(literal(text).value())) {
                throw error.apply(place, "this number is too large");
            }
            return new Word(Kind.NUMBER, text, place);
        }
        if (match.group("constant") != null) {
            Double value = CONSTANTS.get(match.group("constant"));
            if (value == null) {
                throw error.apply(
                        place,
                        Words.quote(text) + " is not a constant; those of TMath are "
                                + String.join(", ", new TreeSet<>(CONSTANTS.keySet())));
            }
            return new Word(Kind.NUMBER, value.toString(), place);
        }
        if (match.group("particles") != null) {
            return new Word(Kind.VARIABLE, "m2(" + match.group("particles").replaceAll("\\s*,\\s*", ", ") + ")", place);
        }
        if (match.group("function") != null) {
            return new Word(Kind.FUNCTION, text, place);
        }
        if (match.group("indices") != null) {
            String name = match.group(match.group("name") == null ? "quoted" : "name");
            return new Word(Kind.VARIABLE, name + match.group("indices").replaceAll("\\s", ""), place);
        }
        return new Word(kind(text, place), text.equals("**") ? "^" : text, place);
    }

    private Kind kind(String symbol, int place) {
        if (OPERATORS.contains(symbol)) {
            return Kind.OPERATOR;
        }
        return switch (symbol) {
            case "(" -> Kind.OPEN;
            case ")" -> Kind.CLOSE;
            case "," -> Kind.COMMA;

            case "[" ->
                throw error.apply(place, "an array's index must be a whole number from 0, as in B_M[0]; " + BACKQUOTES);
            default ->
                throw error.apply(
                        place,
                        Words.quote(symbol)
                                + " cannot be in a formula, which has numbers, + - * / % ^ < <= > >= == != && || ! & | ~ << >> ?:"
                                + " and round brackets; " + BACKQUOTES);
        };
    }
}
