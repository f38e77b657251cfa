package org.gammatoys.input.formula;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A formula, or a part of one, as a tree. */
sealed interface Expression {
    /** Whether it is 1 or 0 by its form. */
    default boolean isCondition() {
        return false;
    }

    /** An integer that was typed in digits is also kept exactly. */
    record Literal(double value, @Nullable BigInteger whole) implements Expression {}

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
