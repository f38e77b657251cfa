package org.gammatoys.kinematics;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** The relative probability that a decay is recorded. Its overall scale does not matter. */
public final class Efficiency {
    /** The same everywhere. Every constant polynomial or map is this one. */
    public static final Efficiency UNIFORM = new Efficiency((s12, s13) -> 1, 1, List.of(), false);

    private static final int SCAN_STEPS = 400;

    /** Covers what a polynomial can gain between the points of the scan. */
    private static final double SCAN_MARGIN = 1.01;

    private static final double MIN_MEAN_OVER_MAX = 1e-3;

    private final DoubleBinaryOperator function;
    private final double ceiling;
    private final List<GridMap> maps;
    private final boolean steps;

    /** The term c s12^i s13^j, with i and j from 0 to 20. */
    public record Term(int i, int j, double c) {
        public Term {
            if (!(i >= 0 && j >= 0 && i <= 20 && j <= 20 && Double.isFinite(c))) {
                throw new IllegalArgumentException("the powers must be from 0 to 20, and the coefficient finite");
            }
        }

        private double at(double s12, double s13) {
            double value = c;
            for (int k = 0; k < i + j; k++) {
                value *= k < i ? s12 : s13;
            }
            return value;
        }
    }

    private Efficiency(DoubleBinaryOperator function, double ceiling, List<GridMap> maps, boolean steps) {
        this.steps = steps;
        this.maps = maps;
        this.function = function;
        this.ceiling = ceiling;
    }

    /** A sum of terms, which must be nowhere negative on the plot, and not zero everywhere. */
    public static Efficiency polynomial(DalitzPlot plot, List<Term> terms) {
        Term[] all = terms.toArray(Term[]::new);
        DoubleBinaryOperator sum = (s12, s13) -> {
            double value = 0;
            for (Term term : all) {
                value += term.at(s12, s13);
            }
            return value;
        };
        return checked(plot, sum, List.of());
    }

    /** A map, which must list every cell that is centred on the plot. */
    public static Efficiency map(DalitzPlot plot, GridMap map) {
        map.requireCover(0);
        return checked(plot, map::at, List.of(map));
    }

    /** This efficiency after a cut: 0 wherever {@code inside} is 0, and unchanged elsewhere. */
    public Efficiency within(DalitzPlot plot, DoubleBinaryOperator inside) {
        RegionEdges edges = new RegionEdges(plot, inside);
        return edges.isEmpty()
                ? this
                : new Efficiency(
                        (s12, s13) -> inside.applyAsDouble(s12, s13) == 0 ? 0 : function.applyAsDouble(s12, s13),
                        ceiling,
                        Stream.concat(maps.stream(), Stream.of(edges.grid())).toList(),
                        steps || edges.hasSlantedPart());
    }

    /** The efficiency, scaled so that it is at most 1. */
    public double at(double s12, double s13) {
        return function.applyAsDouble(s12, s13) / ceiling;
    }

    public boolean isUniform() {
        return this == UNIFORM;
    }

    /** The map whose cells an integral must respect; none for a polynomial. */
    public List<GridMap> maps() {
        return maps;
    }

    /** Whether it also has steps that are not on the cells of its {@link #maps()}, as a cut on s23 makes. */
    public boolean hasSteps() {
        return steps;
    }

    private static Efficiency checked(DalitzPlot plot, DoubleBinaryOperator function, List<GridMap> maps) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        Interval across = plot.range(Pair.S12);
        for (int i = 0; i <= SCAN_STEPS; i++) {
            double s12 = across.low() + across.width() * i / SCAN_STEPS;
            Interval along = plot.range(Pair.S13, Pair.S12, s12);
            for (int j = 0; j <= SCAN_STEPS; j++) {
                double s13 = along.low() + along.width() * j / SCAN_STEPS;
                double value = function.applyAsDouble(s12, s13);
                if (!(value >= 0 && Double.isFinite(value))) {
                    throw new IllegalArgumentException(String.format(
                            Locale.ROOT,
                            "the efficiency is %s (%.3g) at s12 = %.3f, s13 = %.3f",
                            value < 0 ? "negative" : "not finite",
                            value,
                            s12,
                            s13));
                }
                seen.accept(value);
            }
        }
        double max = maps.stream().flatMapToDouble(GridMap::values).reduce(seen.getMax(), Math::max);
        if (!(seen.getAverage() > MIN_MEAN_OVER_MAX * max)) {
            throw new IllegalArgumentException(
                    "the efficiency is zero " + (seen.getMax() == 0 ? "" : "almost ") + "everywhere on the plot");
        }
        return seen.getMin() == max ? UNIFORM : new Efficiency(function, SCAN_MARGIN * max, maps, false);
    }
}
