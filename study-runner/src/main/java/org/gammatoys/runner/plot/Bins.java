package org.gammatoys.runner.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.kinematics.Interval;

/** Equal bins. */
public record Bins(double from, double width, int count) {
    private static final double SAME = 1e-9;

    public static Bins over(Interval range, int count) {
        return new Bins(range.low(), range.width() / count, count);
    }

    /**
     * About so many bins that cover a range. Values from a lattice get bins that are a whole number of its steps wide,
     * with edges half-way between its points; any others would show a comb.
     */
    public static Bins alignedTo(double[] values, Interval range, int about) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double wanted = range.width() > SAME ? range.width() / about : Math.max(0.01, 0.01 * Math.abs(range.low()));
        double step = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > SAME)
                .min()
                .orElse(wanted);
        boolean repeats = IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] - sorted[i - 1] <= SAME);
        double width = repeats ? step * Math.max(1, Math.rint(wanted / step)) : wanted;
        double edge = (sorted.length == 0 ? 0 : sorted[sorted.length / 2]) - (repeats ? step : width) / 2;
        double from = edge + width * (Math.floor((range.low() - edge) / width) - 1);
        return new Bins(from, width, (int) ((range.high() - from) / width) + 2);
    }

    public Bins scaled(double factor) {
        return new Bins(from * factor, width * factor, count);
    }

    public double edge(int index) {
        return from + index * width;
    }

    public DoubleStream centres() {
        return IntStream.range(0, count).mapToDouble(k -> edge(k) + width / 2);
    }

    public Interval range() {
        return new Interval(from, edge(count));
    }

    /** The bin of a value, or -1 if it is in none. */
    public int of(double value) {
        double position = (value - from) / width;
        return position >= 0 && position < count ? (int) position : -1;
    }

    public double[] counts(double[] values) {
        double[] counts = new double[count];
        Arrays.stream(values).mapToInt(this::of).filter(bin -> bin >= 0).forEach(bin -> counts[bin]++);
        return counts;
    }

    /** How many of the values no bin holds. */
    public long beyond(double[] values) {
        return Arrays.stream(values).filter(value -> of(value) < 0).count();
    }
}
