package org.gammatoys.generator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.mass.internal.MassModel;

/** Makes the pseudo-experiments of one set of conditions. It is immutable, and may be shared between threads. */
public final class ToyGenerator {
    private final AmplitudeModel model;
    private final Detector detector;
    private final boolean poisson;
    private final Map<Sample, Double> means;
    private final Map<Sample, Density> densities = new EnumMap<>(Sample.class);
    private final Density d0;
    private final List<MassModel.Component> components;
    private final List<MassSampler> masses;

    private ToyGenerator(Envelope envelope, TrueChannel channel) {
        model = envelope.model();
        detector = channel.detector();
        poisson = channel.isPoisson();
        means = channel.means();
        components = channel.mass().map(MassModel::components).orElse(List.of());
        masses = components.stream()
                .map(own -> new MassSampler(
                        own.shape(), channel.mass().orElseThrow().range()))
                .toList();
        d0 = new Density(envelope, Complex.ONE, Complex.ZERO, 1);
        means.keySet()
                .forEach(sample -> densities.put(sample, density(envelope, channel.truth(), channel.mixing(), sample)));
    }

    public static ToyGenerator of(Envelope envelope, Parameters truth, Yields yields, Detector detector) {
        return of(envelope, TrueChannel.of(envelope.model(), truth, yields, detector));
    }

    /** The envelope must be that of the channel's model. */
    public static ToyGenerator of(Envelope envelope, TrueChannel channel) {
        if (!envelope.model().equals(channel.model())) {
            throw new IllegalArgumentException("the envelope is that of another model");
        }
        return new ToyGenerator(envelope, channel);
    }

    /** What an infinite D sample tends to in this detector, as weighted integration nodes. */
    public static Events exactD(AmplitudeModel model, Detector detector) {
        return exactD(model, detector, List.of());
    }

    /** The same, with nodes that also respect the cells of these binnings. */
    public static Events exactD(AmplitudeModel model, Detector detector, List<GridMap> binnings) {
        return exactD(model, detector, binnings, Mixing.NONE);
    }

    /** The same, with D mixing. */
    public static Events exactD(AmplitudeModel model, Detector detector, List<GridMap> binnings, Mixing mixing) {
        return ExactD.of(model, detector, binnings, mixing);
    }

    public Toy generate(ToyId id) {
        return generate(id, "");
    }

    /** A toy whose B samples have the random numbers of this mode. The charm samples are the same for every mode. */
    public Toy generate(ToyId id, String mode) {
        Density.Counters counters = new Density.Counters();
        Map<Sample, Events> samples = new EnumMap<>(Sample.class);
        Events.Builder tags = new Events.Builder(0);
        means.forEach((sample, mean) -> {
            boolean fromB = sample.isB();
            Draw draw = new Draw(fromB ? id.ofMode(mode) : id, sample.label(), counters);
            int size = draw.size(mean);
            Source source = requireNonNull(densities.get(sample)).source(draw.stream(ToyId.Use.SIGNAL), counters);
            samples.put(
                    sample,
                    switch (sample) {
                        case B_PLUS, B_MINUS ->
                            masses.isEmpty()
                                    ? draw.withBackground(source, size, mean)
                                    : draw.withMasses(source, size, sample);
                        case D -> draw.plain(source, detector.dEfficiency(), size);
                        case CP_EVEN, CP_ODD -> draw.plain(source, detector.efficiency(), size);
                        case DD -> draw.pairs(source, size, tags);
                    });
        });
        return new Toy(new DataSet(samples, tags.build()), counters.overflows, counters.lostEvents);
    }

    private Density density(Envelope envelope, Parameters truth, Mixing mixing, Sample sample) {
        return switch (sample) {
            case B_PLUS -> new Density(envelope, mixing.moved(truth.zPlus()), Complex.ONE, 1);
            case B_MINUS -> new Density(envelope, Complex.ONE, mixing.moved(truth.zMinus()), 1);
            case CP_EVEN -> new Density(envelope, Complex.ONE, Complex.ONE, 1);
            case CP_ODD -> new Density(envelope, Complex.ONE, Complex.ONE.negate(), 1);
            case D -> mixing.isNone() ? d0 : new Density(envelope, Complex.ONE, mixing.lambda(), 1);
            case DD -> d0;
        };
    }

    /** One sample of one toy, on its way through the detector. */
    private final class Draw {
        private final ToyId id;
        private final String name;
        private final Density.Counters counters;
        private final UniformRandomProvider counts;

        Draw(ToyId id, String name, Density.Counters counters) {
            this.id = id;
            this.name = name;
            this.counters = counters;
            counts = id.stream(name, ToyId.Use.YIELD);
        }

        UniformRandomProvider stream(ToyId.Use use) {
            return id.stream(name, use);
        }

        int size(double mean) {
            return poisson && mean > 0 ? PoissonSampler.of(counts, mean).sample() : (int) Math.rint(mean);
        }

        Events plain(Source source, Efficiency efficiency, int size) {
            Events.Builder events = new Events.Builder(size);
            add(events, recorded(source, efficiency), size, 1);
            return events.build();
        }

        Events withBackground(Source signal, int size, double mean) {
            Background background = detector.background();
            if (background.fraction() == 0) {
                return plain(signal, detector.efficiency(), size);
            }
            int fakes = 0;
            for (int i = 0; i < size; i++) {
                fakes += counts.nextDouble() < background.fraction() ? 1 : 0;
            }
            int sideband = background.subtract()
                    ? PoissonSampler.of(counts, background.fraction() * mean).sample()
                    : 0;
            Events.Builder events = new Events.Builder(size + sideband);
            add(events, recorded(signal, detector.efficiency()), size - fakes, 1);
            add(events, new Draw(id, name + " background", counters).background(), fakes, 1);
            add(events, new Draw(id, name + " sideband", counters).background(), sideband, -1);
            return events.build();
        }

        /** The signal, and then each background. Each has its own random numbers, so that changing one leaves the others alone. */
        Events withMasses(Source signal, int size, Sample charge) {
            List<Draw> draws = components.stream()
                    .map(own -> own.equals(components.get(0))
                            ? this
                            : new Draw(id, name + " background " + own.name().toLowerCase(Locale.ROOT), counters))
                    .toList();
            int[] sizes = IntStream.range(0, draws.size())
                    .map(k -> k == 0 ? size : draws.get(k).size(TrueChannel.mean(components.get(k), means)))
                    .toArray();
            double[] drawn = new double[Arrays.stream(sizes).sum()];
            Events.Builder events = new Events.Builder(drawn.length);
            for (int k = 0; k < sizes.length; k++) {
                UniformRandomProvider random = draws.get(k).stream(ToyId.Use.MASS);
                for (int i = 0; i < sizes[k]; i++) {
                    drawn[events.size() + i] = masses.get(k).next(random);
                }
                add(
                        events,
                        k == 0
                                ? recorded(signal, detector.efficiency())
                                : draws.get(k).mixture(components.get(k).dalitz(), charge),
                        sizes[k],
                        1);
            }
            return events.build().withMasses(i -> drawn[i]);
        }

        private Source mixture(List<MassModel.Share> shares, Sample charge) {
            List<Source> sources = shares.stream()
                    .map(share -> new Draw(id, name + " " + share.kind(), counters).shape(share, charge))
                    .toList();
            DiscreteSampler picker = GuideTableDiscreteSampler.of(
                    stream(ToyId.Use.PAIRING),
                    shares.stream().mapToDouble(MassModel.Share::share).toArray());
            return point -> sources.get(picker.sample()).next(point);
        }

        private Source shape(MassModel.Share share, Sample charge) {
            UniformRandomProvider random = stream(ToyId.Use.SIGNAL);
            return switch (share.kind()) {
                case FLAT -> recorded(Source.flat(model.plot(), random), detector.efficiency());
                case D_MIX -> recorded(d0.source(random, counters).symmetrised(random), detector.efficiency());
                case FAVOURED ->
                    recorded(
                            charge == Sample.B_PLUS
                                    ? d0.source(random, counters).mirrored()
                                    : d0.source(random, counters),
                            detector.efficiency());
                case MAP ->
                    Source.flat(model.plot(), random).thinned(share.map().orElseThrow(), stream(ToyId.Use.EFFICIENCY));
            };
        }

        Events pairs(Source single, int size, Events.Builder tags) {
            Source mesons = recorded(
                    new PairSource(model.table(), single, detector.efficiency(), stream(ToyId.Use.PAIRING)),
                    Efficiency.UNIFORM);
            Events.Builder events = new Events.Builder(size);
            for (int i = 0; i < size; i++) {
                add(events, mesons, 1, 1);
                add(tags, mesons, 1, 1);
            }
            return events.build();
        }

        private Source background() {
            return shape(detector.background().share(), Sample.B_MINUS);
        }

        private Source recorded(Source source, Efficiency efficiency) {
            return source.thinned(efficiency, stream(ToyId.Use.EFFICIENCY))
                    .smeared(model.plot(), detector.resolution(), stream(ToyId.Use.RESOLUTION));
        }

        private static void add(Events.Builder events, Source source, int count, double weight) {
            double[] point = new double[2];
            for (int i = 0; i < count; i++) {
                source.next(point);
                events.add(point[0], point[1], weight);
            }
        }
    }
}
