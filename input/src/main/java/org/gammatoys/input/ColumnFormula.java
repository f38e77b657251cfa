package org.gammatoys.input;

import java.util.List;

/**
 * Arithmetic or a cut that a user typed, in the names of a file's columns. Unlike a {@link Formula}, it is read before
 * those are known. It is immutable, and can run no code.
 */
public final class ColumnFormula {
    private final Value source;
    private final List<String> columns;
    private final Expression expression;

    private ColumnFormula(Value source) {
        this.source = source;
        List<FormulaLexer.Word> words = new ColumnLexer(source).words();
        columns = words.stream()
                .filter(word -> word.kind() == FormulaLexer.Kind.VARIABLE)
                .map(FormulaLexer.Word::text)
                .distinct()
                .toList();
        FormulaGrammar.check(source, columns, words, "a < x && x < b");
        expression = FormulaParser.parse(words, columns);
    }

    /** Refuses a mistake with its file, line and character. A long cut may run over several lines. */
    public static ColumnFormula parse(Value source) {
        return new ColumnFormula(
                source.node() instanceof Node.Scalar typed
                        ? new Value(
                                new Node.Scalar(
                                        typed.where(), typed.text().replaceAll("[\\t\\n]", " "), typed.isText()),
                                source.path())
                        : source);
    }

    /** As it was typed. */
    public String text() {
        return source.text();
    }

    /** Where it was typed. */
    public Value source() {
        return source;
    }

    /** The names in it, each once. */
    public List<String> columns() {
        return columns;
    }

    /** Whether it is one name and nothing else. */
    public boolean isName() {
        return expression instanceof Expression.Variable;
    }

    /** Takes a value for each of {@link #columns()}. A condition gives 1 or 0, or NaN if a NaN leaves it open. */
    public double evaluate(double[] values) {
        return expression.at(values);
    }
}
