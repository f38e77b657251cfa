package org.gammatoys.kinematics;

/** The numbers from {@code low} to {@code high}, both included. */
public record Interval(double low, double high) {
    public double width() {
        return high - low;
    }

    public double middle() {
        return (low + high) / 2;
    }

    public boolean contains(double x) {
        return x >= low && x <= high;
    }

    public double clamp(double x) {
        return Math.max(low, Math.min(high, x));
    }
}
