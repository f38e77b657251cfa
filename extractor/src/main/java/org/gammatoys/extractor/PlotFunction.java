package org.gammatoys.extractor;

/** A user's function on the Dalitz plot, to order or to weight events by. It is called from several threads at once. */
@FunctionalInterface
public interface PlotFunction {
    /** Puts the value at each point into {@code out}. Every value must be finite. */
    void evaluate(Points points, double[] out);

    /** Whether it has no steps, so that a coarser rule integrates it. */
    default boolean isSmooth() {
        return false;
    }
}
