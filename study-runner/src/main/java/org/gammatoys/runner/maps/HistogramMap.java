package org.gammatoys.runner.maps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.maps.HistogramCells.Cell;

/**
 * A histogram as a map. Unlike a table it cannot leave a cell out, so this decides which cells were never filled. What
 * lies wholly off the plot is never an error.
 */
record HistogramMap(HistogramCells cells, Location where) implements MapFile {
    /** A bin's number may have been through a float's arithmetic. */
    private static final double WHOLE_TOLERANCE = 1e-4;
    /** Edges closer than this, in GeV^2, are one edge but for rounding. */
    private static final double SAME_EDGE = 1e-6;
    /** The share of the plot's area that may take a neighbour's value without a warning. */
    private static final double NEGLIGIBLE_AREA = 0.01;

    /** An efficiency this many times the highest of those centred on the plot is a marker, or the ratio of a few events. */
    private static final double OUTLIER = 10;

    private static final int AREA_STEPS = 397;

    /** The two sides of the diagonal. */
    private enum Half {
        UPPER("s12 < s13"),
        LOWER("s12 > s13");

        private final String condition;

        Half(String condition) {
            this.condition = condition;
        }

        boolean holds(Cell cell) {
            return this == UPPER
                    ? cell.s12().high() <= cell.s13().low() + SAME_EDGE
                    : cell.s13().high() <= cell.s12().low() + SAME_EDGE;
        }
    }

    @Override
    public byte[] copy() {
        return cells.text();
    }

    @Override
    public GridMap binning(DalitzPlot plot, Consumer<String> warnings) {
        double marker = outsideMarker(plot);
        Predicate<Cell> listed =
                cell -> isFilled(cell) && (cell.isCentredOn(plot) || (cell.value() != marker && cell.touches(plot)));
        Optional<Half> empty = emptyHalf(plot);
        double[] s12Edges = empty.isPresent() ? edgesOfBothAxes() : cells.s12Edges();
        double[] s13Edges = empty.isPresent() ? s12Edges : cells.s13Edges();
        requireRange(s12Edges, s13Edges, plot);
        refuse(
                listed.and(cell -> !isBinNumber(cell.value())),
                "a bin's number must be whole, and at most " + Basis.MAX_BINS + " in size");
        DoubleBinaryOperator filled = values(listed, Math::rint);
        DoubleBinaryOperator bins =
                empty.map(half -> mirroredInto(half, filled)).orElse(filled);
        GridMap map = map(plot, s12Edges, s13Edges, bins, warnings);
        try {
            map.requireCover(UNLISTED_BINS);
        } catch (IllegalArgumentException e) {
            throw where.error(e.getMessage() + ". A cell that holds 0 counts as missing, so number the bins from 1");
        }
        warnOfUnlistedArea(plot, bins, warnings);
        warnOfSkippedBin(map, listed, warnings);
        return map;
    }

    @Override
    public GridMap efficiency(DalitzPlot plot, Consumer<String> warnings) {
        requireRange(cells.s12Edges(), cells.s13Edges(), plot);
        refuse(cell -> cell.value() < 0 && cell.touches(plot), "the efficiency is negative");
        refuse(cell -> !Double.isFinite(cell.value()) && cell.isCentredOn(plot), "the efficiency must be finite");
        emptyHalf(plot).ifPresent(half -> {
            throw where.error(
                    "every cell with " + half.condition + " is empty, and an efficiency needs both halves of the plot");
        });
        double highest = cells.all()
                .filter(cell -> cell.isCentredOn(plot))
                .mapToDouble(Cell::value)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        Predicate<Cell> outlier = cell -> cell.value() > OUTLIER * highest;
        // A cell that is centred off the plot holds 0 for want of events, and not because the detector is blind there.
        Predicate<Cell> listed = cell -> cell.isCentredOn(plot)
                || (cell.value() > 0 && Double.isFinite(cell.value()) && (!outlier.test(cell) || cell.touches(plot)));
        DoubleBinaryOperator efficiency = values(listed, value -> value);
        GridMap map = map(plot, cells.s12Edges(), cells.s13Edges(), efficiency, warnings);
        warnOfUnlistedArea(plot, efficiency, warnings);
        cells.first(outlier.and(listed))
                .ifPresent(cell -> warnings.accept(
                        where + ": " + cell.describeWithValue() + ", and no cell centred on the plot more than "
                                + HistogramCells.shown(highest)
                                + ". It reaches into the plot, so it is used; set it to 0 if it is no efficiency."));
        cells.first(cell -> cell.value() == 0 && cell.isCentredOn(plot))
                .ifPresent(cell -> warnings.accept(where + ": the efficiency is taken to be zero on "
                        + percent(area(plot, efficiency, value -> value == 0)) + " of the plot, first in "
                        + cell.describe()
                        + ". If those cells are empty for want of events, fill or merge them."));
        return map;
    }

    private GridMap map(
            DalitzPlot plot,
            double[] s12Edges,
            double[] s13Edges,
            DoubleBinaryOperator value,
            Consumer<String> warnings) {
        if (cells.all().noneMatch(cell -> isFilled(cell) && cell.touches(plot))) {
            throw where.error("every cell on the Dalitz plot is empty");
        }
        DoubleStream centres = cells.all()
                .filter(HistogramMap::isFilled)
                .mapToDouble(cell -> cell.s12().middle());
        MapRanges.warnIfTooWide(where, centres, plot, warnings);
        try {
            return GridMap.of(plot, s12Edges, s13Edges, value);
        } catch (IllegalArgumentException e) {
            throw where.error(String.valueOf(e.getMessage()));
        }
    }

    /** The histogram as a function that is NaN wherever it is not listed. */
    private DoubleBinaryOperator values(Predicate<Cell> listed, DoubleUnaryOperator tidy) {
        return (s12, s13) -> cells.at(s12, s13)
                .filter(listed)
                .map(cell -> tidy.applyAsDouble(cell.value()))
                .orElse(Double.NaN);
    }

    private static DoubleBinaryOperator mirroredInto(Half empty, DoubleBinaryOperator filled) {
        return (s12, s13) ->
                (s12 < s13) == (empty == Half.LOWER) ? filled.applyAsDouble(s12, s13) : filled.applyAsDouble(s13, s12);
    }

    /** On this grid both a cell and its mirror are exact, however the two axes differ. */
    private double[] edgesOfBothAxes() {
        double[] all = DoubleStream.concat(Arrays.stream(cells.s12Edges()), Arrays.stream(cells.s13Edges()))
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > SAME_EDGE)
                .mapToDouble(i -> all[i])
                .toArray();
    }

    /** The side of the diagonal that has cells on the plot and no value in any, if only one side is so. */
    private Optional<Half> emptyHalf(DalitzPlot plot) {
        List<Half> empty = Stream.of(Half.values())
                .filter(half -> {
                    Predicate<Cell> within = cell -> half.holds(cell) && cell.isCentredOn(plot);
                    return cells.all().anyMatch(within)
                            && cells.all().filter(within).noneMatch(HistogramMap::isFilled);
                })
                .toList();
        return empty.size() == 1 ? Optional.of(empty.get(0)) : Optional.empty();
    }

    /** A number such as -1 that fills all that is off the plot, and must not pass for a bin at its edge. Else NaN. */
    private double outsideMarker(DalitzPlot plot) {
        DoubleSummaryStatistics outside = cells.all()
                .filter(cell -> !cell.touches(plot))
                .mapToDouble(Cell::value)
                .summaryStatistics();
        double value = outside.getMin();
        return value == outside.getMax() && (value < 0 || !isBinNumber(value)) ? value : Double.NaN;
    }

    private void requireRange(double[] s12Edges, double[] s13Edges, DalitzPlot plot) {
        if (!MapRanges.covers(s12Edges, plot) || !MapRanges.covers(s13Edges, plot)) {
            throw where.error(MapRanges.mismatch(cells.s12Edges(), cells.s13Edges(), plot));
        }
    }

    private void refuse(Predicate<Cell> isBad, String cause) {
        cells.first(isBad).ifPresent(cell -> {
            throw where.error(cell.describeWithValue() + ": " + cause);
        });
    }

    private void warnOfUnlistedArea(DalitzPlot plot, DoubleBinaryOperator value, Consumer<String> warnings) {
        double share = area(plot, value, Double::isNaN);
        if (share > NEGLIGIBLE_AREA) {
            warnings.accept(
                    where + ": " + percent(share) + " of the plot lies in empty cells, such as those astride its"
                            + " edge, and each takes the value of its nearest neighbour. Fill them to choose their values yourself.");
        }
    }

    /** Filling each cell and its mirror doubles the numbers on the diagonal, which then pass for further bins. */
    private void warnOfSkippedBin(GridMap map, Predicate<Cell> listed, Consumer<String> warnings) {
        BitSet present = new BitSet();
        map.values().forEach(bin -> present.set((int) Math.abs(bin)));
        int skipped = present.nextClearBit(1);
        cells.first(listed.and(cell -> Math.abs(cell.value()) > skipped))
                .ifPresent(cell -> warnings.accept(where + ": no cell is in bin " + skipped + ", yet "
                        + cell.describeWithValue() + ". Was it filled twice?"));
    }

    /** The share of the plot on which the value is of some kind. */
    private static double area(DalitzPlot plot, DoubleBinaryOperator value, DoublePredicate kind) {
        Interval range = plot.range(Pair.S12);
        int inside = 0;
        int found = 0;
        for (int i = 0; i < AREA_STEPS; i++) {
            for (int j = 0; j < AREA_STEPS; j++) {
                double s12 = range.low() + range.width() * (i + 0.5) / AREA_STEPS;
                double s13 = range.low() + range.width() * (j + 0.5) / AREA_STEPS;
                if (plot.contains(s12, s13)) {
                    inside++;
                    found += kind.test(value.applyAsDouble(s12, s13)) ? 1 : 0;
                }
            }
        }
        return (double) found / inside;
    }

    private static String percent(double share) {
        return share < 0.001 ? "under 0.1%" : Text.fixed(100 * share, 1) + "%";
    }

    private static boolean isFilled(Cell cell) {
        return cell.value() != 0 && !Double.isNaN(cell.value());
    }

    private static boolean isBinNumber(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= WHOLE_TOLERANCE && whole != 0 && Math.abs(whole) <= Basis.MAX_BINS;
    }
}
