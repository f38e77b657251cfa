package org.gammatoys.runner.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A point of a plot, with the error on its y. */
public record Dot(double x, double y, double error) {
    public Dot(double x, double y) {
        this(x, y, 0);
    }

    /** The graph of a function. */
    public static List<Dot> along(DoubleStream xs, DoubleUnaryOperator function) {
        return xs.mapToObj(x -> new Dot(x, function.applyAsDouble(x))).toList();
    }
}
