package org.gammatoys.extractor.internal.expected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.BinFunctions;
import org.gammatoys.extractor.internal.basis.Projector;

/** The regions into which several binnings together cut the plot. Counts in those give the counts of each binning. */
final class CommonBins {
    /** For each region and then for its mirror: the values there of all the bases' functions. */
    private final double[][] values;

    /** In the same order: its integral of each shape. */
    private final double[][] integrals;

    CommonBins(List<ExpectedMeans> binned, RecordedShapes.OnNodes on) {
        int[] regions = new int[on.nodes().size() / 2];
        List<double[]> rows = List.of(new double[0]);
        for (ExpectedMeans basis : binned) {
            rows = refine(rows, regions, basis, on.nodes());
        }

        double[] mirror = ShapeIntegrals.signs(binned, true);
        values = rows.stream()
                .flatMap(row -> Stream.of(row, MathArrays.ebeMultiply(row, Arrays.copyOf(mirror, row.length))))
                .toArray(double[][]::new);
        integrals = Matrices.of(values.length, on.shapes().size());
        for (int k = 0; k < on.shapes().size(); k++) {
            add(on.shapes().get(k).even(), 1, regions, k);
            add(on.shapes().get(k).odd(), -1, regions, k);
        }
    }

    /** Splits each region by one more binning, and gives the functions' values in the new ones. */
    private static List<double[]> refine(List<double[]> rows, int[] regions, ExpectedMeans basis, Events nodes) {
        Projector projector = basis.projector();
        BinFunctions functions = (BinFunctions) projector.functions();
        Interference at = basis.interference(nodes);
        int pairs = functions.even();
        int[][] numbers = new int[rows.size()][2 * pairs + 1];
        List<double[]> refined = new ArrayList<>();
        for (int pair = 0; pair < regions.length; pair++) {
            int i = 2 * pair;
            int bin = functions.binning().bin(nodes.s12(i), nodes.s13(i), at.c(i), at.s(i), at.u(i));
            int[] own = numbers[regions[pair]];
            if (own[pairs + bin] == 0) {
                double[] all = new double[2 * pairs];
                all[Math.abs(bin) - 1] = 1;
                all[pairs + Math.abs(bin) - 1] = Integer.signum(bin);
                refined.add(MathArrays.concatenate(rows.get(regions[pair]), Matrices.pick(all, projector.places())));
                own[pairs + bin] = refined.size();
            }
            regions[pair] = own[pairs + bin] - 1;
        }
        return refined;
    }

    private void add(float[] part, int atMirror, int[] regions, int shape) {
        for (int pair = 0; pair < part.length; pair++) {
            integrals[2 * regions[pair]][shape] += part[pair] / 2.0;
            integrals[2 * regions[pair] + 1][shape] += atMirror * part[pair] / 2.0;
        }
    }

    /** Each region's share of a sample. */
    double[] shares(ExpectedSample sample) {
        return MathArrays.normalizeArray(
                Arrays.stream(Matrices.times(integrals, sample.density(ExpectedSample.Weights::mean)))
                        .map(share -> Math.max(0, share))
                        .toArray(),
                1);
    }

    /** The functions' means over events in these numbers, or shares. The signs are those of a mirror, if there is one. */
    double[] means(double[] counts, double[] signs) {
        double[] means = new double[values[0].length];
        double total = StatUtils.sum(counts);
        for (int k = 0; k < counts.length; k++) {
            Matrices.add(counts[k] / total, values[k], means);
        }
        Matrices.multiply(means, signs, means);
        return means;
    }
}
