package org.gammatoys.extractor.internal.basis;

/** Arithmetic on columns of numbers, element by element. A result may take the place of an argument. */
public final class Elementwise {
    private Elementwise() {}

    public static void product(double factor, double[] a, double[] b, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = factor * a[k] * b[k];
        }
    }

    /** re + i im = (a + i b)(c + i d). */
    public static void complexProduct(double[] a, double[] b, double[] c, double[] d, double[] re, double[] im) {
        for (int k = 0; k < re.length; k++) {
            double real = a[k] * c[k] - b[k] * d[k];
            double imaginary = a[k] * d[k] + b[k] * c[k];
            re[k] = real;
            im[k] = imaginary;
        }
    }

    /** Replaces a by a + b, and b by a - b. */
    public static void sumAndDifference(double[] a, double[] b) {
        for (int k = 0; k < a.length; k++) {
            double sum = a[k] + b[k];
            double difference = a[k] - b[k];
            a[k] = sum;
            b[k] = difference;
        }
    }
}
