package org.gammatoys.input.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** Arithmetic that a user typed, in variables that the caller names. It is immutable, and can run no code. */
public final class Formula {
    private final Value source;
    private final String text;
    private final Expression expression;
    private final List<Expression> parts = new ArrayList<>();
    private final BitSet used = new BitSet();

    private Formula(Value source, String text, Expression expression) {
        this.source = source;
        this.text = text;
        this.expression = expression;
        expression.addParts(parts);
        for (Expression part : parts) {
            if (part instanceof Expression.Variable variable) {
                used.set(variable.column());
            }
        }
    }

    /** Refuses a mistake with its file, line and character. */
    public static Formula parse(Value source, List<String> variables) {
        List<FormulaLexer.Word> words = new FormulaLexer(source, variables).words();
        String text = FormulaGrammar.check(source, variables, words);
        if (text.length() > Value.MAX_TEXT) {
            throw source.error("with spaces around its operators, the formula is beyond the limit of " + Value.MAX_TEXT
                    + " characters");
        }
        return new Formula(source, text, FormulaParser.parse(words, variables));
    }

    /** The standard spelling, which reads back as the same formula. */
    public String text() {
        return text;
    }

    /**
     * Puts the first {@code size} values into {@code out}.
     *
     * @param columns one for each variable, in their order; those that the formula does not use are not read
     */
    public void evaluate(double[][] columns, int size, double[] out) {
        expression.evaluate(columns, size, out);
    }

    public boolean uses(int column) {
        return used.get(column);
    }

    /** Whether it is free of steps and kinks, where its variables are. */
    public boolean isSmooth() {
        return parts.stream()
                .allMatch(part -> !(part instanceof Expression.Call call)
                        || call.operation().isSmooth());
    }

    /** The parts that may not be finite, such as quotients and roots, the innermost first; and last the whole. */
    public List<Formula> riskyParts() {
        return parts.stream()
                .filter(part -> part.equals(expression)
                        || (part instanceof Expression.Call call
                                && call.operation().canFail()))
                .map(part -> new Formula(source, text, part))
                .toList();
    }

    /** An error at the last operation of this formula or part, of which {@code predicate} says what is wrong. */
    public InputException error(String predicate) {
        return expression instanceof Expression.Call call && call.operation().canFail()
                ? FormulaLexer.error(
                        source, call.place(), "the result of " + Words.quote(call.operation().symbol) + " " + predicate)
                : source.error(Words.quote(source.text()) + " " + predicate);
    }
}
