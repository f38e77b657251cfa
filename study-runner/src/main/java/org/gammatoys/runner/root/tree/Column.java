package org.gammatoys.runner.root.tree;

/** One number for each entry, read from the first entry on. It holds one basket or page at a time. */
public interface Column {
    /**
     * Puts the next {@code count} entries' values at the start of {@code out}. A boolean is 0 or 1, and an entry that
     * {@link #lacks} the element is NaN.
     */
    void read(double[] out, int count);

    /** Whether entry {@code i} of the last read has too short an array to hold the element. */
    boolean lacks(int i);

    /** Whether the values are integers of 64 bits, which {@link #read} rounds beyond 2^53. */
    boolean isWide();

    /** Whether the values are integers of 64 bits without a sign, so that negative {@link #bits} stand for 2^63 or more. */
    boolean isUnsigned();

    /** The exact value of entry {@code i} of the last read, in a column of integers. */
    long bits(int i);
}
