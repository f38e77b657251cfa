package org.gammatoys.extractor;

import org.gammatoys.amplitude.Parameter;

/** A number that an estimate may hold. Angles are in degrees. */
public enum Quantity {
    GAMMA("gamma"),
    DELTA_B("deltaB"),
    R_B("rB"),
    GAMMA_ERROR("gammaError"),
    DELTA_B_ERROR("deltaBError"),
    R_B_ERROR("rBError"),
    /** The minimum of whatever the method minimises. */
    STATISTIC("statistic"),
    GAMMA_LOW("gammaLow"),
    GAMMA_HIGH("gammaHigh"),
    DELTA_B_LOW("deltaBLow"),
    DELTA_B_HIGH("deltaBHigh"),
    R_B_LOW("rBLow"),
    R_B_HIGH("rBHigh"),
    X_PLUS("xPlus"),
    Y_PLUS("yPlus"),
    X_MINUS("xMinus"),
    Y_MINUS("yMinus"),
    X_PLUS_ERROR("xPlusError"),
    Y_PLUS_ERROR("yPlusError"),
    X_MINUS_ERROR("xMinusError"),
    Y_MINUS_ERROR("yMinusError"),
    /** The degrees of freedom, where the statistic is a chi-square. */
    NDF("ndf"),
    P_VALUE("pValue"),
    /** A binning's sensitivity over that of an unbinned fit, at small rB. */
    Q("q");

    private final String key;

    Quantity(String key) {
        this.key = key;
    }

    /** The name in results. */
    public String key() {
        return key;
    }

    public static Quantity value(Parameter parameter) {
        return pick(parameter, GAMMA, DELTA_B, R_B);
    }

    public static Quantity error(Parameter parameter) {
        return pick(parameter, GAMMA_ERROR, DELTA_B_ERROR, R_B_ERROR);
    }

    /** The lower end of the parameter's 68% interval. */
    public static Quantity low(Parameter parameter) {
        return pick(parameter, GAMMA_LOW, DELTA_B_LOW, R_B_LOW);
    }

    /** The upper end of the parameter's 68% interval. */
    public static Quantity high(Parameter parameter) {
        return pick(parameter, GAMMA_HIGH, DELTA_B_HIGH, R_B_HIGH);
    }

    private static Quantity pick(Parameter parameter, Quantity gamma, Quantity deltaB, Quantity rB) {
        return switch (parameter) {
            case GAMMA -> gamma;
            case DELTA_B -> deltaB;
            case R_B -> rB;
        };
    }
}
