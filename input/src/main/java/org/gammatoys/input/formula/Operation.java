package org.gammatoys.input.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.input.Choices;

/**
 * What a formula can do. Each gives the same bits on every CPU, and passes a NaN on, unless it asks for one or its other
 * operand decides: {@code 0 && NaN} is 0, and {@code 1 || NaN} is 1. The integers here are right below 2^53.
 */
enum Operation {
    PLUS("+", 2, (x, y) -> x + y),
    MINUS("-", 2, (x, y) -> x - y),
    TIMES("*", 2, (x, y) -> x * y),
    OVER("/", 2, (x, y) -> x / y),
    POWER("^", 2, Operation::power),
    NEGATIVE("-", 1, (x, y) -> -x),
    BELOW("<", 2, (x, y) -> truth(x < y, x, y)),
    AT_MOST("<=", 2, (x, y) -> truth(x <= y, x, y)),
    ABOVE(">", 2, (x, y) -> truth(x > y, x, y)),
    AT_LEAST(">=", 2, (x, y) -> truth(x >= y, x, y)),
    EQUAL("==", 2, (x, y) -> truth(x == y, x, y)),
    UNEQUAL("!=", 2, (x, y) -> truth(x != y, x, y)),
    AND("&&", 2, (x, y) -> x == 0 || y == 0 ? 0 : truth(true, x, y)),
    OR("||", 2, (x, y) -> Math.abs(x) > 0 || Math.abs(y) > 0 ? 1 : truth(false, x, y)),
    NOT("!", 1, (x, y) -> truth(x == 0, x, x)),
    REMAINDER("%", 2, (x, y) -> truncate(x) % truncate(y)),
    BIT_AND("&", 2, (x, y) -> (double) ((long) x & (long) y)),
    BIT_OR("|", 2, (x, y) -> (double) ((long) x | (long) y)),
    COMPLEMENT("~", 1, (x, y) -> (double) ~(long) x),
    SHIFT_LEFT("<<", 2, (x, y) -> isShift(y) ? Math.scalb(truncate(x), (int) y) : Double.NaN),
    SHIFT_RIGHT(">>", 2, (x, y) -> isShift(y) ? (double) ((long) x >> (int) y) : Double.NaN),
    SQRT("sqrt", 1, (x, y) -> Math.sqrt(x)),
    ABS("abs", 1, (x, y) -> Math.abs(x)),
    SIGN("sign", 1, (x, y) -> Math.signum(x)),
    FLOOR("floor", 1, (x, y) -> Math.floor(x)),
    EXP("exp", 1, (x, y) -> FastMath.exp(x)),
    LOG("log", 1, (x, y) -> FastMath.log(x)),
    LOG10("log10", 1, (x, y) -> StrictMath.log10(x)),
    SIN("sin", 1, (x, y) -> FastMath.sin(x)),
    COS("cos", 1, (x, y) -> FastMath.cos(x)),
    TAN("tan", 1, (x, y) -> FastMath.tan(x)),
    ASIN("asin", 1, (x, y) -> FastMath.asin(x)),
    ACOS("acos", 1, (x, y) -> FastMath.acos(x)),
    ATAN("atan", 1, (x, y) -> FastMath.atan(x)),
    ATAN2("atan2", 2, FastMath::atan2),
    SINH("sinh", 1, (x, y) -> FastMath.sinh(x)),
    COSH("cosh", 1, (x, y) -> FastMath.cosh(x)),
    TANH("tanh", 1, (x, y) -> FastMath.tanh(x)),
    HYPOT("hypot", 2, (x, y) -> Math.sqrt(x * x + y * y)),
    MIN("min", 2, Math::min),
    MAX("max", 2, Math::max),
    POW("pow", 2, Operation::power),
    IS_FINITE("isfinite", 1, (x, y) -> Double.isFinite(x) ? 1 : 0),
    IS_NAN("isnan", 1, (x, y) -> Double.isNaN(x) ? 1 : 0),
    SQUARE("sq", 1, (x, y) -> x * x),
    CEIL("ceil", 1, (x, y) -> Math.ceil(x)),
    INT("int", 1, (x, y) -> truncate(x)),
    ROUND("round", 1, (x, y) -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x)),
    NINT("nint", 1, (x, y) -> Math.rint(x)),
    FMOD("fmod", 2, (x, y) -> x % y),
    COPY_SIGN("copysign", 2, Math::copySign),
    EVEN("even", 1, (x, y) -> truncate(x) % 2 == 0 ? 1 : 0),
    ODD("odd", 1, (x, y) -> truncate(x) % 2 == 0 ? 0 : 1),
    LOG2(
            "log2",
            1,
            (x, y) -> FastMath.log(x / Math.scalb(1.0, Math.getExponent(x))) / FastMath.log(2) + Math.getExponent(x)),
    ASINH("asinh", 1, (x, y) -> FastMath.asinh(x)),
    ACOSH("acosh", 1, (x, y) -> x < 1 ? Double.NaN : FastMath.acosh(x)),
    ATANH("atanh", 1, (x, y) -> FastMath.atanh(x)),
    ERF("erf", 1, (x, y) -> Erf.erf(x)),
    ERFC("erfc", 1, (x, y) -> Erf.erfc(x)),
    /** The probability of a chi-square above x, for y degrees of freedom. */
    PROB("prob", 2, Operation::probability),
    /** x, or y where x reads an element that is not there, which only {@link ColumnEvaluation} can tell. */
    FALLBACK("Alt$", 2, (x, y) -> x);

    /** Whole powers up to this one are products, which are faster, and exactly even or odd. */
    private static final int SMALL_POWER = 8;

    /** Beyond this, the series for a chi-square's probability would be slow or fail. */
    private static final double MAX_CHI_SQUARE = 1e9;

    final String symbol;
    final int operands;

    @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
    private final DoubleBinaryOperator function;

    Operation(String symbol, int operands, DoubleBinaryOperator function) {
        this.symbol = symbol;
        this.operands = operands;
        this.function = function;
    }

    static Optional<Operation> find(String symbol, int operands) {
        return Stream.of(values())
                .filter(one -> one.symbol.equals(symbol) && one.operands == operands)
                .findFirst();
    }

    /** Those that are written as a name with brackets. Only a formula of a file's columns has those after {@link #MAX}. */
    static Choices<Operation> functionsUpTo(Operation last) {
        return new Choices<>(List.copyOf(EnumSet.range(SQRT, last)), function -> function.symbol);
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

    /** For those of a {@link Formula}. The commonest have loops of their own, which the compiler can vectorise. */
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
                    out[k] = function.applyAsDouble(x[k], y[k]);
                }
            }
        }
    }

    /** One with a single operand takes it as both x and y. */
    double of(double x, double y) {
        // Casts and tests would make a number of a NaN, and no integer is infinite.
        boolean undefined = truncates()
                ? !Double.isFinite(x) || !Double.isFinite(y)
                : isAmong(SQUARE, PROB) && (Double.isNaN(x) || Double.isNaN(y));
        return undefined ? Double.NaN : function.applyAsDouble(x, y);
    }

    private static boolean isShift(double bits) {
        return bits >= 0 && bits < Long.SIZE;
    }

    private static double probability(double chiSquare, double degrees) {
        if (chiSquare < 0 || degrees < 1 || chiSquare > MAX_CHI_SQUARE) {
            return 0;
        }
        return degrees > MAX_CHI_SQUARE ? 1 : Gamma.regularizedGammaQ(truncate(degrees) / 2, chiSquare / 2);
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
