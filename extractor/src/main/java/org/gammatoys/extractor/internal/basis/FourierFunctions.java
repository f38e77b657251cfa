package org.gammatoys.extractor.internal.basis;

import org.gammatoys.extractor.internal.algebra.Matrices;

/** Even: cos(k phase) and sign(U) sin(k phase). Odd: sin(k phase), sign(U) cos(k phase) and sign(U). */
public record FourierFunctions(int order) implements Functions {
    @Override
    public int even() {
        return 2 * order;
    }

    @Override
    public int size() {
        return 4 * order + 1;
    }

    @Override
    public boolean hasSteps() {
        return true;
    }

    @Override
    public void evaluate(PointBlock points, double[][] out) {
        int odd = even();
        double[] sign = out[size() - 1];
        phase(points, out[0], out[odd], sign);
        for (int k = 0; k < odd; k += 2) {
            if (k > 0) {
                Elementwise.complexProduct(out[k - 2], out[odd + k - 2], out[0], out[odd], out[k], out[odd + k]);
            }
            Matrices.multiply(sign, out[odd + k], out[k + 1]);
            Matrices.multiply(sign, out[k], out[odd + k + 1]);
        }
    }

    private static void phase(PointBlock points, double[] cos, double[] sin, double[] sign) {
        double[] c = points.c();
        double[] s = points.s();
        double[] u = points.u();
        for (int k = 0; k < sign.length; k++) {
            double inverse = 1 / Math.sqrt(c[k] * c[k] + s[k] * s[k] + Double.MIN_NORMAL);
            cos[k] = c[k] * inverse;
            sin[k] = s[k] * inverse;
            sign[k] = Math.signum(u[k]);
        }
    }
}
