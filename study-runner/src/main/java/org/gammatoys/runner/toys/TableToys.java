package org.gammatoys.runner.toys;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.expected.Multinomial;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.extract.TableEstimator;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyPoint;

/**
 * Toys that are tables of yields. They take their totals and any errors from one table, and their F_i, c_i and s_i from the fit to it. So
 * they need no amplitude model. It may be shared between threads.
 */
public final class TableToys {
    private final StudyPoint point;
    private final List<TableEstimator> estimators;
    private final List<BinYields> expected = new ArrayList<>();
    private final ExternalInputs.Truth truth;

    public TableToys(StudyPoint point, YieldTable table) {
        this.point = point;
        estimators = point.setup().entries().stream()
                .map(entry -> new TableEstimator(point.setup().modes(), entry))
                .toList();
        Map<String, Measurement> phases = new HashMap<>();
        for (TableEstimator estimator : estimators) {
            EstimatorEntry entry = estimator.entry();
            Estimate fitted = estimator
                    .fit(table.samples(), entry.inputs(), false)
                    .analysis()
                    .estimate();
            if (fitted.status() == Estimate.Status.FAILED) {
                throw entry.where()
                        .error("estimators: its fit to " + table.source().file() + " failed: " + fitted.reason());
            }
            for (DecayFit fit : entry.decays()) {
                phases.computeIfAbsent(fit.decay().name(), decay -> {
                    ToDoubleFunction<String> hadronic = name -> fitted.get(name + (decay.isEmpty() ? "" : "." + decay));
                    table.of(decay).forEach(sample -> expected.add(expected(sample, hadronic)));
                    List<String> names = Stream.of("c", "s")
                            .flatMap(stem ->
                                    IntStream.rangeClosed(1, table.pairs(decay)).mapToObj(bin -> stem + bin))
                            .toList();
                    return Measurement.exact(
                            decay, names, names.stream().mapToDouble(hadronic).toArray());
                });
            }
        }
        truth = new ExternalInputs.Truth(phases, point.truth(), point::truth);
    }

    /** N(i) is proportional to F_i + |z|^2 F_-i + 2 sqrt(F_i F_-i) (x c_i + y s_i), and for B+ that is N(-i). */
    private BinYields expected(BinYields like, ToDoubleFunction<String> hadronic) {
        Channel channel = point.setup().modes().read(like.channel());
        Complex z = like.sample() == Sample.D
                ? Complex.ZERO
                : like.sample() == Sample.B_PLUS
                        ? point.truth(channel.mode()).zPlus()
                        : point.truth(channel.mode()).zMinus();
        BRate rate = BRate.of(z.getReal(), z.getImaginary())
                .mixed(point.setup().decay(channel.decay()).mixing().lambda());
        Map<Integer, Double> yields = new TreeMap<>();
        for (int bin : like.yields().keySet()) {
            double own = hadronic.applyAsDouble("F" + bin);
            double mirror = hadronic.applyAsDouble("F" + -bin);
            double interference = rate.ofC() * hadronic.applyAsDouble("c" + Math.abs(bin))
                    + rate.ofS() * Integer.signum(bin) * hadronic.applyAsDouble("s" + Math.abs(bin));
            yields.put(
                    like.sample() == Sample.B_PLUS ? -bin : bin,
                    Math.max(
                            0,
                            (rate.constant() * (own + mirror) + rate.ofU() * (own - mirror)) / 2
                                    + Math.sqrt(own * mirror) * interference));
        }
        double luminosity = point.luminosity().b();
        double scale = luminosity
                * YieldTable.total(like)
                / yields.values().stream().mapToDouble(Double::doubleValue).sum();
        yields.replaceAll((bin, share) -> scale * share);
        Map<Integer, Double> errors = new HashMap<>(like.errors());
        errors.replaceAll((bin, error) -> error * Math.sqrt(luminosity));
        return new BinYields(like.channel(), like.sample(), yields, errors);
    }

    /** Each estimator's fit to one toy. */
    List<Estimate> run(ToyId id) {
        List<BinYields> drawn =
                expected.stream().map(sample -> drawn(sample, id)).toList();
        return estimators.stream()
                .map(estimator -> estimator
                        .fit(drawn, point.drawn(estimator.entry(), truth, id), false)
                        .analysis()
                        .estimate())
                .toList();
    }

    /** Poisson counts, or Gaussian yields where the table has errors. */
    private static BinYields drawn(BinYields mean, ToyId id) {
        UniformRandomProvider random = new SplitMix64(id.ofDecay(mean.channel().decay())
                .ofMode(mean.channel().mode())
                .measurementSeed("yields of " + mean.sample().label()));
        Map<Integer, Double> yields = new TreeMap<>(mean.yields());
        yields.replaceAll((bin, value) -> mean.errors().isEmpty()
                ? Multinomial.poisson(random, value)
                : value
                        + requireNonNull(mean.errors().get(bin))
                                * ZigguratSampler.NormalizedGaussian.of(random).sample());
        return new BinYields(mean.channel(), mean.sample(), yields, mean.errors());
    }

    /** The fit of the entry of this index to the expected yields, with its phases as they are measured or else exact. */
    public Estimate forecast(int index, boolean exactPhases) {
        TableEstimator estimator = estimators.get(index);
        ExternalInputs inputs = estimator
                .entry()
                .inputs()
                .withPhaseErrors(point.luminosity().ofPhaseErrors())
                .expected(truth);
        return estimator
                .fit(expected, exactPhases ? new ExternalInputs(truth.phases(), inputs.constraints()) : inputs, false)
                .analysis()
                .estimate();
    }
}
