package org.gammatoys.runner.root;

/** One number for each entry, read from the first entry on. It holds one basket or page at a time. */
public interface Column {
    /** Puts the next {@code count} entries' values at the start of {@code out}. A boolean is 0 or 1. */
    void read(double[] out, int count);
}
