package org.gammatoys.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.jspecify.annotations.Nullable;

/** Makes the cells of one model, and halves them. Ranges are held as the low and high of s12, s13 and s23 in turn. */
final class CellCutter {
    private static final List<Pair> PAIRS = List.of(Pair.values());

    private final DalitzPlot plot;
    private final AmplitudeTable table;

    /** At [i][j]: the values of s_i at which s_j is least and greatest. */
    private final double[][][] extremes = new double[3][3][2];

    CellCutter(AmplitudeModel model) {
        plot = model.plot();
        table = model.table();
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                Interval all = plot.range(PAIRS.get(j));
                extremes[i][j][0] =
                        plot.range(PAIRS.get(i), PAIRS.get(j), all.low()).middle();
                extremes[i][j][1] =
                        plot.range(PAIRS.get(i), PAIRS.get(j), all.high()).middle();
            }
        }
    }

    Cell whole() {
        return requireNonNull(cell(ends(plot.range(Pair.S12), plot.range(Pair.S13), plot.range(Pair.S23)), false));
    }

    /** The halves that touch the plot, from whichever of the three cuts leaves the least squeeze gap. */
    List<Cell> halve(Cell cell) {
        List<Cell> best = List.of(cell);
        double leastGap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            List<Cell> halves = new ArrayList<>(2);
            double squeezeGap = 0;
            for (int side = 0; side < 2; side++) {
                double[] ends = ends(cell.s12(), cell.s13(), cell.s23());
                ends[2 * i + side] = (ends[2 * i] + ends[2 * i + 1]) / 2;
                Cell half = cell(ends, cell.inside());
                if (half != null) {
                    halves.add(half);
                    squeezeGap += half.squeezeGap();
                }
            }
            if (squeezeGap < leastGap) {
                leastGap = squeezeGap;
                best = halves;
            }
        }
        return best;
    }

    /** The s12 and s13 of the six corners in turn, some of which may coincide. */
    double[] corners(Cell cell) {
        return corners(ends(cell.s12(), cell.s13(), cell.s23()));
    }

    private double[] corners(double[] e) {
        double lowCut = lowCut(e);
        double highCut = highCut(e);
        return new double[] {
            e[0] + lowCut, e[2], e[1], e[2], e[1], e[3] - highCut, e[1] - highCut, e[3], e[0], e[3], e[0], e[2] + lowCut
        };
    }

    /** How much the limits on s23 cut off the corners of the rectangle in s12 and s13. */
    private double lowCut(double[] e) {
        return Math.max(0, plot.s23(e[0], e[2]) - e[5]);
    }

    private double highCut(double[] e) {
        return Math.max(0, e[4] - plot.s23(e[1], e[3]));
    }

    private @Nullable Cell cell(double[] e, boolean knownInside) {
        for (int i = 0; i < 3 && !knownInside; i++) {
            if (!shrinkToPlot(e, i)) {
                return null;
            }
        }
        for (int i = 0; i < 3; i++) {
            int j = 2 * ((i + 1) % 3);
            int k = 2 * ((i + 2) % 3);
            if (!shrink(e, i, plot.total() - e[j + 1] - e[k + 1], plot.total() - e[j] - e[k])) {
                return null;
            }
        }
        Interval s12 = new Interval(e[0], e[1]);
        Interval s13 = new Interval(e[2], e[3]);
        Interval s23 = new Interval(e[4], e[5]);
        double area = s12.width() * s13.width() - (lowCut(e) * lowCut(e) + highCut(e) * highCut(e)) / 2;
        return new Cell(
                s12,
                s13,
                s23,
                Math.max(0, area),
                knownInside || isInside(corners(e)),
                table.enclose(s12, s13, s23),
                table.enclose(s13, s12, s23));
    }

    /** Narrows the other two ranges to what the plot allows within the range of s_i. */
    private boolean shrinkToPlot(double[] e, int i) {
        Interval own = new Interval(e[2 * i], e[2 * i + 1]);
        for (int j = 0; j < 3; j++) {
            if (j != i) {
                double low = plot.range(PAIRS.get(j), PAIRS.get(i), own.clamp(extremes[i][j][0]))
                        .low();
                double high = plot.range(PAIRS.get(j), PAIRS.get(i), own.clamp(extremes[i][j][1]))
                        .high();
                if (!shrink(e, j, low, high)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The plot is convex, so its corners decide. */
    private boolean isInside(double[] corners) {
        for (int k = 0; k < corners.length; k += 2) {
            if (!plot.containsStrictly(corners[k], corners[k + 1])) {
                return false;
            }
        }
        return true;
    }

    private static boolean shrink(double[] e, int i, double low, double high) {
        e[2 * i] = Math.max(e[2 * i], low);
        e[2 * i + 1] = Math.min(e[2 * i + 1], high);
        return e[2 * i] < e[2 * i + 1];
    }

    private static double[] ends(Interval s12, Interval s13, Interval s23) {
        return new double[] {s12.low(), s12.high(), s13.low(), s13.high(), s23.low(), s23.high()};
    }
}
