package org.gammatoys.extractor;

/**
 * Some points of the Dalitz plot, a column for each variable. The first {@link #size} values of a column count. The
 * arrays are lent for one call: do not change or keep them.
 */
public interface Points {
    int size();

    double[] s12();

    double[] s13();

    double[] s23();

    /** The weights model's C, as {@link Interference} defines it. */
    double[] c();

    /** The weights model's S. */
    double[] s();

    /** The weights model's U. */
    double[] u();
}
