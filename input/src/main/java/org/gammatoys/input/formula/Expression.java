package org.gammatoys.input.formula;

import java.util.Arrays;
import java.util.List;

/** A formula, or a part of one, as a tree. */
sealed interface Expression {
    /** Puts the first {@code size} values into {@code out}. */
    void evaluate(double[][] columns, int size, double[] out);

    /** The values, in an array that must not be changed. */
    default double[] values(double[][] columns, int size) {
        double[] values = new double[size];
        evaluate(columns, size, values);
        return values;
    }

    /** Adds each part after its own parts, and last the whole. */
    default void addParts(List<Expression> parts) {
        parts.add(this);
    }

    record Constant(double value) implements Expression {
        @Override
        public void evaluate(double[][] columns, int size, double[] out) {
            Arrays.fill(out, 0, size, value);
        }
    }

    record Variable(int column) implements Expression {
        @Override
        public void evaluate(double[][] columns, int size, double[] out) {
            System.arraycopy(columns[column], 0, out, 0, size);
        }

        @Override
        public double[] values(double[][] columns, int size) {
            return columns[column];
        }
    }

    /** An operation, and the character at which it was typed. */
    record Call(Operation operation, List<Expression> operands, int place) implements Expression {
        @Override
        public void evaluate(double[][] columns, int size, double[] out) {
            double[] x = operands.get(0).values(columns, size);
            operation.apply(x, operands.size() > 1 ? operands.get(1).values(columns, size) : x, size, out);
        }

        @Override
        public void addParts(List<Expression> parts) {
            operands.forEach(operand -> operand.addParts(parts));
            parts.add(this);
        }
    }
}
