package org.gammatoys.input.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.gammatoys.input.formula.FormulaLexer.Kind;
import org.gammatoys.input.formula.FormulaLexer.Word;

/**
 * Builds the tree of a well-formed formula. exp4j settles the precedence and nothing else: its own arithmetic depends on
 * the CPU. It sees each value and function under the name "w" and its index, which keeps their places.
 */
final class FormulaParser {
    private final List<Word> words;
    private final List<String> variables;
    private final Deque<Operand> stack = new ArrayDeque<>();

    /** A finished part, and the index of the last number or variable in it. */
    private record Operand(Expression expression, int last) {}

    private FormulaParser(List<Word> words, List<String> variables) {
        this.words = words;
        this.variables = variables;
    }

    static Expression parse(List<Word> words, List<String> variables) {
        FormulaParser parser = new FormulaParser(words, variables);
        Stream.of(parser.postfix()).forEach(parser::push);
        return parser.stack.pop().expression;
    }

    private Token[] postfix() {
        Map<String, Function> functions = new HashMap<>();
        Map<String, Operator> conditions = new HashMap<>();
        Set<String> values = new HashSet<>();
        List<String> infix = new ArrayList<>();
        for (Word word : words) {
            String name = "w" + infix.size();
            switch (word.kind()) {
                case NUMBER, VARIABLE -> values.add(name);
                case FUNCTION -> functions.put(name, new Named(name));
                default -> name = word.text();
            }
            Operation.find(name, 2)
                    .filter(Operation::compares)
                    .ifPresent(operation -> conditions.put(operation.symbol, new Condition(operation)));
            infix.add(name);
        }
        return ShuntingYard.convertToRPN(String.join(" ", infix), functions, conditions, values, false);
    }

    private void push(Token token) {
        if (token instanceof VariableToken value) {
            int index = index(value.getName());
            stack.push(new Operand(leaf(words.get(index)), index));
        } else if (token instanceof FunctionToken function) {
            Word word = words.get(index(function.getFunction().getName()));
            call(Operation.functions().find(word.text()).orElseThrow(), Optional.of(word));
        } else {
            // A unary plus is no operation.
            Operator operator = ((OperatorToken) token).getOperator();
            Operation.find(operator.getSymbol(), operator.getNumOperands())
                    .ifPresent(operation -> call(operation, Optional.empty()));
        }
    }

    private Expression leaf(Word word) {
        return word.kind() == Kind.VARIABLE
                ? new Expression.Variable(variables.indexOf(word.text()))
                : new Expression.Constant(word.text().equals("pi") ? Math.PI : Double.parseDouble(word.text()));
    }

    private void call(Operation operation, Optional<Word> name) {
        Operand last = stack.pop();
        Operand first = operation.operands == 1 ? last : stack.pop();
        // Only closing brackets can come between an operator and the value to its left.
        Word word = name.or(() -> words.stream()
                        .skip(first.last + 1L)
                        .filter(next -> next.kind() != Kind.CLOSE)
                        .findFirst())
                .orElse(words.get(0));
        List<Expression> operands = List.of(first.expression, last.expression).subList(0, operation.operands);
        stack.push(new Operand(new Expression.Call(operation, operands, word.place()), last.last));
    }

    private static int index(String name) {
        return Integer.parseInt(name.substring(1));
    }

    private static final class Named extends Function {
        Named(String name) {
            super(name);
        }

        @Override
        public double apply(double... arguments) {
            throw new UnsupportedOperationException("exp4j only parses");
        }
    }

    /** A comparison binds more loosely than a sum. */
    private static final class Condition extends Operator {
        Condition(Operation operation) {
            super(operation.symbol, 2, true, PRECEDENCE_ADDITION - 1);
        }

        @Override
        public double apply(double... operands) {
            throw new UnsupportedOperationException("exp4j only parses");
        }
    }
}
