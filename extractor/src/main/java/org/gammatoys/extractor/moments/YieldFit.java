package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.gammafit.JointSetup;

/**
 * The experiments' fit to binned yields, which needs no model. It is immutable. With z+- = x+- + i y+-,
 *
 * <pre>
 * N-(i)  = h- [F_i + |z-|^2 F_-i + 2 sqrt(F_i F_-i) (x- c_i + y- s_i)]
 * N+(-i) = h+ [F_i + |z+|^2 F_-i + 2 sqrt(F_i F_-i) (x+ c_i + y+ s_i)]
 * </pre>
 *
 * Each sample has its own h, and each decay its own F_i, which takes two modes or a D sample. Counts enter by their Poisson
 * deviance, and yields with errors by a chi-square. The results are named as those of a {@code JointFit} are.
 * A decay named KSKK adds {@code F1.KSKK}, {@code F-1.KSKK}, {@code c1.KSKK}, {@code s1.KSKK} and so on, each also with Error after it.
 */
public final class YieldFit {
    private final JointSetup<Decay> setup;

    /**
     * A fit's outcome.
     *
     * @param fitted the yields at the minimum, without errors, for each sample that was used; none if the fit failed
     */
    public record Result(Analysis analysis, List<BinYields> fitted) {}

    private record Decay(Measurement phases, Mixing mixing) {}

    private YieldFit(JointSetup<Decay> setup) {
        this.setup = setup;
    }

    /** These modes, with {@link Bounds#WIDE}, and as yet no decay. */
    public static YieldFit of(List<String> modes) {
        return new YieldFit(JointSetup.of(modes));
    }

    /** Adds a decay, with its c1 to cN and s1 to sN. Exact ones are held fixed. */
    public YieldFit withDecay(String decay, Measurement phases) {
        return withDecay(decay, phases, Mixing.NONE);
    }

    /** The same, for a fit that allows for D mixing. */
    public YieldFit withDecay(String decay, Measurement phases, Mixing mixing) {
        return new YieldFit(setup.withDecay(decay, new Decay(phases, mixing)));
    }

    /** Bounds a mode's deltaB and rB. The first mode's bounds also give those of gamma. */
    public YieldFit withBounds(String mode, Bounds bounds) {
        return new YieldFit(setup.withBounds(mode, bounds));
    }

    /** Adds other measurements to the fit, as {@link org.gammatoys.extractor.JointFit#withConstraints} does. */
    public YieldFit withConstraints(List<Measurement> measurements) {
        return new YieldFit(setup.withConstraints(measurements));
    }

    /** Samples of other modes and decays are left out. It refuses phases with another number of bins than their yields have. */
    public Result fit(List<BinYields> samples) {
        return fit(samples, false);
    }

    /** The same, with the profile and the map of the {@link Analysis} filled in, which takes much longer. */
    public Result analyse(List<BinYields> samples) {
        return fit(samples, true);
    }

    private Result fit(List<BinYields> samples, boolean withMap) {
        Map<String, YieldSummaries> parts = new LinkedHashMap<>();
        List<BinYields> fitted = new ArrayList<>();
        Map<String, Double> hadronic = new HashMap<>();
        Analysis analysis = setup.modes()
                .analyse(
                        () -> setup.problem((decay, told) -> parts.computeIfAbsent(
                                        decay,
                                        name -> new YieldSummaries(
                                                name, setup.modes(), told.phases, told.mixing, samples))
                                .problem()),
                        withMap,
                        solution -> parts.forEach((decay, part) -> {
                            fitted.addAll(part.fitted(solution.in(decay)));
                            hadronic.putAll(part.hadronic(solution.in(decay), decay.isEmpty() ? "" : "." + decay));
                        }));
        if (analysis.estimate().status() == Estimate.Status.FAILED) {
            return new Result(analysis, List.of());
        }
        Estimate estimate = analysis.estimate();
        for (Map.Entry<String, Double> number : hadronic.entrySet()) {
            estimate = estimate.with(number.getKey(), number.getValue());
        }
        return new Result(
                new Analysis(estimate, analysis.branches(), analysis.profile(), analysis.map()), List.copyOf(fitted));
    }
}
