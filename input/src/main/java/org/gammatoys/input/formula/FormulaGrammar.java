package org.gammatoys.input.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/** Checks the order of a {@link Formula}'s words, with advice that suits a study file, and gives its standard spelling. */
final class FormulaGrammar {
    private static final String SPLIT =
            ". In a list a comma ends the entry, so put a formula that has one in quotes, as in \"atan2(y, x)\"";

    private final Value source;
    private final List<String> variables;

    private final Deque<Bracket> open = new ArrayDeque<>();
    private final StringBuilder standard = new StringBuilder();
    private boolean wantsValue = true;

    /** A bracket that is still open. The whole formula is the outermost. */
    private static final class Bracket {
        final int place;
        final Optional<Operation> function;
        int arguments = 1;
        boolean compared;

        Bracket(int place, Optional<Operation> function) {
            this.place = place;
            this.function = function;
        }
    }

    private FormulaGrammar(Value source, List<String> variables) {
        this.source = source;
        this.variables = variables;
    }

    /** Gives the formula in its standard spelling, so that retyping a study does not make it another one. */
    static String check(Value source, List<String> variables, List<Word> words) {
        return new FormulaGrammar(source, variables).check(words);
    }

    private String check(List<Word> words) {
        open.push(new Bracket(1, Optional.empty()));
        for (int k = 0; k < words.size(); k++) {
            Word word = words.get(k);
            if (word.kind() != Kind.FUNCTION) {
                take(word);
            } else if (k + 1 < words.size() && words.get(k + 1).kind() == Kind.OPEN) {
                start(word);
                standard.append('(');
                open.push(new Bracket(
                        words.get(++k).place(), Operation.functions().find(word.text())));
            } else {
                throw error(
                        word.place(),
                        word.text() + " is a function, and needs round brackets after it; the variables are "
                                + String.join(", ", variables));
            }
        }
        if (open.size() > 1) {
            boolean quoted = source.node() instanceof Node.Scalar scalar && scalar.isText();
            throw error(open.element().place, "this bracket is never closed" + (quoted ? "" : SPLIT));
        }
        if (wantsValue) {
            throw error(source.text().length() + 1, "a value is missing at the end");
        }
        return standard.toString();
    }

    private void take(Word word) {
        switch (word.kind()) {
            case OPEN -> {
                start(word);
                open.push(new Bracket(word.place(), Optional.empty()));
            }
            case OPERATOR -> operator(word);
            case COMMA -> comma(word);
            case CLOSE -> close(word);
            default -> {
                start(word);
                wantsValue = false;
            }
        }
    }

    /** The first word of a value. */
    private void start(Word word) {
        if (!wantsValue) {
            throw error(
                    word.place(),
                    "an operator is missing before " + Words.quote(word.text())
                            + "; if this is a product, write * to multiply. A number has neither spaces nor a unit");
        }
        standard.append(word.text());
    }

    private void operator(Word word) {
        if (wantsValue && (word.text().equals("-") || word.text().equals("+"))) {
            start(word);
            return;
        }
        requireValueBefore(word);
        Operation operation = Operation.find(word.text(), 2).orElseThrow();
        if (operation.compares()) {
            if (open.element().compared) {
                throw error(word.place(), "comparisons cannot be chained; write (a < x) * (x < b)");
            }
            open.element().compared = true;
        }
        standard.append(word.text().equals("^") ? "^" : " " + word.text() + " ");
        wantsValue = true;
    }

    private void comma(Word word) {
        requireValueBefore(word);
        Bracket bracket = open.element();
        if (bracket.function.isEmpty()) {
            throw error(
                    word.place(),
                    "a comma can only part a function's arguments; write decimals with a point,"
                            + " and several formulas as a list in [ ]");
        }
        bracket.arguments++;
        bracket.compared = false;
        standard.append(", ");
        wantsValue = true;
    }

    private void close(Word word) {
        requireValueBefore(word);
        if (open.size() == 1) {
            throw error(word.place(), "this bracket was never opened");
        }
        Bracket bracket = open.pop();
        bracket.function
                .filter(function -> function.operands != bracket.arguments)
                .ifPresent(function -> {
                    throw error(bracket.place, function.takesNot(bracket.arguments));
                });
        standard.append(')');
    }

    private void requireValueBefore(Word word) {
        if (wantsValue) {
            throw error(word.place(), "a value is missing before " + Words.quote(word.text()));
        }
    }

    private InputException error(int place, String cause) {
        return FormulaLexer.error(source, place, cause);
    }
}
