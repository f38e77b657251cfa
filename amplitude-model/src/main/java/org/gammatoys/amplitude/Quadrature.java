package org.gammatoys.amplitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * Integration rules for the plot, as events whose weights are areas. Nodes come in pairs: one with s12 &lt; s13, then
 * its mirror. The outer variable is s23 and the inner one s12, and the panels shrink towards every feature of the
 * model's line shapes.
 */
public final class Quadrature {
    static final int ORDER = 5;
    static final double GOLDEN_RATIO = 0.6180339887498949;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(ORDER);
    private static final double PANELS_ACROSS = 24;

    /** A finer map would need millions of nodes, and the rule for steps samples its cells evenly. */
    private static final int MAX_EDGES = 1200;

    /** The parts into which the rule for steps divides each outer panel, and its nodes in each inner one. */
    static final int OUTER_PARTS = 4;

    private static final int INNER_NODES = 12;

    private final DalitzPlot plot;
    private final List<LineShape.Feature> outer = new ArrayList<>();
    private final List<LineShape.Feature> inner = new ArrayList<>();

    /** A line of constant s23, on which s12 + s13 is the sum. */
    private record Row(double sum, double width, double shift, List<Interval> panels) {}

    private Quadrature(AmplitudeModel model) {
        plot = model.plot();
        outer.add(LineShape.Feature.singular(plot.range(Pair.S23).low()));
        outer.add(LineShape.Feature.singular(plot.range(Pair.S23).high()));
        for (Component component : model.components()) {
            (component.pair() == Pair.S23 ? outer : inner)
                    .addAll(component.shape().features());
        }
        for (LineShape.Feature band : inner) {
            // The inner integral changes abruptly where a band meets the edge.
            Interval ends = plot.range(Pair.S23, Pair.S12, plot.range(Pair.S12).clamp(band.centre()));
            outer.add(new LineShape.Feature(ends.low(), band.width()));
            outer.add(new LineShape.Feature(ends.high(), band.width()));
        }
    }

    /** A Gauss-Legendre rule, good to about 1e-6 for the model's densities times a smooth function. */
    public static Events forSmooth(AmplitudeModel model) {
        return plain(model, false);
    }

    /**
     * A finer rule, good to about 1e-4 for the densities times a function with steps, such as a bin. Each row is
     * shifted against the last, so that nodes do not line up along a step.
     */
    public static Events forSteps(AmplitudeModel model) {
        return plain(model, true);
    }

    /**
     * A rule for the densities times functions that are constant on the cells of these maps, and on their mirrors.
     *
     * @param steps whether the integrand also has steps elsewhere
     */
    public static Events forMaps(AmplitudeModel model, List<GridMap> maps, boolean steps) {
        double[] edges = maps.stream().flatMapToDouble(GridMap::edges).sorted().toArray();
        long distinct = Arrays.stream(edges)
                .mapToLong(edge -> Math.round(edge * 1e8))
                .distinct()
                .count();
        return distinct == 0 || distinct > MAX_EDGES
                ? plain(model, steps || distinct > 0)
                : new CellQuadrature(model, edges, steps).build();
    }

    private static Events plain(AmplitudeModel model, boolean steps) {
        return model.rule(steps, () -> new Quadrature(model).build(steps));
    }

    private Events build(boolean steps) {
        int parts = steps ? OUTER_PARTS : 1;
        double shift = 0;
        List<Row> rows = new ArrayList<>();
        for (Interval panel : panels(plot, plot.range(Pair.S23), outer)) {
            double half = panel.width() / (2 * parts);
            for (int part = 0; part < parts; part++) {
                for (int k = 0; k < GAUSS.getNumberOfPoints(); k++) {
                    shift = (shift + GOLDEN_RATIO) % 1;
                    rows.add(row(
                            panel.low() + half * (2 * part + 1 + GAUSS.getPoint(k)), half * GAUSS.getWeight(k), shift));
                }
            }
        }
        int count = steps ? INNER_NODES : ORDER;
        Events.Builder nodes = new Events.Builder(
                2 * count * rows.stream().mapToInt(row -> row.panels.size()).sum());
        rows.forEach(row -> add(row, steps, count, nodes));
        return nodes.build();
    }

    private Row row(double s23, double width, double shift) {
        double sum = plot.total() - s23;
        List<LineShape.Feature> features = new ArrayList<>(inner);
        for (LineShape.Feature band : inner) {
            features.add(new LineShape.Feature(sum - band.centre(), band.width()));
        }
        return new Row(
                sum,
                width,
                shift,
                panels(plot, new Interval(plot.range(Pair.S12, Pair.S23, s23).low(), sum / 2), features));
    }

    private static void add(Row row, boolean steps, int count, Events.Builder nodes) {
        for (Interval panel : row.panels) {
            for (int k = 0; k < count; k++) {
                double s12 =
                        panel.low() + panel.width() * (steps ? (k + row.shift) / count : (1 + GAUSS.getPoint(k)) / 2);
                double area = row.width * panel.width() * (steps ? 1.0 / count : GAUSS.getWeight(k) / 2);
                nodes.add(s12, row.sum - s12, area);
                nodes.add(row.sum - s12, s12, area);
            }
        }
    }

    /** Walks across the range in steps no longer than a feature's width or the distance to it. */
    static List<Interval> panels(DalitzPlot plot, Interval range, List<LineShape.Feature> features) {
        double longest = plot.range(Pair.S12).width() / PANELS_ACROSS;
        List<Interval> panels = new ArrayList<>();
        double from = range.low();
        while (from < range.high()) {
            double step = longest;
            for (LineShape.Feature feature : features) {
                double ahead = feature.centre() - from;
                step = Math.min(step, Math.max(feature.width() / 2, ahead > 0 ? ahead / 2 : -ahead));
            }
            double to = Math.min(range.high(), Math.max(from + step, Math.nextUp(from)));
            panels.add(new Interval(from, to));
            from = to;
        }
        return panels;
    }
}
