package org.gammatoys.input.formula;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Choices;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.Expression.Call;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/** Builds the tree of a formula from its words. Operators bind as in C++, but ^ is a power, as in ROOT. */
final class FormulaParser {
    /** The operators between two values, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    private static final Map<String, String> SYNONYMS =
            Map.of("ln", "log", "fabs", "abs", "power", "pow", "finite", "isfinite", "trunc", "int", "rint", "nint");

    private final FormulaLexer lexer;
    private final Vocabulary.Advice advice;
    private final List<Word> words;
    private final List<String> columns;
    private final int maxDepth;
    private final Set<String> doubts = new LinkedHashSet<>();
    private int next;
    private int depth;

    /** The characters from one index up to another. */
    record Span(int from, int to) {}

    /**
     * A finished part.
     *
     * @param bare its last operator, unless brackets shield that
     * @param terms the parts that must all be true for it to be true; or else itself
     */
    record Part(Expression expression, Optional<Operation> bare, List<Span> terms) {
        boolean is(Predicate<Operation> kind) {
            return bare.filter(kind).isPresent();
        }
    }

    /** A variable's index is its place among the columns. */
    FormulaParser(FormulaLexer lexer, List<Word> words, List<String> columns, int maxDepth) {
        this.lexer = lexer;
        this.advice = lexer.vocabulary().syntax().advice();
        this.words = words;
        this.columns = columns;
        this.maxDepth = maxDepth;
    }

    Part parse() {
        Part whole = choice();
        if (next < words.size()) {
            throw unexpected();
        }
        if (whole.expression instanceof Call call && call.left().isCondition()) {
            requireTruth(whole.expression, 1);
        }
        return whole;
    }

    /** What is legal in the formula, and may not mean what its author thinks. */
    List<String> doubts() {
        return List.copyOf(doubts);
    }

    private Part choice() {
        int first = next;
        Part condition = binary(0);
        int place = place();
        if (!take("?")) {
            return condition;
        }
        requireTruth(condition.expression, place);
        Part then = deeper(this::choice);
        if (!take(":")) {
            throw lexer.error(place, "this ? has no : after it");
        }
        Expression otherwise = deeper(this::choice).expression;
        return part(first, new Expression.Choice(condition.expression, then.expression, otherwise), Optional.empty());
    }

    /** Values joined by operators of this level or of a tighter one. */
    private Part binary(int loosest) {
        int first = next;
        Part left = unary();
        for (int level = level(); level >= loosest; level = level()) {
            Word word = words.get(next++);
            left = join(first, word, left, binary(level + 1));
        }
        return left;
    }

    /** The next word's place in {@link #LEVELS}, or -1. */
    private int level() {
        return IntStream.range(0, LEVELS.size())
                .filter(level -> LEVELS.get(level).contains(symbol()))
                .findFirst()
                .orElse(-1);
    }

    private Part unary() {
        int first = next;
        int place = place();
        if (take("+")) {
            return deeper(this::unary);
        }
        Optional<Operation> prefix = Operation.find(symbol(), 1);
        if (prefix.isPresent()) {
            next++;
            Expression operand = deeper(this::unary).expression;
            if (prefix.get().isLogical()) {
                requireTruth(operand, place);
            }
            return part(first, new Call(prefix.get(), operand, operand, false, place), prefix);
        }
        Part base = value();
        return take("^") ? join(first, words.get(next - 1), base, deeper(this::unary)) : base;
    }

    private Part value() {
        if (next == words.size()) {
            throw lexer.error(place(), "a value is missing at the end");
        }
        int first = next;
        Word word = words.get(next++);
        return switch (word.kind()) {
            case NUMBER -> part(first, Expression.Literal.of(word.text()), Optional.empty());
            case VARIABLE -> part(first, new Expression.Name(columns.indexOf(word.text())), Optional.empty());
            case FUNCTION -> part(first, call(word), Optional.empty());
            case OPEN -> {
                Part inner = deeper(this::choice);
                close(word);
                yield new Part(inner.expression, Optional.empty(), inner.terms);
            }
            default -> throw lexer.error(word.place(), "a value is missing before " + Words.quote(word.text()));
        };
    }

    private Call call(Word word) {
        String typed = word.text().replaceFirst(".*::", "").toLowerCase(Locale.ROOT);
        Choices<Operation> functions = Operation.functionsUpTo(Operation.FALLBACK);
        // No nearest name is offered, since sq is not sqrt, nor log2 log.
        Operation named = functions
                .find(SYNONYMS.getOrDefault(typed, typed))
                .orElseThrow(() -> lexer.error(
                        word.place(),
                        typed.equals("m2")
                                ? "m2 takes the names of particles, as in m2(KS, pim) for the columns KS_PE, KS_PX and so on; "
                                        + ColumnVocabulary.BACKQUOTES
                                : Words.quote(word.text()) + " is not a function; the functions are "
                                        + String.join(", ", functions.names()) + " and m2; or "
                                        + ColumnVocabulary.BACKQUOTES));
        Word open = words.get(next++);
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(deeper(this::choice).expression);
        } while (take(","));
        close(open);
        Operation function = named == Operation.SIGN && arguments.size() == 2 ? Operation.COPY_SIGN : named;
        if (function.operands != arguments.size()) {
            throw lexer.error(open.place(), function.takesNot(arguments.size()));
        }
        boolean ofLibrary = word.text().contains("::");
        return new Call(function, arguments.get(0), arguments.get(arguments.size() - 1), ofLibrary, word.place());
    }

    private Part join(int first, Word word, Part left, Part right) {
        Operation operation = Operation.find(word.text(), 2).orElseThrow();
        if (operation.compares() && (left.is(Operation::compares) || right.is(Operation::compares))) {
            throw lexer.error(word.place(), "comparisons cannot be chained; " + advice.chainedComparison());
        }
        if (operation.isLogical()) {
            requireTruth(left.expression, word.place());
            requireTruth(right.expression, word.place());
        }
        doubt(operation, left, right).ifPresent(doubts::add);
        Call call = new Call(operation, left.expression, right.expression, false, word.place());
        boolean both = operation == Operation.AND
                || ((operation == Operation.BIT_AND || operation == Operation.TIMES) && call.isCondition());
        return both
                ? new Part(
                        call,
                        Optional.of(operation),
                        Stream.concat(left.terms.stream(), right.terms.stream()).toList())
                : part(first, call, Optional.of(operation));
    }

    private static Optional<String> doubt(Operation operation, Part left, Part right) {
        Predicate<Operation> arithmetic = EnumSet.of(
                Operation.PLUS, Operation.MINUS, Operation.TIMES, Operation.OVER, Operation.REMAINDER)::contains;
        String sign = operation.symbol;
        return Optional.ofNullable(
                switch (operation) {
                    case BIT_AND, BIT_OR ->
                        (left.is(Operation::compares) && !right.expression.isCondition())
                                        || (right.is(Operation::compares) && !left.expression.isCondition())
                                ? "a " + sign + " b == c is read as a " + sign
                                        + " (b == c), as in C++ and ROOT, and not as (a " + sign + " b) == c"
                                : null;
                    case TIMES, OVER ->
                        left.is(Operation.REMAINDER::equals)
                                ? "a % b " + sign + " c is read as (a % b) " + sign
                                        + " c, as in C++, but by ROOT as a % (b " + sign + " c)"
                                : null;
                    case SHIFT_LEFT, SHIFT_RIGHT ->
                        left.is(arithmetic) || right.is(arithmetic)
                                ? "arithmetic is done before " + sign + ", as in C++, but ROOT may shift first"
                                : null;
                    case POWER ->
                        right.is(Operation.POWER::equals) ? "a^b^c is read as a^(b^c), but by ROOT as (a^b)^c" : null;
                    default -> null;
                });
    }

    /** NumPy's ~ negates a condition. That of C++ makes -1 or -2 of it, and both are true. */
    private void requireTruth(Expression truth, int place) {
        if (isInverted(truth)) {
            throw lexer.error(
                    place,
                    "~ turns over every bit of an integer, and so makes any condition true; write ! to negate a condition");
        }
    }

    private static boolean isInverted(Expression expression) {
        return expression instanceof Call call
                && switch (call.operation()) {
                    case COMPLEMENT -> true;
                    case BIT_OR -> isInverted(call.left()) || isInverted(call.right());
                    case BIT_AND -> isInverted(call.left()) && isInverted(call.right());
                    default -> false;
                };
    }

    private void close(Word open) {
        if (next == words.size()) {
            throw lexer.error(open.place(), "this bracket is never closed" + advice.unclosedBracket());
        }
        if (!take(")")) {
            throw unexpected();
        }
    }

    /** The next word cannot follow a value. */
    private InputException unexpected() {
        Word word = words.get(next);
        return lexer.error(
                word.place(),
                switch (symbol()) {
                    case ")" -> "this bracket was never opened";
                    case "," ->
                        "a comma can only part a function's arguments; write decimals with a point, "
                                + advice.strayComma();
                    case ":" -> "this : has no ? before it; " + ColumnVocabulary.BACKQUOTES;
                    default -> "an operator is missing before " + Words.quote(word.text()) + advice.missingOperator();
                });
    }

    private Part deeper(Supplier<Part> inner) {
        if (++depth > maxDepth) {
            throw lexer.error(place(), "the formula is nested beyond the limit of " + maxDepth + " levels");
        }
        Part part = inner.get();
        depth--;
        return part;
    }

    private Part part(int first, Expression expression, Optional<Operation> bare) {
        return new Part(expression, bare, List.of(new Span(words.get(first).place() - 1, place() - 1)));
    }

    private int place() {
        return next < words.size() ? words.get(next).place() : lexer.text().length() + 1;
    }

    /** The next word, if that is punctuation. */
    private String symbol() {
        return next < words.size()
                        && !EnumSet.of(Kind.NUMBER, Kind.VARIABLE, Kind.FUNCTION)
                                .contains(words.get(next).kind())
                ? words.get(next).text()
                : "";
    }

    private boolean take(String symbol) {
        boolean found = symbol().equals(symbol);
        next += found ? 1 : 0;
        return found;
    }
}
