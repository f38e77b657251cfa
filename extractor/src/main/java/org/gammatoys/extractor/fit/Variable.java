package org.gammatoys.extractor.fit;

/**
 * Where a parameter starts, and how it may move. Its unit does not matter to the minimiser.
 *
 * @param low with {@code high}, its bounds, which may be infinite; if they are equal it is fixed
 * @param longestStep the most that one step may change it, which keeps an angle on its branch
 */
public record Variable(String name, double start, double low, double high, double longestStep) {
    public Variable {
        if (!(low <= high && longestStep > 0 && Double.isFinite(start))) {
            throw new IllegalArgumentException(name + " needs a finite start, bounds in order and a positive step, not "
                    + start + ", [" + low + ", " + high + "] and " + longestStep);
        }
    }

    /** With no bounds and no longest step. */
    public static Variable free(String name, double start) {
        return new Variable(name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Variable within(double low, double high) {
        return new Variable(name, start, low, high, longestStep);
    }

    public Variable startingAt(double start) {
        return new Variable(name, start, low, high, longestStep);
    }

    public Variable steppingAtMost(double longestStep) {
        return new Variable(name, start, low, high, longestStep);
    }

    /** Held at its start, or at the bound nearest to that. */
    public Variable fixed() {
        return within(clamp(start), clamp(start));
    }

    double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
