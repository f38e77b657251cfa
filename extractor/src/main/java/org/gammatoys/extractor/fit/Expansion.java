package org.gammatoys.extractor.fit;

/** A function's value, and its first and second derivatives, at one point. The arrays are shared, and must not be changed. */
public final class Expansion {
    private final double value;
    private final double[] gradient;
    private final double[][] hessian;

    /** The Hessian is the whole symmetric matrix. */
    public Expansion(double value, double[] gradient, double[][] hessian) {
        this.value = value;
        this.gradient = gradient;
        this.hessian = hessian;
    }

    public double value() {
        return value;
    }

    public double[] gradient() {
        return gradient;
    }

    public double[][] hessian() {
        return hessian;
    }
}
