package org.gammatoys.extractor.internal.combination;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.extractor.Measurement;

/**
 * The Plugin method at one value of gamma: the Feldman-Cousins construction, with the other parameters at their best values
 * there. 1 - CL is the share of toys, drawn around that prediction, whose rise from a free fit to
 * one with gamma held is at least the data's. Threads may share it.
 */
public final class Plugin {
    private final Combination combination;
    private final double gamma;
    private final List<LocalMinimum> troughs;
    private final List<Map<String, Double>> predictions;

    public Plugin(Combination combination, double gamma) {
        this.combination = combination;
        this.gamma = gamma;
        troughs = combination.minimaAt(gamma);
        predictions = combination.measurements().stream()
                .map(each -> each.names().stream()
                        .collect(Collectors.toMap(name -> name, troughs.get(0).at()::predict)))
                .toList();
    }

    /** How many of these toys rise at least as far as the data. A toy depends only on the seed, gamma and its index. */
    public int exceeding(long seed, int from, int to) {
        double observed = combination.rise(troughs.get(0));
        return (int) IntStream.range(from, to)
                .filter(index -> rise(toy(seed, index)) >= observed)
                .count();
    }

    List<Measurement> toy(long seed, int index) {
        SplitMix64 seeds = new SplitMix64(mixed(mixed(mixed(0, seed), Double.doubleToLongBits(gamma)), index));
        List<Measurement> toy = new ArrayList<>();
        for (Map<String, Double> predicted : predictions) {
            toy.add(combination
                    .measurements()
                    .get(toy.size())
                    .drawnAround(name -> requireNonNull(predicted.get(name)), seeds.nextLong()));
        }
        return toy;
    }

    /** A toy's minima lie near the data's, so its fits start from each of those. */
    double rise(List<Measurement> toy) {
        ChiSquare chiSquare = new ChiSquare(toy);
        double held = Double.POSITIVE_INFINITY;
        double free = Double.POSITIVE_INFINITY;
        for (LocalMinimum start : troughs) {
            LocalMinimum atGamma = chiSquare.atGamma(start.at(), gamma);
            held = Math.min(held, atGamma.chiSquare());
            free = Math.min(free, chiSquare.free(atGamma.at()).chiSquare());
        }
        if (combination.solutions().size() > 1) {
            for (LocalMinimum start : combination.solutions()) {
                free = Math.min(free, chiSquare.free(start.at()).chiSquare());
            }
        }
        return Math.max(0, held - free);
    }

    private static long mixed(long state, long value) {
        return new SplitMix64(state ^ value).nextLong();
    }
}
