package org.gammatoys.input.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.input.Choices;

/**
 * What a formula can do. Each gives the same bits on every CPU, and passes a NaN on, unless it asks for one or its other
 * operand decides: {@code 0 && NaN} is 0, and {@code 1 || NaN} is 1.
 */
enum Operation {
    PLUS("+", 2),
    MINUS("-", 2),
    TIMES("*", 2),
    OVER("/", 2),
    POWER("^", 2),
    NEGATIVE("-", 1),
    BELOW("<", 2),
    AT_MOST("<=", 2),
    ABOVE(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    AND("&&", 2),
    OR("||", 2),
    NOT("!", 1),
    REMAINDER("%", 2),
    BIT_AND("&", 2),
    BIT_OR("|", 2),
    COMPLEMENT("~", 1),
    SHIFT_LEFT("<<", 2),
    SHIFT_RIGHT(">>", 2),
    SQRT("sqrt", 1),
    ABS("abs", 1),
    SIGN("sign", 1),
    FLOOR("floor", 1),
    EXP("exp", 1),
    LOG("log", 1),
    LOG10("log10", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    ATAN2("atan2", 2),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    HYPOT("hypot", 2),
    MIN("min", 2),
    MAX("max", 2),
    POW("pow", 2),
    IS_FINITE("isfinite", 1),
    IS_NAN("isnan", 1),
    SQUARE("sq", 1),
    CEIL("ceil", 1),
    INT("int", 1),
    ROUND("round", 1),
    NINT("nint", 1),
    FMOD("fmod", 2),
    COPY_SIGN("copysign", 2),
    EVEN("even", 1),
    ODD("odd", 1),
    LOG2("log2", 1),
    ASINH("asinh", 1),
    ACOSH("acosh", 1),
    ATANH("atanh", 1),
    ERF("erf", 1),
    ERFC("erfc", 1),
    /** The probability of a chi-square above x, for y degrees of freedom. */
    PROB("prob", 2),
    /** x, or y where x reads an element that is not there. */
    FALLBACK("Alt$", 2);

    /** Whole powers up to this one are products, which are faster, and exactly even or odd. */
    private static final int SMALL_POWER = 8;

    /** Beyond this, the series for a chi-square's probability would be slow or fail. */
    private static final double MAX_CHI_SQUARE = 1e9;

    final String symbol;
    final int operands;

    Operation(String symbol, int operands) {
        this.symbol = symbol;
        this.operands = operands;
    }

    static Optional<Operation> find(String symbol, int operands) {
        return Stream.of(values())
                .filter(one -> one.symbol.equals(symbol) && one.operands == operands)
                .findFirst();
    }

    /** Those that are written as a name with brackets. */
    static Choices<Operation> functions() {
        return new Choices<>(List.copyOf(EnumSet.range(SQRT, MAX)), function -> function.symbol);
    }

    /** The same, with those that only a formula of a file's columns has. */
    static Choices<Operation> allFunctions() {
        return new Choices<>(List.copyOf(EnumSet.range(SQRT, FALLBACK)), function -> function.symbol);
    }

    boolean compares() {
        return isAmong(BELOW, UNEQUAL);
    }

    boolean isLogical() {
        return isAmong(AND, NOT);
    }

    /** Whether it takes its operands as integers. */
    boolean truncates() {
        return isAmong(REMAINDER, SHIFT_RIGHT);
    }

    private boolean isAmong(Operation first, Operation last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }

    /** Words for a call with the wrong number of arguments. */
    String takesNot(int arguments) {
        return symbol + " takes " + (operands == 1 ? "one argument" : "two arguments") + ", not " + arguments;
    }

    /** Whether it has neither a step nor a kink. */
    boolean isSmooth() {
        return !compares() && !EnumSet.of(ABS, SIGN, FLOOR, ATAN2, MIN, MAX).contains(this);
    }

    /** Whether moderate operands can give an infinity or a NaN. */
    boolean canFail() {
        return EnumSet.of(OVER, POWER, SQRT, EXP, LOG, LOG10, TAN, ASIN, ACOS, SINH, COSH)
                .contains(this);
    }

    /** The commonest have loops of their own, which the compiler can vectorise. One with a single operand ignores y. */
    void apply(double[] x, double[] y, int size, double[] out) {
        switch (this) {
            case PLUS -> {
                for (int k = 0; k < size; k++) {
                    out[k] = x[k] + y[k];
                }
            }
            case TIMES -> {
                for (int k = 0; k < size; k++) {
                    out[k] = x[k] * y[k];
                }
            }
            default -> {
                for (int k = 0; k < size; k++) {
                    out[k] = of(x[k], y[k]);
                }
            }
        }
    }

    double of(double x, double y) {
        return switch (this) {
            case PLUS -> x + y;
            case MINUS -> x - y;
            case TIMES -> x * y;
            case OVER -> x / y;
            case POWER, POW -> power(x, y);
            case NEGATIVE -> -x;
            case BELOW -> truth(x < y, x, y);
            case AT_MOST -> truth(x <= y, x, y);
            case ABOVE -> truth(x > y, x, y);
            case AT_LEAST -> truth(x >= y, x, y);
            case EQUAL -> truth(x == y, x, y);
            case UNEQUAL -> truth(x != y, x, y);
            case AND -> x == 0 || y == 0 ? 0 : truth(true, x, y);
            case OR -> Math.abs(x) > 0 || Math.abs(y) > 0 ? 1 : truth(false, x, y);
            case NOT -> truth(x == 0, x, x);
            case IS_FINITE -> Double.isFinite(x) ? 1 : 0;
            case IS_NAN -> Double.isNaN(x) ? 1 : 0;
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case SIGN -> Math.signum(x);
            case FLOOR -> Math.floor(x);
            case EXP -> FastMath.exp(x);
            case LOG -> FastMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SIN -> FastMath.sin(x);
            case COS -> FastMath.cos(x);
            case TAN -> FastMath.tan(x);
            case ASIN -> FastMath.asin(x);
            case ACOS -> FastMath.acos(x);
            case ATAN -> FastMath.atan(x);
            case ATAN2 -> FastMath.atan2(x, y);
            case SINH -> FastMath.sinh(x);
            case COSH -> FastMath.cosh(x);
            case TANH -> FastMath.tanh(x);
            case HYPOT -> Math.sqrt(x * x + y * y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            default -> ofColumns(x, y);
        };
    }

    /** Those that only a formula of a file's columns has. The integers here are right below 2^53. */
    private double ofColumns(double x, double y) {
        if (Double.isNaN(x) || Double.isNaN(y) || (truncates() && (Double.isInfinite(x) || Double.isInfinite(y)))) {
            return Double.NaN;
        }
        boolean shifts = y >= 0 && y < Long.SIZE;
        return switch (this) {
            case REMAINDER -> truncate(x) % truncate(y);
            case BIT_AND -> (double) ((long) x & (long) y);
            case BIT_OR -> (double) ((long) x | (long) y);
            case COMPLEMENT -> (double) ~(long) x;
            case SHIFT_LEFT -> shifts ? Math.scalb(truncate(x), (int) y) : Double.NaN;
            case SHIFT_RIGHT -> shifts ? (double) ((long) x >> (int) y) : Double.NaN;
            case SQUARE -> x * x;
            case CEIL -> Math.ceil(x);
            case INT -> truncate(x);
            case ROUND -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x);
            case NINT -> Math.rint(x);
            case FMOD -> x % y;
            case COPY_SIGN -> Math.copySign(x, y);
            case EVEN -> truncate(x) % 2 == 0 ? 1 : 0;
            case ODD -> truncate(x) % 2 == 0 ? 0 : 1;
            case LOG2 -> FastMath.log(x / Math.scalb(1.0, Math.getExponent(x))) / FastMath.log(2) + Math.getExponent(x);
            case ASINH -> FastMath.asinh(x);
            case ACOSH -> x < 1 ? Double.NaN : FastMath.acosh(x);
            case ATANH -> FastMath.atanh(x);
            case ERF -> Erf.erf(x);
            case ERFC -> Erf.erfc(x);
            case PROB ->
                x < 0 || y < 1 || x > MAX_CHI_SQUARE
                        ? 0
                        : y > MAX_CHI_SQUARE ? 1 : Gamma.regularizedGammaQ(truncate(y) / 2, x / 2);
            default -> throw new IllegalStateException(symbol + " needs more than its operands' values");
        };
    }

    private static double truncate(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    private static double power(double x, double y) {
        int whole = (int) y;
        if (whole != y || whole < 1 || whole > SMALL_POWER) {
            return Double.isNaN(x) ? x : FastMath.pow(x, y);
        }
        double product = x;
        for (int k = 1; k < whole; k++) {
            product *= x;
        }
        return product;
    }

    private static double truth(boolean holds, double x, double y) {
        return Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : holds ? 1 : 0;
    }
}
