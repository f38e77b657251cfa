package org.gammatoys.input.formula;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/**
 * The words of a {@link Formula}, each in its standard spelling: the given variables, pi, and plain arithmetic.
 *
 * @param quoted whether the formula stands in quotes, so that YAML cannot have cut it at a comma
 */
record PlotVocabulary(List<String> variables, boolean quoted) implements Vocabulary {
    private static final Pattern WORD = Pattern.compile(
            "(?<number>" + FormulaLexer.DECIMAL + ")|[A-Za-z_]\\w*(?=(?<call>\\s*\\()?)|" + FormulaLexer.SYMBOL);
    private static final String OPERATORS = "+ - * / ^ < <= > >=";

    @Override
    public Syntax syntax() {
        Advice advice = new Advice(
                "write (a < x) * (x < b)",
                "and several formulas as a list in [ ]",
                "; if this is a product, write * to multiply. A number has neither spaces nor a unit",
                quoted
                        ? ""
                        : ". In a list a comma ends the entry, so put a formula that has one in quotes, as in \"atan2(y, x)\"");
        return new Syntax(WORD, List.of(OPERATORS.split(" ")), advice);
    }

    /** Letter case matters in single letters only: to a physicist s and S are two things. */
    @Override
    public Word word(Matcher match, String typed, int place, FormulaLexer lexer) {
        if (match.group("number") != null) {
            return new Word(Kind.NUMBER, Words.number(Double.parseDouble(typed)), place);
        }
        Optional<String> variable =
                variables.stream().filter(typed::equalsIgnoreCase).findFirst();
        if (variable.isPresent()) {
            if (typed.length() == 1 && !variables.contains(typed)) {
                throw lexer.error(
                        place,
                        Words.quote(typed) + " is unknown; letter case matters here, so write " + variable.get()
                                + " if you mean that, or else choose from " + String.join(", ", variables));
            }
            return new Word(Kind.VARIABLE, variable.get(), place);
        }
        if (typed.equalsIgnoreCase("pi")) {
            return new Word(Kind.NUMBER, "pi", place);
        }
        Choices<Operation> functions = Operation.functionsUpTo(Operation.MAX);
        Optional<Operation> function = functions.find(typed.equalsIgnoreCase("ln") ? "log" : typed);
        if (function.isEmpty()) {
            // No nearest function is offered, since sqr is not sqrt, nor log2 log.
            List<String> names =
                    Stream.concat(variables.stream(), Stream.of("pi")).toList();
            throw lexer.error(
                    place,
                    Words.quote(typed) + " is unknown; " + Words.suggest(typed, names) + ", or the functions "
                            + String.join(", ", functions.names()) + ". A square is x^2");
        }
        if (match.group("call") == null) {
            throw lexer.error(
                    place,
                    function.get().symbol + " is a function, and needs round brackets after it; the variables are "
                            + String.join(", ", variables));
        }
        return new Word(Kind.FUNCTION, function.get().symbol, place);
    }

    @Override
    public String refusal(String symbol) {
        return Words.quote(symbol) + " cannot be in a formula, which has " + OPERATORS + " and round brackets";
    }
}
