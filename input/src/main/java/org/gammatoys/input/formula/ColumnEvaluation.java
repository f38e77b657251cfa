package org.gammatoys.input.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.gammatoys.input.formula.ColumnFormula.Input;
import org.gammatoys.input.formula.ColumnFormula.Outcome;
import org.gammatoys.input.formula.Expression.Call;
import org.jspecify.annotations.Nullable;

/** Works out a formula of a file's columns for one row: in doubles, but exactly where integers outgrow those. */
final class ColumnEvaluation {
    /** From here on, a double cannot hold every integer. */
    private static final double LARGE = 0x1p53;

    private final double[] values;
    private final List<? extends Input> inputs;
    private final boolean asRoot;

    /** The exact value of the part that was worked out last, if it is known. A small integer's need not be. */
    private @Nullable BigInteger whole;

    private boolean rootDiffers;
    private boolean rounded;
    private boolean lacking;

    private ColumnEvaluation(double[] values, List<? extends Input> inputs, boolean asRoot) {
        this.values = values;
        this.inputs = inputs;
        this.asRoot = asRoot;
    }

    static Outcome of(Expression expression, double[] values, List<? extends Input> inputs) {
        ColumnEvaluation own = new ColumnEvaluation(values, inputs, false);
        double value = own.at(expression);
        double inRoot = own.rootDiffers ? new ColumnEvaluation(values, inputs, true).at(expression) : value;
        return new Outcome(value, inRoot, own.rounded, own.lacking);
    }

    private double at(Expression part) {
        if (part instanceof Call call) {
            return call.operation() == Operation.FALLBACK ? fallback(call) : call(call);
        }
        if (part instanceof Expression.Name name) {
            double value = values[name.index()];
            whole = Math.abs(value) >= LARGE ? inputs.get(name.index()).whole().orElse(null) : null;
            lacking |= Double.isNaN(value) && inputs.get(name.index()).lacks();
            return value;
        }
        if (part instanceof Expression.Literal literal) {
            whole = literal.whole();
            return literal.value();
        }
        Expression.Choice choice = (Expression.Choice) part;
        double condition = at(choice.condition());
        return Double.isNaN(condition) ? condition : at(condition != 0 ? choice.then() : choice.otherwise());
    }

    private double fallback(Call call) {
        boolean before = lacking;
        lacking = false;
        double value = at(call.left());
        boolean failed = lacking;
        lacking = before;
        return failed ? at(call.right()) : value;
    }

    private double call(Call call) {
        Operation operation = call.operation();
        double x = at(call.left());
        BigInteger a = whole;
        double y = operation.operands == 1 ? x : at(call.right());
        BigInteger b = whole;
        whole = null;
        double result = operation.of(x, y);
        if (!call.ofLibrary() && (!Double.isFinite(result) || operation == Operation.SIGN)) {
            double inRoot = inRoot(operation, x, y, result);
            rootDiffers |= Double.compare(inRoot, result) != 0;
            return asRoot ? inRoot : result;
        }
        boolean large = Math.abs(x) >= LARGE || Math.abs(y) >= LARGE || Math.abs(result) >= LARGE;
        if (!large || !Double.isFinite(result) || !Double.isFinite(x) || !Double.isFinite(y) || operation.isLogical()) {
            return result;
        }
        BigInteger first = integer(operation, x, a);
        BigInteger second = integer(operation, y, b);
        whole = first == null || second == null ? null : exactly(operation, first, second);
        if (whole != null) {
            return whole.doubleValue();
        }
        rounded |= operation.compares()
                ? x == y && (a != null || b != null)
                : !call.isCondition() && (isRounded(x, a) || isRounded(y, b));
        return result;
    }

    /** The operand as an integer, if it is one for certain or the operation makes it one. */
    private @Nullable BigInteger integer(Operation operation, double value, @Nullable BigInteger known) {
        boolean small = Math.abs(value) < LARGE;
        if (known == null && (operation.truncates() || (small && value == Math.rint(value)))) {
            rounded |= !small;
            return new BigDecimal(value).toBigInteger();
        }
        return known;
    }

    private static boolean isRounded(double value, @Nullable BigInteger known) {
        return known != null && !new BigDecimal(value).toBigInteger().equals(known);
    }

    /** Null where the result need not be an integer. */
    private static @Nullable BigInteger exactly(Operation operation, BigInteger a, BigInteger b) {
        if (operation.compares()) {
            return BigInteger.valueOf((long) operation.of(a.compareTo(b), 0));
        }
        return switch (operation) {
            case PLUS -> a.add(b);
            case MINUS -> a.subtract(b);
            case TIMES -> a.multiply(b);
            case SQUARE -> a.multiply(a);
            case POWER, POW -> b.signum() >= 0 && b.bitLength() <= 10 ? a.pow(b.intValue()) : null;
            case NEGATIVE -> a.negate();
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case FLOOR, CEIL, INT, ROUND, NINT -> a;
            case REMAINDER, FMOD -> a.remainder(b);
            case EVEN, ODD -> a.testBit(0) == (operation == Operation.ODD) ? BigInteger.ONE : BigInteger.ZERO;
            case BIT_AND -> a.and(b);
            case BIT_OR -> a.or(b);
            case COMPLEMENT -> a.not();
            case SHIFT_LEFT -> within64Bits(a.shiftLeft(b.intValue()));
            case SHIFT_RIGHT -> a.shiftRight(b.intValue());
            default -> null;
        };
    }

    private static BigInteger within64Bits(BigInteger value) {
        return value.bitLength() > Long.SIZE ? value.mod(BigInteger.ONE.shiftLeft(Long.SIZE)) : value;
    }

    /** What TTree::Draw puts in the place of a result. */
    private static double inRoot(Operation operation, double x, double y, double result) {
        return switch (operation) {
            case OVER -> y == 0 ? 0 : result;
            case SQRT -> Math.sqrt(Math.abs(x));
            case LOG, LOG10 -> x <= 0 ? 0 : result;
            case ASIN, ACOS, ATANH -> Math.abs(x) > 1 ? 0 : result;
            case ACOSH -> x < 1 ? 0 : result;
            case SIGN -> x == 0 ? 1 : result;
            default -> result;
        };
    }
}
