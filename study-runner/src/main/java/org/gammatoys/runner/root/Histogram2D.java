package org.gammatoys.runner.root;

import java.util.stream.IntStream;

/** A TH2, without its underflow and overflow. */
public final class Histogram2D {
    private final String name;
    private final double[] xEdges;
    private final double[] yEdges;
    /** x runs fastest, and each axis has a further cell at both ends. */
    private final Numbers cells;

    private Histogram2D(String name, double[] xEdges, double[] yEdges, Numbers cells) {
        this.name = name;
        this.xEdges = xEdges;
        this.yEdges = yEdges;
        this.cells = cells;
    }

    static Histogram2D of(String name, Streamed histogram) {
        Streamed x = histogram.object("fXaxis");
        Streamed y = histogram.object("fYaxis");
        Numbers cells = histogram.numbers(ObjectReader.ARRAY);
        long columns = x.integer("fNbins");
        long rows = y.integer("fNbins");
        histogram.require(
                columns > 0 && rows > 0 && (columns + 2) * (rows + 2) == cells.size(),
                "has cells that do not match its axes");
        histogram.require(
                !histogram.has("fBuffer") || histogram.numbers("fBuffer").size() == 0 || histogram.real("fBuffer") <= 0,
                "has entries that were never put into its cells; call BufferEmpty before writing it");
        return new Histogram2D(name, edges(x, (int) columns), edges(y, (int) rows), cells);
    }

    private static double[] edges(Streamed axis, int cells) {
        Numbers uneven = axis.numbers("fXbins");
        double low = axis.real("fXmin");
        double high = axis.real("fXmax");
        double[] edges = uneven.size() > 0
                ? uneven.toArray()
                : IntStream.rangeClosed(0, cells)
                        .mapToDouble(k -> k == cells ? high : low + k * ((high - low) / cells))
                        .toArray();
        axis.require(
                edges.length == cells + 1
                        && Double.isFinite(edges[cells] - edges[0])
                        && IntStream.range(0, cells).allMatch(k -> edges[k] < edges[k + 1]),
                "has an axis whose edges do not rise");
        return edges;
    }

    /** The path within the file. */
    public String name() {
        return name;
    }

    /** Finite and rising, and one more than there are cells along x. They need not be evenly spaced. */
    public double[] xEdges() {
        return xEdges.clone();
    }

    public double[] yEdges() {
        return yEdges.clone();
    }

    /** The content of a cell, with both indices counted from 0. */
    public double cell(int x, int y) {
        return cells.get((x + 1) + (y + 1) * (xEdges.length + 1));
    }
}
