package org.gammatoys.extractor.moments;

import java.util.List;
import java.util.function.BiFunction;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.internal.basis.BinFunctions;
import org.gammatoys.extractor.internal.basis.Binning;
import org.gammatoys.extractor.internal.basis.EqualPhaseBinning;
import org.gammatoys.extractor.internal.basis.FourierFunctions;
import org.gammatoys.extractor.internal.basis.Functions;
import org.gammatoys.extractor.internal.basis.OptimalFunctions;
import org.gammatoys.extractor.internal.basis.OptimisedBinning;
import org.gammatoys.extractor.internal.basis.UserFunctions;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.kinematics.GridMap;

/** A family of weight functions. They are built from a weights model, which affects the precision and nothing else. */
public final class Basis {
    public static final int MAX_BINS = 64;
    public static final int MAX_ORDER = 16;

    private final BiFunction<UntaggedDensity, Moments.Phases, Functions> recipe;

    private final List<GridMap> maps;
    private final boolean bins;

    private Basis(BiFunction<UntaggedDensity, Moments.Phases, Functions> recipe) {
        this(recipe, List.of(), false);
    }

    private Basis(BiFunction<UntaggedDensity, Moments.Phases, Functions> recipe, List<GridMap> maps, boolean bins) {
        this.bins = bins;
        this.maps = maps;
        this.recipe = recipe;
    }

    /** Smooth functions of C, S and U that come close to spanning the likelihood's score. */
    public static Basis optimal() {
        return new Basis((untagged, phases) -> new OptimalFunctions(phases != Moments.Phases.FREE));
    }

    /** The BPGGSZ method on pairs of bins of equal width in the phase of A Abar*. */
    public static Basis equalPhaseBins(int pairs) {
        requireCount("bins", pairs, MAX_BINS);
        return new Basis(
                (untagged, phases) -> new BinFunctions(new EqualPhaseBinning(pairs), pairs, untagged, false),
                List.of(),
                true);
    }

    /** Equal-phase bins, deformed until their Q is greatest. */
    public static Basis optimisedBins(int pairs) {
        requireCount("bins", pairs, MAX_BINS);
        return new Basis(
                (untagged, phases) -> new BinFunctions(OptimisedBinning.of(pairs, untagged), pairs, untagged, false),
                List.of(),
                true);
    }

    /** The bins of a map, whose cells with s12 &lt; s13 hold bin numbers from 1. Bin -k is the mirror of bin k. */
    public static Basis mapBins(GridMap map) {
        if (map.values().anyMatch(bin -> bin == 0 || bin != Math.rint(bin))) {
            throw new IllegalArgumentException("a bin's number must be whole, and not 0");
        }
        int pairs = (int) map.values().map(Math::abs).max().orElseThrow();
        requireCount("a map's highest bin", pairs, MAX_BINS);
        return new Basis(
                (untagged, phases) -> new BinFunctions(Binning.of(map), pairs, untagged, true), List.of(map), true);
    }

    /** Poluektov's Fourier series in the phase (arXiv:1712.08326), split by the sign of U. */
    public static Basis fourier(int order) {
        requireCount("order", order, MAX_ORDER);
        return new Basis((untagged, phases) -> new FourierFunctions(order));
    }

    /** Your own functions. Each is split into its even and odd parts, and parts that vanish or depend on others are dropped. */
    public static Basis of(List<PlotFunction> functions) {
        requireCount("the number of functions", functions.size(), MAX_BINS);
        List<PlotFunction> copy = List.copyOf(functions);
        return new Basis((untagged, phases) -> new UserFunctions(copy, untagged));
    }

    boolean isOfBins() {
        return bins;
    }

    List<GridMap> maps() {
        return maps;
    }

    /** The density is the weights model's. */
    Functions functions(UntaggedDensity untagged, Moments.Phases phases) {
        return recipe.apply(untagged, phases);
    }

    private static void requireCount(String name, int count, int max) {
        if (count < 1 || count > max) {
            throw new IllegalArgumentException(name + " must be from 1 to " + max + ", not " + count);
        }
    }
}
