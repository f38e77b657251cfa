package org.gammatoys.runner.root.histogram;

import java.util.stream.IntStream;
import org.gammatoys.runner.root.stream.Numbers;
import org.gammatoys.runner.root.stream.ObjectReader;
import org.gammatoys.runner.root.stream.Streamed;

/** A TH1, without its underflow and overflow. Its edges rise, and are one more than its bins. */
@SuppressWarnings("ArrayRecordComponent") // It is read, and never compared.
public record Histogram1D(double[] edges, double[] contents) {
    public static boolean isRead(String type) {
        return type.matches("TH1[CSILFD]");
    }

    public static Histogram1D of(Streamed histogram) {
        Numbers cells = histogram.numbers(ObjectReader.ARRAY);
        histogram.require(
                cells.size() > 2 && histogram.object("fXaxis").integer("fNbins") + 2 == cells.size(),
                "has cells that do not match its axis");
        double[] edges = Histogram2D.edges(histogram.object("fXaxis"));
        return new Histogram1D(
                edges, IntStream.range(1, edges.length).mapToDouble(cells::get).toArray());
    }
}
