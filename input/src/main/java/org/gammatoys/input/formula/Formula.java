package org.gammatoys.input.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/** Arithmetic that a user typed, in variables that the caller names. It is immutable, and can run no code. */
public final class Formula {
    private final FormulaLexer lexer;
    private final String text;
    private final Expression expression;
    private final List<Expression> parts = new ArrayList<>();

    private Formula(FormulaLexer lexer, String text, Expression expression) {
        this.lexer = lexer;
        this.text = text;
        this.expression = expression;
        addParts(expression);
    }

    /** Refuses a mistake with its file, line and character. */
    public static Formula parse(Value source, List<String> variables) {
        boolean quoted = source.node() instanceof Node.Scalar scalar && scalar.isText();
        FormulaLexer lexer = new FormulaLexer(source, source.text(), new PlotVocabulary(variables, quoted));
        List<Word> words = lexer.words();
        // The limit on the text is the only one on its nesting.
        Expression whole = new FormulaParser(lexer, words, variables, Value.MAX_TEXT)
                .parse()
                .expression();
        String text = spell(words);
        if (text.length() > Value.MAX_TEXT) {
            throw source.error("with spaces around its operators, the formula is beyond the limit of " + Value.MAX_TEXT
                    + " characters");
        }
        return new Formula(lexer, text, whole);
    }

    /** Spaces stand after a comma and around an operator between two values, but not around ^. */
    private static String spell(List<Word> words) {
        StringBuilder text = new StringBuilder();
        boolean afterValue = false;
        for (Word word : words) {
            boolean spaced =
                    afterValue && word.kind() == Kind.OPERATOR && !word.text().equals("^");
            text.append(spaced ? " " : "").append(word.text()).append(spaced || word.kind() == Kind.COMMA ? " " : "");
            afterValue = word.kind() == Kind.NUMBER || word.kind() == Kind.VARIABLE || word.kind() == Kind.CLOSE;
        }
        return text.toString();
    }

    /** The standard spelling, so that retyping a study does not make it another one. It reads back as the same formula. */
    public String text() {
        return text;
    }

    /**
     * Puts the first {@code size} values into {@code out}.
     *
     * @param columns one for each variable, in their order; those that the formula does not use are not read
     */
    public void evaluate(double[][] columns, int size, double[] out) {
        evaluate(expression, columns, size, out);
    }

    public boolean uses(int column) {
        return parts.contains(new Expression.Name(column));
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
                .map(part -> new Formula(lexer, text, part))
                .toList();
    }

    /** An error at the last operation of this formula or part, of which {@code predicate} says what is wrong. */
    public InputException error(String predicate) {
        return expression instanceof Expression.Call call && call.operation().canFail()
                ? lexer.error(call.place(), "the result of " + Words.quote(call.operation().symbol) + " " + predicate)
                : lexer.source().error(Words.quote(lexer.text()) + " " + predicate);
    }

    /** Adds each part after its own parts, and last the whole. */
    private void addParts(Expression part) {
        if (part instanceof Expression.Call call) {
            addParts(call.left());
            if (call.operation().operands == 2) {
                addParts(call.right());
            }
        }
        parts.add(part);
    }

    private static void evaluate(Expression part, double[][] columns, int size, double[] out) {
        if (part instanceof Expression.Call call) {
            double[] x = values(call.left(), columns, size);
            call.operation()
                    .apply(x, call.operation().operands == 2 ? values(call.right(), columns, size) : x, size, out);
        } else if (part instanceof Expression.Name name) {
            System.arraycopy(columns[name.index()], 0, out, 0, size);
        } else {
            Arrays.fill(out, 0, size, ((Expression.Literal) part).value());
        }
    }

    /** A part's values, in an array that must not be changed. */
    private static double[] values(Expression part, double[][] columns, int size) {
        if (part instanceof Expression.Name name) {
            return columns[name.index()];
        }
        double[] values = new double[size];
        evaluate(part, columns, size, values);
        return values;
    }
}
