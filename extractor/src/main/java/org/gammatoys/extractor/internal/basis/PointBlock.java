package org.gammatoys.extractor.internal.basis;

import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** A run of events small enough to stay in the cache while functions go over it. */
public final class PointBlock implements Points {
    public static final int CAPACITY = 256;

    private final double total;
    private double[] s12 = new double[CAPACITY];
    private double[] s13 = new double[CAPACITY];
    private final double[] s23 = new double[CAPACITY];
    private final double[] cos = new double[CAPACITY];
    private final double[] sin = new double[CAPACITY];
    private final double[] asymmetry = new double[CAPACITY];
    private int size;

    public PointBlock(AmplitudeModel model) {
        total = model.plot().total();
    }

    /** A function's value at every node of a density. */
    public static double[] values(PlotFunction function, UntaggedDensity untagged) {
        double[] values = new double[untagged.nodes().size()];
        double[] out = new double[CAPACITY];
        PointBlock block = new PointBlock(untagged.model());
        for (int from = 0; from < values.length; from += block.size) {
            function.evaluate(block.load(untagged.nodes(), untagged.interference(), from), out);
            System.arraycopy(out, 0, values, from, block.size);
        }
        return values;
    }

    /** Takes as many events as fit, from this one on. */
    public PointBlock load(Events events, Interference at, int from) {
        return load(events, at, from, 1);
    }

    /** The same for every {@code stride}th event. */
    public PointBlock load(Events events, Interference at, int from, int stride) {
        size = Math.min(CAPACITY, (events.size() - from + stride - 1) / stride);
        for (int k = 0, i = from; k < size; k++, i += stride) {
            s12[k] = events.s12(i);
            s13[k] = events.s13(i);
            s23[k] = total - (s12[k] + s13[k]);
            cos[k] = at.c(i);
            sin[k] = at.s(i);
            asymmetry[k] = at.u(i);
        }
        return this;
    }

    /** Moves each point to its mirror image. */
    public PointBlock mirror() {
        double[] swapped = s12;
        s12 = s13;
        s13 = swapped;
        for (int k = 0; k < size; k++) {
            sin[k] = -sin[k];
            asymmetry[k] = -asymmetry[k];
        }
        return this;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] s12() {
        return s12;
    }

    @Override
    public double[] s13() {
        return s13;
    }

    @Override
    public double[] s23() {
        return s23;
    }

    @Override
    public double[] c() {
        return cos;
    }

    @Override
    public double[] s() {
        return sin;
    }

    @Override
    public double[] u() {
        return asymmetry;
    }
}
