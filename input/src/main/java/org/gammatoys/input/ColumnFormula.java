package org.gammatoys.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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

    /** The conditions that the outermost && join, each as a formula; or else the whole. */
    public List<ColumnFormula> terms() {
        List<FormulaLexer.Word> words = new ColumnLexer(source).words();
        List<Integer> joints = new ArrayList<>();
        int depth = 0;
        int outermost = 0;
        for (FormulaLexer.Word word : words) {
            depth += word.kind() == FormulaLexer.Kind.OPEN ? 1 : word.kind() == FormulaLexer.Kind.CLOSE ? -1 : 0;
            outermost += depth == 0 ? 1 : 0;
            if (depth == 0 && word.text().equals("||")) {
                return List.of(this);
            }
            if (depth == 0 && word.text().equals("&&")) {
                joints.add(word.place() - 1);
            }
        }
        if (joints.isEmpty()) {
            return outermost == 1 && words.size() > 1
                    ? part(1, text().length() - 1).terms()
                    : List.of(this);
        }
        return Stream.of(part(0, joints.get(0)), part(joints.get(0) + 2, text().length()))
                .flatMap(part -> part.terms().stream())
                .toList();
    }

    private ColumnFormula part(int from, int to) {
        return parse(new Value(
                new Node.Scalar(
                        source.node().where(), text().substring(from, to).strip(), true),
                source.path()));
    }
}
