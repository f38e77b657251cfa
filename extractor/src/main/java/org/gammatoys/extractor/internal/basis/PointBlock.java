package org.gammatoys.extractor.internal.basis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.jspecify.annotations.Nullable;

/** A run of events small enough to stay in the cache while functions go over it. */
public final class PointBlock implements Points {
    public static final int CAPACITY = 256;

    private static final int S12 = 0;
    private static final int S13 = 1;
    private static final int S23 = 2;
    private static final int COS = 3;
    private static final int SIN = 4;
    private static final int ASYMMETRY = 5;

    private final double total;

    /** Each is filled when it is first asked for, since most functions take only some of them. */
    private final double[][] columns = Matrices.of(ASYMMETRY + 1, CAPACITY);

    private final boolean[] filled = new boolean[columns.length];
    private Events events = Events.NONE;
    private @Nullable Interference at;
    private int from;
    private int stride;
    private int size;
    private boolean mirrored;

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
        this.events = events;
        this.at = at;
        this.from = from;
        this.stride = stride;
        mirrored = false;
        Arrays.fill(filled, false);
        return this;
    }

    /** Moves each point to its mirror image. */
    public PointBlock mirror() {
        mirrored = !mirrored;
        Arrays.fill(filled, false);
        return this;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] s12() {
        return column(S12);
    }

    @Override
    public double[] s13() {
        return column(S13);
    }

    @Override
    public double[] s23() {
        return column(S23);
    }

    @Override
    public double[] c() {
        return column(COS);
    }

    @Override
    public double[] s() {
        return column(SIN);
    }

    @Override
    public double[] u() {
        return column(ASYMMETRY);
    }

    private double[] column(int kind) {
        if (!filled[kind]) {
            fill(mirrored && kind < S23 ? S13 - kind : kind, requireNonNull(at), columns[kind]);
            filled[kind] = true;
        }
        return columns[kind];
    }

    private void fill(int kind, Interference in, double[] out) {
        double sign = mirrored ? -1 : 1;
        switch (kind) {
            case S12 -> {
                for (int k = 0, i = from; k < size; k++, i += stride) {
                    out[k] = events.s12(i);
                }
            }
            case S13 -> {
                for (int k = 0, i = from; k < size; k++, i += stride) {
                    out[k] = events.s13(i);
                }
            }
            case S23 -> {
                for (int k = 0, i = from; k < size; k++, i += stride) {
                    out[k] = total - (events.s12(i) + events.s13(i));
                }
            }
            case COS -> {
                for (int k = 0, i = from; k < size; k++, i += stride) {
                    out[k] = in.c(i);
                }
            }
            case SIN -> {
                for (int k = 0, i = from; k < size; k++, i += stride) {
                    out[k] = sign * in.s(i);
                }
            }
            default -> {
                for (int k = 0, i = from; k < size; k++, i += stride) {
                    out[k] = sign * in.u(i);
                }
            }
        }
    }
}
