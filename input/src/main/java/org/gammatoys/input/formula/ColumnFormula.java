package org.gammatoys.input.formula;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/**
 * Arithmetic or a cut that a user typed, in the names of a file's columns. Unlike a {@link Formula}, it is read before
 * those are known. It is immutable, and can run no code.
 */
public final class ColumnFormula {
    private static final int MAX_EXPANDED = 5 * Value.MAX_TEXT;
    private static final int MAX_ALIASES = 30;
    private static final int MAX_DEPTH = 100;
    private static final Input PLAIN = new Input() {};

    private final Value source;
    private final String text;
    private final List<FormulaLexer.Word> words;
    private final List<String> columns;
    private final FormulaParser.Part whole;
    private final List<String> doubts;

    /** What a double cannot say of the value of one of the {@link #columns()}, in the current row. */
    public interface Input {
        /** The exact value, if it is stored as an integer. Only large ones are asked for. */
        default Optional<BigInteger> whole() {
            return Optional.empty();
        }

        /** Whether it is NaN because it needs an element that an array is too short to hold. */
        default boolean lacks() {
            return false;
        }
    }

    /**
     * What a formula gives for one row.
     *
     * @param inRoot the value by the rules of TTree::Draw, where x/0 is 0, and so on
     * @param rounded whether it rests on an integer that was too large for a double, and was taken as one
     * @param lacking whether it reads an element that its array does not hold
     */
    public record Outcome(double value, double inRoot, boolean rounded, boolean lacking) {}

    private ColumnFormula(Value source, String text) {
        this.source = source;
        this.text = text;
        FormulaLexer lexer = new FormulaLexer(source, text, new ColumnVocabulary());
        words = lexer.words();
        columns = words.stream()
                .filter(word -> word.kind() == FormulaLexer.Kind.VARIABLE)
                .map(FormulaLexer.Word::text)
                .distinct()
                .toList();
        FormulaParser parser = new FormulaParser(lexer, words, columns, MAX_DEPTH);
        whole = parser.parse();
        doubts = parser.doubts();
    }

    /** Refuses a mistake with its file, line and character. A long cut may run over several lines. */
    public static ColumnFormula parse(Value source) {
        Value line = source.node() instanceof Node.Scalar typed
                ? new Value(
                        new Node.Scalar(typed.where(), typed.text().replaceAll("[\\t\\n]", " "), typed.isText()),
                        source.path())
                : source;
        return new ColumnFormula(line, line.text());
    }

    /** As it was typed. */
    public String text() {
        return text;
    }

    /** Where it was typed. */
    public Value source() {
        return source;
    }

    /** The names in it, each once. An array's element is named as in "M[0]", and a squared mass as in "m2(KS, pim)". */
    public List<String> columns() {
        return columns;
    }

    /** Whether it is one name and nothing else. */
    public boolean isName() {
        return whole.expression() instanceof Expression.Name;
    }

    /** The conditions that must all hold, which the outermost {@code &&} join; or else the whole. */
    public List<ColumnFormula> terms() {
        return whole.terms().stream()
                .map(span -> new ColumnFormula(
                        source, text.substring(span.from(), span.to()).strip()))
                .toList();
    }

    /** Sentences on what is legal in it, and may not mean what its author thinks. */
    public List<String> warnings() {
        return doubts.stream()
                .map(doubt -> source.node().where() + ": " + source.path() + ": in " + Words.quote(text) + ", " + doubt
                        + ". Add brackets to say which is meant.")
                .toList();
    }

    /** A copy in which the names that the function knows are replaced by their formulas, and so are those in these. */
    public ColumnFormula expand(Function<String, Optional<String>> aliases) {
        return new ColumnFormula(source, expand(aliases, List.of()));
    }

    private String expand(Function<String, Optional<String>> aliases, List<String> within) {
        StringBuilder expanded = new StringBuilder();
        for (int k = 0; k < words.size(); k++) {
            FormulaLexer.Word word = words.get(k);
            String name = word.text();
            Optional<String> alias = word.kind() == FormulaLexer.Kind.VARIABLE ? aliases.apply(name) : Optional.empty();
            String typed = text.substring(
                    word.place() - 1, k + 1 < words.size() ? words.get(k + 1).place() - 1 : text.length());
            if (alias.isEmpty()) {
                expanded.append(typed);
            } else if (within.contains(name) || within.size() > MAX_ALIASES) {
                throw source.error("the alias " + Words.quote(name) + " is defined by itself, or by too many others");
            } else {
                Value owner = new Value(source.node(), source.path() + ": the alias " + Words.quote(name));
                List<String> chain =
                        Stream.concat(within.stream(), Stream.of(name)).toList();
                String inner = new ColumnFormula(owner, alias.get()).expand(aliases, chain);
                expanded.append("(" + inner + ")"
                        + typed.substring(typed.stripTrailing().length()));
            }
            if (expanded.length() > MAX_EXPANDED) {
                throw source.error(
                        "with its aliases, the formula is beyond the limit of " + MAX_EXPANDED + " characters");
            }
        }
        return expanded.toString();
    }

    /** Takes a value for each of {@link #columns()}. A condition gives 1 or 0, or NaN if a NaN leaves it open. */
    public double evaluate(double[] values) {
        return evaluate(values, Collections.nCopies(values.length, PLAIN)).value();
    }

    /** The same, with exact integers, and with what is doubtful in the result. */
    public Outcome evaluate(double[] values, List<? extends Input> inputs) {
        return ColumnEvaluation.of(whole.expression(), values, inputs);
    }
}
