package org.gammatoys.runner.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.root.histogram.Histogram2D;

/** The cells of a histogram whose x is s12 and whose y is s13, and the text as which a results folder keeps them. */
@SuppressWarnings("ArrayRecordComponent") // It is read, and never compared.
record HistogramCells(double[] s12Edges, double[] s13Edges, double[][] values) {
    /** A line of the edges in s12 follows, then one of those in s13, then a line of values for each step in s12. */
    static final String MAGIC = "gammatoys histogram 1";

    /** A value's text has up to 25 bytes, and the copy must be small enough to be read back. */
    private static final int MAX_CELLS = 4_000_000;

    private static final int FIRST_ROW = 3;
    private static final MathContext SHOWN = new MathContext(6);

    /** One cell, with indices from 0. */
    record Cell(int x, int y, Interval s12, Interval s13, double value) {
        boolean isCentredOn(DalitzPlot plot) {
            return plot.contains(s12.middle(), s13.middle());
        }

        /** The plot is convex, so its part above the cell's s12 is lowest and highest as near its own extremes as it can be. */
        boolean touches(DalitzPlot plot) {
            Interval range = plot.range(Pair.S12);
            Interval strip = new Interval(range.clamp(s12.low()), range.clamp(s12.high()));
            double lowestAt =
                    strip.clamp(plot.range(Pair.S12, Pair.S13, range.low()).middle());
            double highestAt =
                    strip.clamp(plot.range(Pair.S12, Pair.S13, range.high()).middle());
            return strip.width() > 0
                    && s13.high() > plot.range(Pair.S13, Pair.S12, lowestAt).low()
                    && s13.low() < plot.range(Pair.S13, Pair.S12, highestAt).high();
        }

        /** The cell by ROOT's numbers, which start at 1. */
        String describe() {
            return "cell (" + (x + 1) + ", " + (y + 1) + "), at s12 = " + shown(s12.low()) + " to " + shown(s12.high())
                    + " and s13 = " + shown(s13.low()) + " to " + shown(s13.high());
        }

        String describeWithValue() {
            return describe() + ", holds " + shown(value);
        }
    }

    static HistogramCells of(Histogram2D histogram, Location where) {
        double[] s12Edges = histogram.xEdges();
        double[] s13Edges = histogram.yEdges();
        int across = s12Edges.length - 1;
        int along = s13Edges.length - 1;
        if ((long) across * along > MAX_CELLS) {
            throw where.error("it has " + across + " x " + along + " cells, and the limit is " + MAX_CELLS);
        }
        double[][] values = new double[across][along];
        for (int x = 0; x < across; x++) {
            for (int y = 0; y < along; y++) {
                values[x][y] = histogram.cell(x, y);
            }
        }
        return new HistogramCells(s12Edges, s13Edges, values);
    }

    static HistogramCells parse(InputFile file, byte[] bytes) {
        String text = new String(bytes, UTF_8);
        List<String> lines = text.lines().toList();
        double[] s12Edges = edges(file, lines, 1);
        double[] s13Edges = edges(file, lines, 2);
        if (lines.size() != FIRST_ROW + s12Edges.length - 1 || !text.endsWith("\n")) {
            throw damaged(file, lines.size() - 1);
        }
        double[][] values = new double[s12Edges.length - 1][];
        for (int x = 0; x < values.length; x++) {
            values[x] = numbers(file, lines, FIRST_ROW + x);
            if (values[x].length != s13Edges.length - 1) {
                throw damaged(file, FIRST_ROW + x);
            }
        }
        return new HistogramCells(s12Edges, s13Edges, values);
    }

    byte[] text() {
        return Stream.concat(Stream.of(s12Edges, s13Edges), Arrays.stream(values))
                .map(row -> Arrays.stream(row).mapToObj(Text::exact).collect(joining(" ")))
                .collect(joining("\n", MAGIC + "\n", "\n"))
                .getBytes(UTF_8);
    }

    Stream<Cell> all() {
        int along = s13Edges.length - 1;
        return IntStream.range(0, values.length * along).mapToObj(k -> cell(k / along, k % along));
    }

    Optional<Cell> first(Predicate<Cell> condition) {
        return all().filter(condition).findFirst();
    }

    /** The cell that holds the point, unless that is beyond the axes. */
    Optional<Cell> at(double s12, double s13) {
        int x = index(s12Edges, s12);
        int y = index(s13Edges, s13);
        return x >= 0 && x < s12Edges.length - 1 && y >= 0 && y < s13Edges.length - 1
                ? Optional.of(cell(x, y))
                : Optional.empty();
    }

    /** A number for a message, without the noise of a float. */
    static String shown(double value) {
        return Double.isFinite(value)
                ? Words.number(new BigDecimal(value, SHOWN).doubleValue())
                : Double.toString(value);
    }

    private Cell cell(int x, int y) {
        Interval s12 = new Interval(s12Edges[x], s12Edges[x + 1]);
        Interval s13 = new Interval(s13Edges[y], s13Edges[y + 1]);
        return new Cell(x, y, s12, s13, values[x][y]);
    }

    private static int index(double[] edges, double s) {
        int found = Arrays.binarySearch(edges, s);
        return found < 0 ? -found - 2 : found;
    }

    private static double[] edges(InputFile file, List<String> lines, int index) {
        double[] edges = numbers(file, lines, index);
        if (edges.length < 2
                || !Arrays.stream(edges).allMatch(Double::isFinite)
                || IntStream.range(1, edges.length).anyMatch(i -> edges[i] <= edges[i - 1])) {
            throw damaged(file, index);
        }
        return edges;
    }

    private static double[] numbers(InputFile file, List<String> lines, int index) {
        if (index >= lines.size()) {
            throw damaged(file, lines.size() - 1);
        }
        try {
            return Arrays.stream(lines.get(index).split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw damaged(file, index);
        }
    }

    private static InputException damaged(InputFile file, int index) {
        return file.at(index + 1L).error("this copy of a histogram is truncated or damaged");
    }
}
