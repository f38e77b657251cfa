package org.gammatoys.extractor.moments;

/** Even: cos(k phase) and sign(U) sin(k phase). Odd: sin(k phase), sign(U) cos(k phase) and sign(U). */
record FourierFunctions(int order) implements PhaseFunctions {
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
    public void evaluate(double c, double s, double u, double[] out) {
        double inverse = 1 / Math.sqrt(c * c + s * s + Double.MIN_NORMAL);
        double sign = Math.signum(u);
        double cos = 1;
        double sin = 0;
        for (int k = 0; k < even(); k += 2) {
            double next = (cos * c - sin * s) * inverse;
            sin = (cos * s + sin * c) * inverse;
            cos = next;
            out[k] = cos;
            out[k + 1] = sign * sin;
            out[even() + k] = sin;
            out[even() + k + 1] = sign * cos;
        }
        out[size() - 1] = sign;
    }
}
