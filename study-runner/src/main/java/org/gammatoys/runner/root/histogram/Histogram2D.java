package org.gammatoys.runner.root.histogram;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.runner.root.stream.Numbers;
import org.gammatoys.runner.root.stream.ObjectReader;
import org.gammatoys.runner.root.stream.Streamed;

/**
 * A TH2, a TProfile2D or a TEfficiency of two dimensions, without its underflow and overflow.
 *
 * @param name the path within the file
 * @param xEdges finite and rising, and one more than there are cells along x. They need not be evenly spaced
 * @param cells x runs fastest, and each axis has a further cell at both ends
 */
@SuppressWarnings("ArrayRecordComponent") // It is read, and never compared.
public record Histogram2D(String name, double[] xEdges, double[] yEdges, IntToDoubleFunction cells) {
    public static Histogram2D of(String name, Streamed map) {
        return switch (map.type()) {
            case Efficiency2D.TYPE -> onAxesOf(map.object("fTotalHistogram"), name, new Efficiency2D(map)::at);
            case "TProfile2D" -> onAxesOf(map, name, means(map));
            default -> onAxesOf(map, name, contents(map)::get);
        };
    }

    /** The sums in a histogram's cells, with its underflow and overflow. */
    static Numbers contents(Streamed histogram) {
        Numbers cells = histogram.numbers(ObjectReader.ARRAY);
        long columns = histogram.object("fXaxis").integer("fNbins");
        long rows = histogram.object("fYaxis").integer("fNbins");
        histogram.require(
                columns > 0 && rows > 0 && (columns + 2) * (rows + 2) == cells.size(),
                "has cells that do not match its axes");
        histogram.require(
                !histogram.has("fBuffer") || histogram.numbers("fBuffer").size() == 0 || histogram.real("fBuffer") <= 0,
                "has entries that were never put into its cells; call BufferEmpty before writing it");
        return cells;
    }

    /** sum(w z) / sum(w), or 0 in an empty cell. */
    private static IntToDoubleFunction means(Streamed profile) {
        Numbers sums = contents(profile);
        Numbers weights = profile.numbers("fBinEntries");
        return cell -> weights.get(cell) == 0 ? 0 : sums.get(cell) / weights.get(cell);
    }

    private static Histogram2D onAxesOf(Streamed histogram, String name, IntToDoubleFunction cells) {
        return new Histogram2D(name, edges(histogram.object("fXaxis")), edges(histogram.object("fYaxis")), cells);
    }

    static double[] edges(Streamed axis) {
        int cells = (int) axis.integer("fNbins");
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

    /** The value that ROOT draws in a cell, with both indices counted from 0. */
    public double cell(int x, int y) {
        return cells.applyAsDouble((x + 1) + (y + 1) * (xEdges.length + 1));
    }
}
