package org.gammatoys.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.mass.internal.MassModel;

/**
 * What the toys of one D decay hold on average. It keeps the latest integration nodes, which serve again where only the truth or the
 * yields change. It is for gammatoys' own forecasts, and gives types that may change.
 */
public final class ExpectedSamples {
    private static final List<BRate> FACTORS =
            List.of(new BRate(1, 0, 0, 0), new BRate(0, 1, 0, 0), new BRate(0, 0, 1, 0), new BRate(0, 0, 0, 1));

    private Optional<RecordedDensities> latest = Optional.empty();

    /** The events of one component: a sum of shapes, each with its share of them. */
    private record Part(double events, Map<TrueShape, Double> shares, ExpectedSample.Weights weights) {
        Part(double events, TrueShape shape, ExpectedSample.Weights weights) {
            this(events, Map.of(shape, 1.0), weights);
        }
    }

    /** Takes the decay's channels by their modes. They differ neither in model nor in efficiency, and the first has the charm samples. */
    public synchronized ExpectedDecay of(Map<String, TrueChannel> modes) {
        TrueChannel first = modes.values().iterator().next();
        Map<String, Map<Sample, List<Part>>> parts = new LinkedHashMap<>();
        modes.forEach((mode, channel) -> {
            parts.put(mode, new EnumMap<>(Sample.class));
            Map<Sample, Double> means = channel.means();
            means.keySet()
                    .forEach(sample -> requireNonNull(parts.get(mode)).put(sample, parts(channel, sample, means)));
        });

        Efficiency efficiency = first.detector().efficiency();
        Stream<TrueShape> others = parts.values().stream()
                .flatMap(own -> own.values().stream())
                .flatMap(List::stream)
                .flatMap(part -> part.shares.keySet().stream())
                .filter(shape -> !isOfFactors(shape, efficiency));
        RecordedDensities.Recipe recipe = new RecordedDensities.Recipe(
                first.model(),
                first.detector().resolution(),
                Stream.concat(FACTORS.stream().map(rate -> TrueShape.of(rate, efficiency)), others)
                        .distinct()
                        .toList());
        RecordedDensities shapes =
                latest.filter(known -> known.recipe().equals(recipe)).orElseGet(() -> new RecordedDensities(recipe));
        latest = Optional.of(shapes);

        Map<String, Map<Sample, ExpectedSample>> b = new LinkedHashMap<>();
        Map<Sample, ExpectedSample> charm = new EnumMap<>(Sample.class);
        parts.forEach((mode, samples) -> {
            Map<Sample, ExpectedSample> charges = b.computeIfAbsent(mode, any -> new EnumMap<>(Sample.class));
            samples.forEach((sample, own) -> (sample.isB() ? charges : charm)
                    .put(
                            sample,
                            new ExpectedSample(own.stream()
                                    .map(part -> component(part, shapes))
                                    .toList())));
        });
        return new ExpectedDecay(shapes, b, charm);
    }

    private static List<Part> parts(TrueChannel channel, Sample sample, Map<Sample, Double> means) {
        double mean = requireNonNull(means.get(sample));
        Detector detector = channel.detector();
        TrueShape signal =
                TrueShape.of(channel.rate(sample), sample == Sample.D ? detector.dEfficiency() : detector.efficiency());
        double fakes = sample.isB() ? detector.background().fraction() * mean : 0;
        List<Part> parts = new ArrayList<>(List.of(new Part(mean - fakes, signal, ExpectedSample.Weights.ONE)));
        if (fakes > 0) {
            TrueShape shape = shape(detector.background().share(), sample, detector);
            parts.add(new Part(fakes, shape, ExpectedSample.Weights.ONE));
            if (detector.background().subtract()) {
                parts.add(new Part(fakes, shape, ExpectedSample.Weights.MINUS_ONE));
            }
        }
        for (MassModel.Component background : channel.mass()
                .filter(any -> sample.isB())
                .map(MassModel::backgrounds)
                .orElse(List.of())) {
            Map<TrueShape, Double> shares = new LinkedHashMap<>();
            background
                    .dalitz()
                    .forEach(share -> shares.merge(shape(share, sample, detector), share.share(), Double::sum));
            parts.add(new Part(TrueChannel.mean(background, means), shares, ExpectedSample.Weights.ONE));
        }
        return parts;
    }

    private static TrueShape shape(MassModel.Share share, Sample charge, Detector detector) {
        return switch (share.kind()) {
            case FLAT -> new TrueShape(Optional.empty(), detector.efficiency(), true);
            case D_MIX -> TrueShape.of(FACTORS.get(0), detector.efficiency());
            case FAVOURED ->
                TrueShape.of(
                        charge == Sample.B_PLUS ? BRate.of(0, 0).mirrored() : BRate.of(0, 0), detector.efficiency());
            case MAP -> new TrueShape(Optional.empty(), share.map().orElseThrow(), false);
        };
    }

    private static boolean isOfFactors(TrueShape shape, Efficiency efficiency) {
        return shape.rate().isPresent() && shape.efficiency().equals(efficiency);
    }

    private static ExpectedSample.Component component(Part part, RecordedDensities shapes) {
        List<TrueShape> known = shapes.recipe().shapes();
        double[] integrals = shapes.on(List.of(), false).shapes().stream()
                .mapToDouble(RecordedShapes.Shape::integral)
                .toArray();
        double[] density = new double[known.size()];
        part.shares.forEach((shape, share) -> {
            double[] own = new double[density.length];
            if (isOfFactors(shape, known.get(0).efficiency())) {
                BRate rate = shape.rate().orElseThrow();
                System.arraycopy(
                        new double[] {rate.constant(), rate.ofC(), rate.ofS(), rate.ofU()}, 0, own, 0, FACTORS.size());
            } else {
                own[known.indexOf(shape)] = 1;
            }
            double integral = MathArrays.linearCombination(own, integrals);
            if (!(integral > 0)) {
                throw new IllegalArgumentException(
                        "with this model and efficiency, a sample that was asked for has no events");
            }
            Arrays.setAll(density, k -> density[k] + share * own[k] / integral);
        });
        return new ExpectedSample.Component(part.events, density, part.weights);
    }
}
