package org.gammatoys.input;

/** The numbers that a key may take, both ends included, and their unit. */
public record Limits(double min, double max, String unit) {
    public static final Limits ANGLE = between(-720, 720).in("degrees");

    public static Limits between(double min, double max) {
        return new Limits(min, max, "");
    }

    public Limits in(String unit) {
        return new Limits(min, max, " " + unit);
    }

    boolean allow(double value) {
        return value >= min && value <= max;
    }

    String describe() {
        return (min == max ? Words.number(min) : "from " + Words.number(min) + " to " + Words.number(max)) + unit;
    }
}
