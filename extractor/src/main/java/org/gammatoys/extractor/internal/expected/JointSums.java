package org.gammatoys.extractor.internal.expected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.kinematics.GridMap;

/**
 * Draws the means of several bases in one decay's samples, correlated as if they came from the same events. Unweighted events are counted
 * in bins exactly. All other means are Gaussian, given those counts. Threads may share it.
 */
public final class JointSums {
    /** With fewer events the rare ones that sharp functions depend on are too few for Gaussian sums, and events are cheap anyway. */
    private static final double LEAST_FOR_GAUSSIAN = 5000;

    private static final double LEAST_FOR_COUNTS = 200;

    /** Those of bins come first. */
    private final List<ExpectedMeans> bases;

    private final List<ExpectedMeans> binned;

    private final boolean poisson;
    private final List<DecayMeans> expected;
    private final Supplier<double[][][]> products;
    private final Supplier<CommonBins> bins;
    private final Map<Key, Sampler> samplers = new LinkedHashMap<>();

    /** A charm sample's mode is the first. */
    private record Key(String mode, Sample sample) {}

    /** Gives the means of each basis that takes the sample. */
    private interface Sampler {
        Map<ExpectedMeans, SampleMeans> draw(UniformRandomProvider random);
    }

    /** The samples' sizes are Poisson means, or else exact. */
    public JointSums(List<ExpectedMeans> all, ExpectedDecay data, boolean poisson) {

        this.poisson = poisson;
        bases = all.stream()
                .distinct()
                .sorted(Comparator.comparing(
                        basis -> !basis.projector().functions().areBins()))
                .toList();
        binned = bases.stream()
                .filter(basis -> basis.projector().functions().areBins())
                .toList();
        expected = bases.stream().map(basis -> basis.of(data)).toList();
        List<GridMap> maps = bases.stream()
                .flatMap(basis -> basis.maps().stream())
                .distinct()
                .toList();
        products = Lazy.of(() -> ShapeIntegrals.second(bases, data.shapes().on(maps, false)));
        bins = Lazy.of(() -> new CommonBins(
                binned,
                data.shapes()
                        .on(
                                maps,
                                binned.stream()
                                        .anyMatch(basis ->
                                                basis.projector().functions().hasSteps()))));

        List<String> modes = List.copyOf(data.b().keySet());
        data.b().forEach((mode, charges) -> {
            // The charges go together, since a mass fit takes both.
            if (charges.values().stream().allMatch(this::isLarge)) {
                charges.forEach((charge, sample) ->
                        samplers.put(new Key(mode, charge), ofSingles(modes.indexOf(mode), charge, sample)));
            }
        });
        boolean tagged = bases.stream().anyMatch(basis -> basis.pairs().isPresent());
        data.charm().forEach((kind, sample) -> {
            Key key = new Key(modes.get(0), kind);
            if (kind != Sample.D && !tagged) {
                samplers.put(key, random -> Map.of());
            } else if (kind == Sample.DD ? sample.size() >= LEAST_FOR_GAUSSIAN : isLarge(sample)) {
                samplers.put(key, kind == Sample.DD ? ofPairs(sample) : ofSingles(0, kind, sample));
            }
        });
    }

    private boolean isLarge(ExpectedSample sample) {
        return sample.size() >= (binned.equals(bases) && !sample.isWeighted() ? LEAST_FOR_COUNTS : LEAST_FOR_GAUSSIAN);
    }

    /** Whether a sample is too small for sums, so that its events must be drawn. */
    public boolean needsEvents(String mode, Sample sample) {
        return !samplers.containsKey(new Key(mode, sample));
    }

    /** For each basis, its means in the modes that are asked for. The seeds take a name for each sample. */
    public BiFunction<ExpectedMeans, List<String>, DecayMeans> draw(ToLongFunction<String> seeds) {
        Map<Key, Map<ExpectedMeans, SampleMeans>> drawn = new HashMap<>();
        samplers.forEach((key, sampler) -> drawn.put(
                key,
                sampler.draw(new SplitMix64(
                        seeds.applyAsLong("sums of " + key.sample.label() + (key.sample.isB() ? key.mode : ""))))));
        return (basis, modes) -> new DecayMeans(
                modes.stream()
                        .map(mode -> pick(drawn, basis, key -> key.sample.isB() && key.mode.equals(mode)))
                        .toList(),
                pick(drawn, basis, key -> !key.sample.isB()));
    }

    private static Map<Sample, SampleMeans> pick(
            Map<Key, Map<ExpectedMeans, SampleMeans>> drawn, ExpectedMeans basis, Predicate<Key> wanted) {
        Map<Sample, SampleMeans> picked = new EnumMap<>(Sample.class);
        drawn.forEach((key, means) -> Optional.ofNullable(means.get(basis))
                .filter(any -> wanted.test(key))
                .ifPresent(own -> picked.put(key.sample, own)));
        return picked;
    }

    private Sampler ofSingles(int mode, Sample kind, ExpectedSample sample) {
        double[] signs = ShapeIntegrals.signs(bases, kind == Sample.B_PLUS);
        if (binned.isEmpty() || sample.isWeighted()) {
            Gaussian gaussian = new Gaussian(ShapeIntegrals.covariance(products.get(), sample, signs));
            return random -> shifted(mode, kind, sample.size(), gaussian.draw(random, new double[0]), new double[0]);
        }

        double[] shares = bins.get().shares(sample);
        double[] centre = bins.get().means(shares, signs);
        Gaussian gaussian = new Gaussian(
                binned.equals(bases)
                        ? Matrices.square(centre.length)
                        : ShapeIntegrals.covariance(products.get(), sample, signs));
        return random -> {
            double size = poisson ? Multinomial.poisson(random, sample.size()) : Math.rint(sample.size());
            double[] counted = bins.get().means(Multinomial.counts(random, size, shares), signs);
            return shifted(mode, kind, size, gaussian.draw(random, MathArrays.ebeSubtract(counted, centre)), counted);
        };
    }

    private Sampler ofPairs(ExpectedSample sample) {
        int functions =
                bases.stream().mapToInt(basis -> basis.projector().size()).sum();
        List<PairProducts> parts = new ArrayList<>();
        int start = 0;
        for (ExpectedMeans basis : bases) {
            if (basis.pairs().isPresent()) {
                parts.add(basis.pairs().get().among(start, functions));
            }
            start += basis.projector().size();
        }
        Gaussian gaussian = new Gaussian(
                Matrices.scaled(1 / sample.size(), PairProducts.joined(parts).covariance(products.get())));
        return random -> shifted(0, Sample.DD, sample.size(), gaussian.draw(random, new double[0]), new double[0]);
    }

    /** Each basis's expected means plus its part of the deviations, or its part of the means that were counted. */
    private Map<ExpectedMeans, SampleMeans> shifted(
            int mode, Sample kind, double size, double[] deviations, double[] counted) {
        Map<ExpectedMeans, SampleMeans> all = new HashMap<>();
        int from = 0;
        for (int b = 0; b < bases.size(); b++) {
            Optional<SampleMeans> own = expected.get(b).find(mode, kind);
            if (own.isPresent()) {
                int to = from + own.get().means().length;
                all.put(
                        bases.get(b),
                        own.get()
                                .with(
                                        size,
                                        from < counted.length
                                                ? Arrays.copyOfRange(counted, from, to)
                                                : MathArrays.ebeAdd(
                                                        own.get().means(), Arrays.copyOfRange(deviations, from, to))));
                from = to;
            }
        }
        return all;
    }
}
