package org.gammatoys.amplitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * The rule for integrands that hold a map. Its variables are the map's own, s12 outside and s13 inside, so that no
 * panel crosses the edge of a cell or of a cell's mirror. It covers s12 &lt; s13, and each node is followed by its mirror.
 */
final class CellQuadrature {
    private static final List<GaussIntegrator> GAUSS = IntStream.rangeClosed(1, Quadrature.ORDER)
            .mapToObj(new GaussIntegratorFactory()::legendre)
            .toList();

    /** A cusp in s23 crosses every row, and finer panels around it would multiply the nodes for no gain. */
    private static final double CUSP_WIDTH = 4e-3;

    /** Edges closer than this, in GeV^2, are one edge but for rounding. */
    private static final double SAME_EDGE = 1e-9;

    /** Smaller cells make kinks too slight to matter. */
    private static final int MAX_EDGES_WITH_KINKS = 600;

    private final DalitzPlot plot;
    private final double[] edges;
    private final boolean steps;
    private final List<LineShape.Feature> kPi = new ArrayList<>();
    private final List<LineShape.Feature> piPi = new ArrayList<>();
    private final Events.Builder nodes = new Events.Builder(0);
    private double shift;

    /** Takes a node's position and the length that it stands for. */
    private interface Visitor {
        void visit(double s, double length);
    }

    /** The edges are sorted. With {@code steps}, the integrand also has steps elsewhere. */
    CellQuadrature(AmplitudeModel model, double[] edges, boolean steps) {
        plot = model.plot();
        this.edges = edges;
        this.steps = steps;
        for (Component component : model.components()) {
            for (LineShape.Feature feature : component.shape().features()) {
                if (component.pair() != Pair.S23) {
                    kPi.add(feature);
                } else {
                    boolean cusp = feature.equals(LineShape.Feature.singular(feature.centre()));
                    piPi.add(cusp ? new LineShape.Feature(feature.centre(), CUSP_WIDTH) : feature);
                }
            }
        }
    }

    Events build() {
        Interval s23 = plot.range(Pair.S23);
        // The diagonal enters the plot at the greatest s23, and leaves it at the least.
        double enters = (plot.total() - s23.high()) / 2;
        double leaves = (plot.total() - s23.low()) / 2;
        List<LineShape.Feature> features = rowFeatures();
        double[] kinks = kinks();
        for (Interval range : List.of(new Interval(plot.range(Pair.S12).low(), enters), new Interval(enters, leaves))) {
            for (Interval panel : Quadrature.panels(plot, range, features)) {
                int parts = steps ? Quadrature.OUTER_PARTS : 1;
                for (int part = 0; part < parts; part++) {
                    double from = panel.low() + panel.width() * part / parts;
                    across(new Interval(from, from + panel.width() / parts), kinks, false, this::addRow);
                }
            }
        }
        return nodes.build();
    }

    /** A row's integral jumps at each edge in s12, and has a kink where an edge in s13 leaves the plot. */
    private double[] kinks() {
        DoubleStream crossings = Arrays.stream(edges)
                .filter(edge -> edges.length <= MAX_EDGES_WITH_KINKS
                        && plot.range(Pair.S13).contains(edge))
                .mapToObj(edge -> plot.range(Pair.S12, Pair.S13, edge))
                .flatMapToDouble(ends -> DoubleStream.of(ends.low(), ends.high()));
        return DoubleStream.concat(Arrays.stream(edges), crossings).sorted().toArray();
    }

    /** A row's integral changes abruptly on a band in s12, and where any other band ends. */
    private List<LineShape.Feature> rowFeatures() {
        List<LineShape.Feature> features = new ArrayList<>(kPi);
        features.add(LineShape.Feature.singular(plot.range(Pair.S12).low()));
        for (Pair pair : List.of(Pair.S13, Pair.S23)) {
            for (LineShape.Feature band : pair == Pair.S13 ? kPi : piPi) {
                Interval ends = plot.range(Pair.S12, pair, plot.range(pair).clamp(band.centre()));
                features.add(new LineShape.Feature(ends.low(), band.width()));
                features.add(new LineShape.Feature(pair == Pair.S13 ? ends.high() : ends.middle(), band.width()));
            }
        }
        return features;
    }

    private void addRow(double s12, double rowWidth) {
        shift = (shift + Quadrature.GOLDEN_RATIO) % 1;
        List<LineShape.Feature> features = new ArrayList<>(kPi);
        piPi.forEach(band -> features.add(new LineShape.Feature(plot.total() - s12 - band.centre(), band.width())));
        Interval row = plot.range(Pair.S13, Pair.S12, s12);
        for (Interval panel : Quadrature.panels(plot, new Interval(Math.max(s12, row.low()), row.high()), features)) {
            across(panel, edges, steps, (s13, length) -> {
                nodes.add(s12, s13, rowWidth * length);
                nodes.add(s13, s12, rowWidth * length);
            });
        }
    }

    /** Cuts a panel at the edges, and gives each piece its share of the nodes, or two at least. */
    private void across(Interval panel, double[] edges, boolean staggered, Visitor visitor) {
        int found = Arrays.binarySearch(edges, panel.low());
        int next = found < 0 ? -found - 1 : found;
        for (double from = panel.low(); from < panel.high(); ) {
            while (next < edges.length && edges[next] <= from + SAME_EDGE) {
                next++;
            }
            double to = next < edges.length ? Math.min(edges[next], panel.high()) : panel.high();
            double width = to - from;
            double share = Math.min(1, width / panel.width());
            int count = Math.max(2, (int) Math.ceil(share * (staggered ? Quadrature.ORDER + 2 : Quadrature.ORDER)));
            for (int k = 0; k < count; k++) {
                if (staggered) {
                    visitor.visit(from + width * (k + shift) / count, width / count);
                } else {
                    GaussIntegrator gauss = GAUSS.get(count - 1);
                    visitor.visit(from + width * (1 + gauss.getPoint(k)) / 2, width * gauss.getWeight(k) / 2);
                }
            }
            from = to;
        }
    }
}
