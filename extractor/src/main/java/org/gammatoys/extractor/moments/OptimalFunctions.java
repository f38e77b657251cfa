package org.gammatoys.extractor.moments;

/**
 * The monomials in C, S and U up to degree two, less C^2, which the others fix.
 *
 * <p>At small rB the score is 2c/(a + 2xc + 2ys + rB^2 b), which peaks where a is small, and no polynomial follows it.
 * The sharp functions do: c/m, s/m and b/m with m = a + 0.03 b, and the square and the cube of (c + i s)/(a + 0.01 b),
 * which are the next terms of the score's expansion in x and y.
 */
record OptimalFunctions(boolean sharp) implements PhaseFunctions {
    private static final int MONOMIALS = 4;
    private static final int SHARP = 7;
    private static final double FIRST_REGULATOR = 0.03;
    private static final double HIGHER_REGULATOR = 0.01;

    @Override
    public int even() {
        return MONOMIALS + (sharp ? SHARP : 0);
    }

    @Override
    public int size() {
        return 2 * even();
    }

    @Override
    public boolean hasSteps() {
        return false;
    }

    @Override
    public void evaluate(double c, double s, double u, double[] out) {
        int odd = even();
        out[0] = c;
        out[1] = s * s;
        out[2] = u * u;
        out[3] = s * u;
        out[odd] = s;
        out[odd + 1] = u;
        out[odd + 2] = c * s;
        out[odd + 3] = c * u;
        if (sharp) {
            sharp(c, s, u, out, MONOMIALS);
            sharp(c, -s, -u, out, odd + MONOMIALS);
            for (int k = MONOMIALS; k < odd; k++) {
                double mirrored = out[odd + k];
                out[odd + k] = out[k] - mirrored;
                out[k] += mirrored;
            }
        }
    }

    /** Each is scaled to be at most of order one. */
    private static void sharp(double c, double s, double u, double[] out, int at) {
        double first = 1 / (1 + u + FIRST_REGULATOR * (1 - u));
        out[at] = Math.sqrt(FIRST_REGULATOR) * first * c;
        out[at + 1] = Math.sqrt(FIRST_REGULATOR) * first * s;
        out[at + 2] = FIRST_REGULATOR * first * (1 - u);
        double higher = 2 * Math.sqrt(HIGHER_REGULATOR) / (1 + u + HIGHER_REGULATOR * (1 - u));
        double re = higher * c;
        double im = higher * s;
        out[at + 3] = re * re - im * im;
        out[at + 4] = 2 * re * im;
        out[at + 5] = out[at + 3] * re - out[at + 4] * im;
        out[at + 6] = out[at + 3] * im + out[at + 4] * re;
    }
}
