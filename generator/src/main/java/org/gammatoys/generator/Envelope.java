package org.gammatoys.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import org.gammatoys.amplitude.AmplitudeModel;

/**
 * Bounds on a model's amplitude, over cells that are small where it changes quickly. They come from the tables by
 * interval arithmetic, not from a scan, so they hold on the narrowest peak. One envelope serves every sample and every
 * value of the parameters.
 */
public final class Envelope {
    /** Cutting stops when this share of the proposals needs the amplitude evaluated. */
    private static final double SQUEEZE_GAP = 0.42;

    private static final int CUTS_IN_A_ROUND = 250;
    private static final int MAX_ROUNDS = 200;

    /** Coinciding corners leave slivers of no area but rounding. */
    private static final double SLIVER = 1e-12;

    private final AmplitudeModel model;
    private final List<Triangle> triangles = new ArrayList<>();

    /** The points (x, y) + p (px, py) + q (qx, qy) with 0 &lt; p &lt; q &lt; 1. */
    record Triangle(Cell cell, double x, double y, double px, double py, double qx, double qy) {
        double area() {
            return Math.abs(px * qy - py * qx) / 2;
        }
    }

    private record Ranked(Cell cell, double squeezeGap, double volume) implements Comparable<Ranked> {
        Ranked(Cell cell) {
            this(cell, cell.squeezeGap(), cell.volume());
        }

        @Override
        public int compareTo(Ranked other) {
            return Double.compare(other.squeezeGap, squeezeGap);
        }
    }

    private Envelope(AmplitudeModel model) {
        this.model = model;
        CellCutter cutter = new CellCutter(model);
        PriorityQueue<Ranked> cells = new PriorityQueue<>(List.of(new Ranked(cutter.whole())));
        for (int round = 0; round < MAX_ROUNDS && !isTight(cells); round++) {
            for (int cut = 0; cut < CUTS_IN_A_ROUND; cut++) {
                for (Cell half : cutter.halve(cells.remove().cell)) {
                    cells.add(new Ranked(half));
                }
            }
        }
        for (Ranked ranked : cells) {
            addTriangles(ranked.cell, cutter.corners(ranked.cell));
        }
    }

    public static Envelope of(AmplitudeModel model) {
        return new Envelope(model);
    }

    AmplitudeModel model() {
        return model;
    }

    List<Triangle> triangles() {
        return triangles;
    }

    private static boolean isTight(Collection<Ranked> cells) {
        double squeezeGap = 0;
        double volume = 0;
        for (Ranked cell : cells) {
            squeezeGap += cell.squeezeGap;
            volume += cell.volume;
        }
        return squeezeGap <= SQUEEZE_GAP * volume;
    }

    private void addTriangles(Cell cell, double[] c) {
        for (int k = 2; k + 2 < c.length; k += 2) {
            Triangle triangle =
                    new Triangle(cell, c[0], c[1], c[k + 2] - c[k], c[k + 3] - c[k + 1], c[k] - c[0], c[k + 1] - c[1]);
            if (triangle.area() > SLIVER * cell.area()) {
                triangles.add(triangle);
            }
        }
    }
}
