package org.gammatoys.input.formula;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A formula, or a part of one, as a tree. */
sealed interface Expression {
    /** Whether it is 1 or 0 by its form. */
    default boolean isCondition() {
        return false;
    }

    /** An integer that was typed in digits is also kept exactly. */
    record Literal(double value, @Nullable BigInteger whole) implements Expression {
        /** The value of a word that is a number. With an f at its end it is a float, as in C++. */
        static Literal of(String text) {
            if (text.equals("pi")) {
                return new Literal(Math.PI, null);
            }
            if (text.matches("(0[xX]\\p{XDigit}+|\\d+)[uUlL]*")) {
                String digits = text.toLowerCase(Locale.ROOT).replaceAll("[ul]", "");
                BigInteger whole =
                        digits.startsWith("0x") ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits);
                return new Literal(whole.doubleValue(), whole);
            }
            return new Literal(text.matches(".*[fF]") ? Float.parseFloat(text) : Double.parseDouble(text), null);
        }
    }

    record Name(int index) implements Expression {}

    /**
     * An operation. One with a single operand has it on both sides.
     *
     * @param ofLibrary whether it was typed with TMath:: or std::, which ROOT calls as it is
     * @param place the character at which it was typed, counted from 1
     */
    record Call(Operation operation, Expression left, Expression right, boolean ofLibrary, int place)
            implements Expression {
        @Override
        public boolean isCondition() {
            return switch (operation) {
                case IS_FINITE, IS_NAN, EVEN, ODD -> true;
                case BIT_AND, BIT_OR, TIMES -> left.isCondition() && right.isCondition();
                default -> operation.compares() || operation.isLogical();
            };
        }
    }

    /** condition ? then : otherwise */
    record Choice(Expression condition, Expression then, Expression otherwise) implements Expression {}
}
