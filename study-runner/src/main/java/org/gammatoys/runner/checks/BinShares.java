package org.gammatoys.runner.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.measurement.Renumbering;

/** How a model's D0 decays are shared among bins. It takes a coarse grid and no efficiency, so it serves only for checks. */
public final class BinShares {
    private static final int GRID = 150;

    /** The part of all decays that efficiency and interference may move to other pairs of bins. */
    private static final double MAY_MOVE = 0.1;

    /** By this factor any other numbering must be further off. */
    private static final double STANDS_OUT = 2;

    /** For each pair, F_i + F_-i. Without a map there is one pair: the plot's halves. */
    private final double[] shares;

    private final double asymmetry;

    public BinShares(AmplitudeModel model, Optional<GridMap> map) {
        DalitzPlot plot = model.plot();
        Interval range = plot.range(Pair.S12);
        double[] sums = new double
                [map.map(bins -> (int) bins.values().map(Math::abs).max().orElseThrow())
                        .orElse(1)];
        double[] v = new double[AmplitudeTable.VALUES];
        double difference = 0;
        for (int i = 0; i < GRID; i++) {
            for (int j = i + 1; j < GRID; j++) {
                double s12 = range.low() + (i + 0.5) * range.width() / GRID;
                double s13 = range.low() + (j + 0.5) * range.width() / GRID;
                if (plot.contains(s12, s13)) {
                    model.table().evaluate(s12, s13, v);
                    double here = v[0] * v[0] + v[1] * v[1];
                    double mirror = v[2] * v[2] + v[3] * v[3];
                    int bin = map.isPresent() ? (int) map.get().at(s12, s13) : 1;
                    difference += Integer.signum(bin) * (here - mirror);
                    sums[Math.abs(bin) - 1] += here + mirror;
                }
            }
        }
        double total = Arrays.stream(sums).sum();
        shares = Arrays.stream(sums).map(sum -> sum / total).toArray();
        asymmetry = difference / total;
    }

    /** (N(+) - N(-)) / (N(+) + N(-)), of the positive bins and the negative ones. */
    public double asymmetry() {
        return asymmetry;
    }

    /** For each of the samples' bins its number in the map, if the sizes of their yields leave no doubt. */
    public Optional<Renumbering> numberingOf(List<BinYields> samples) {
        int pairs = shares.length;
        if (pairs == 1 || samples.get(0).pairs() != pairs) {
            return Optional.empty();
        }
        double total = samples.stream().mapToDouble(YieldTable::total).sum();
        double[] seen =
                pairSums(samples, YieldTable::value).map(sum -> sum / total).toArray();
        double noise = pairSums(samples, YieldTable::variance).map(Math::sqrt).sum() / total;
        ToDoubleFunction<Renumbering> moved = numbering -> IntStream.range(0, pairs)
                .mapToDouble(k -> Math.abs(seen[k] - shares[numbering.numbers().get(k) - 1]) / 2)
                .sum();
        List<Renumbering> ranked = IntStream.range(0, 2 * pairs)
                .mapToObj(k -> Renumbering.of(pairs, k < pairs ? 1 : -1, k, 1))
                .distinct()
                .sorted(Comparator.comparingDouble(moved))
                .toList();
        Renumbering best = ranked.get(0);
        double least = moved.applyAsDouble(best);
        // Some rotation often comes close by chance, and is far less likely than either of the usual orders.
        List<Renumbering> usual = List.of(Renumbering.of(pairs, 1, 0, 1), Renumbering.of(pairs, -1, -1, 1));
        boolean standsOut = (usual.contains(best) ? usual : ranked)
                .stream()
                        .filter(other -> !other.equals(best))
                        .allMatch(other -> moved.applyAsDouble(other) > Math.max(MAY_MOVE, STANDS_OUT * least) + noise);
        return Optional.of(best).filter(any -> least < MAY_MOVE && standsOut);
    }

    private DoubleStream pairSums(List<BinYields> samples, ToDoubleBiFunction<BinYields, Integer> term) {
        return IntStream.rangeClosed(1, shares.length)
                .mapToDouble(bin -> samples.stream()
                        .mapToDouble(sample -> term.applyAsDouble(sample, bin) + term.applyAsDouble(sample, -bin))
                        .sum());
    }
}
