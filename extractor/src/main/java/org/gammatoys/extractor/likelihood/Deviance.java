package org.gammatoys.extractor.likelihood;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * -2 ln L of unweighted events, which a fit asks for a thousand times. The events lie in rows, so that the compiler
 * can vectorise the product of the densities down each column, and only one logarithm is taken.
 */
final class Deviance implements DoubleBinaryOperator {
    private static final int COLUMNS = 256;
    private static final long FRACTION_BITS = (1L << 52) - 1;

    private final Charge charge;
    private final double[][] c;
    private final double[][] s;
    private final double[][] u;
    private final double[] products = new double[COLUMNS];

    Deviance(Charge charge) {
        this.charge = charge;
        c = rows(charge.interference()::c);
        s = rows(charge.interference()::s);
        u = rows(charge.interference()::u);
    }

    @Override
    public double applyAsDouble(double x, double y) {
        RelativeDensity shape = charge.shape(x, y);
        double fraction = 1;
        long exponent = 0;
        for (int from = 0; from < c.length; from += Charge.FACTORS) {
            Arrays.fill(products, 1);
            for (int row = from; row < Math.min(c.length, from + Charge.FACTORS); row++) {
                multiply(shape, c[row], s[row], u[row], products);
            }
            for (double product : products) {
                exponent += Math.getExponent(product);
                fraction *= Double.longBitsToDouble(
                        (Double.doubleToRawLongBits(product) & FRACTION_BITS) | Double.doubleToRawLongBits(1));
            }
            exponent += Math.getExponent(fraction);
            fraction = Math.scalb(fraction, -Math.getExponent(fraction));
        }
        return -2 * (FastMath.log(fraction) + exponent * FastMath.log(2));
    }

    private static void multiply(RelativeDensity shape, double[] c, double[] s, double[] u, double[] products) {
        double constant = shape.constant();
        double ofC = shape.ofC();
        double ofS = shape.ofS();
        double ofU = shape.ofU();
        for (int k = 0; k < c.length; k++) {
            products[k] *= constant + ofC * c[k] + ofS * s[k] + ofU * u[k];
        }
    }

    private double[][] rows(IntToDoubleFunction value) {
        int size = charge.events().size();
        double[][] rows = new double[(size + COLUMNS - 1) / COLUMNS][];
        for (int row = 0; row < rows.length; row++) {
            int start = row * COLUMNS;
            rows[row] = new double[Math.min(COLUMNS, size - start)];
            Arrays.setAll(rows[row], k -> value.applyAsDouble(start + k));
        }
        return rows;
    }
}
