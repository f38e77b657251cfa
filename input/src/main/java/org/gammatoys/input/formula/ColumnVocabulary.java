package org.gammatoys.input.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/**
 * The words of a {@link ColumnFormula}, as ROOT's users type them. A name is a function if a bracket follows it,
 * and else a column, so the two cannot collide. An array's element is one name, and so is m2 with its particles.
 */
final class ColumnVocabulary implements Vocabulary {
    private static final String NAME = "[\\p{L}_][\\p{L}\\w.]*+";
    private static final String PARTICLE = NAME + "(\\[\\d{1,9}])*+";
    private static final Pattern WORD =
            Pattern.compile("(?<number>(0[xX]\\p{XDigit}++|\\d++(?![.eE]))([uUlL]{1,3})?+(?![fF]\\b)|"
                    + FormulaLexer.DECIMAL + "([fF]\\b)?)"
                    + "|TMath::(?<constant>\\w+)\\s*\\(\\s*\\)"
                    + "|[mM]2\\s*\\(\\s*(?<particles>" + PARTICLE + "(\\s*,\\s*" + PARTICLE + ")*+)\\s*\\)"
                    + "|(?<function>(TMath::|std::)?" + NAME + "\\$?)(?=\\s*\\()"
                    + "|(`(?<quoted>[^`]+)`|(?<name>" + NAME + "\\$?))(?<indices>(\\s*\\[\\s*\\d{1,9}\\s*])*+)"
                    + "|" + FormulaLexer.SYMBOL);
    private static final Map<String, Double> CONSTANTS = Map.ofEntries(
            Map.entry("Pi", Math.PI),
            Map.entry("TwoPi", 2 * Math.PI),
            Map.entry("PiOver2", Math.PI / 2),
            Map.entry("PiOver4", Math.PI / 4),
            Map.entry("InvPi", 1 / Math.PI),
            Map.entry("DegToRad", Math.PI / 180),
            Map.entry("RadToDeg", 180 / Math.PI),
            Map.entry("E", Math.E),
            Map.entry("Sqrt2", Math.sqrt(2)),
            Map.entry("Infinity", Double.POSITIVE_INFINITY));

    /** Each of these, if followed, keeps the meaning. */
    private static final Map<String, String> RESPELT = Map.ofEntries(
            Map.entry("and", "&&"),
            Map.entry("or", "||"),
            Map.entry("not", "!(...), with the whole condition in the brackets,"),
            Map.entry("=", "=="),
            Map.entry("=>", ">="),
            Map.entry("=<", "<="),
            Map.entry("<>", "!="));

    private static final List<String> OPERATORS =
            List.of("+ - * / % ^ < <= > >= == != && || ! & | ~ << >> ? :".split(" "));

    static final String BACKQUOTES =
            "put a column's name between backquotes if it has more than letters, digits, _ and dots";

    @Override
    public Syntax syntax() {
        Advice advice = new Advice(
                "for a range, write a < x && x < b, and else add brackets",
                "and thousands with no mark",
                ". A product needs *, a number has neither spaces nor a unit, and a cast is written int(x)",
                "");
        return new Syntax(WORD, OPERATORS, advice);
    }

    /** A number or a function is left as it was typed. */
    @Override
    public Word word(Matcher match, String text, int place, FormulaLexer lexer) {
        if (RESPELT.containsKey(text.toLowerCase(Locale.ROOT))) {
            throw lexer.error(place, refusal(text));
        }
        if (match.group("constant") != null) {
            Double value = CONSTANTS.get(match.group("constant"));
            if (value == null) {
                throw lexer.error(
                        place,
                        Words.quote(text) + " is not a constant; those of TMath are "
                                + String.join(", ", new TreeSet<>(CONSTANTS.keySet())));
            }
            return new Word(Kind.NUMBER, value.toString(), place);
        }
        if (match.group("particles") != null) {
            return new Word(Kind.VARIABLE, "m2(" + match.group("particles").replaceAll("\\s*,\\s*", ", ") + ")", place);
        }
        if (match.group("indices") != null) {
            String name = match.group(match.group("name") == null ? "quoted" : "name");
            return new Word(Kind.VARIABLE, name + match.group("indices").replaceAll("\\s", ""), place);
        }
        return new Word(match.group("function") == null ? Kind.NUMBER : Kind.FUNCTION, text, place);
    }

    @Override
    public String refusal(String symbol) {
        String respelt = RESPELT.get(symbol.toLowerCase(Locale.ROOT));
        if (respelt != null) {
            return "write " + respelt + " for " + Words.quote(symbol);
        }
        return symbol.equals("[")
                ? "an array's index must be a whole number from 0, as in B_M[0]; " + BACKQUOTES
                : Words.quote(symbol)
                        + " cannot be in a formula, which has numbers, + - * / % ^ < <= > >= == != && || ! & | ~ << >> ?:"
                        + " and round brackets; " + BACKQUOTES;
    }
}
