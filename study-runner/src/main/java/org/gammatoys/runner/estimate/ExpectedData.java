package org.gammatoys.runner.estimate;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.expected.AsimovFit;
import org.gammatoys.extractor.internal.mass.ExpectedWeights;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.generator.ExpectedSamples;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** The data that one point of a study has on average, and each estimator's fit of them. Threads may share it. */
public final class ExpectedData {
    /** The largest sample of a method that needs events has this many, spread evenly over its density. */
    private static final int EVEN_EVENTS = 300_000;

    private final StudyPoint point;
    private final Map<String, Supplier<ExpectedDecay>> decays = new LinkedHashMap<>();
    private final Map<List<?>, Weighted> weighted = new ConcurrentHashMap<>();

    /** Takes, for each decay by its name, what keeps its integration nodes from one point to the next. */
    public ExpectedData(Study study, StudyPoint point, Function<String, ExpectedSamples> sources) {
        this.point = point;
        for (Decay decay : point.setup().decays()) {
            ExpectedSamples source = sources.apply(decay.name());
            decays.put(decay.name(), Lazy.of(() -> {
                try {
                    return source.of(point.channels(decay.name()));
                } catch (IllegalArgumentException e) {
                    throw study.where().error("events" + decay.in() + ": " + e.getMessage());
                }
            }));
        }
    }

    /** The integrals, as work that can be done beside other work. */
    public List<Runnable> preparation() {
        return decays.values().stream().map(Lazy::ahead).toList();
    }

    private ExpectedDecay of(String decay) {
        return requireNonNull(decays.get(decay)).get();
    }

    /** The estimator must be of {@code moments}, or a plain likelihood. */
    public Estimate fit(JointEstimator estimator) {
        return fit(estimator, AsimovFit::expecting);
    }

    /** The same with exact strong phases, unless it takes them as exact anyway. */
    public Optional<Estimate> fitWithExactPhases(JointEstimator estimator) {
        boolean exact = estimator.entry().decays().stream()
                .allMatch(fit -> fit.measured().isEmpty()
                        && !(fit.method() instanceof Moments moments && moments.phases() != Moments.Phases.KNOWN));
        return exact
                ? Optional.empty()
                : Optional.of(
                        fit(estimator, (fit, data) -> fit.withExactPhases(data).orElseGet(() -> fit.expecting(data))));
    }

    private Estimate fit(
            JointEstimator estimator,
            BiFunction<AsimovFit, ExpectedDecay, Function<Map<Mode, Observation>, FitProblem>> problem) {
        List<DecayFit> fits = estimator.entry().decays();
        JointEstimator expecting = estimator.withProblems(IntStream.range(0, fits.size())
                .mapToObj(k -> problem.apply(estimator.asimovFits().get(k).orElseThrow(), of(fits.get(k))))
                .toList());
        return estimate(expecting, any -> new DataSet(Map.of(), Events.NONE)).get(0);
    }

    /** For a method of one channel that needs events. They have no noise, so its estimates show its bias, and its errors mean nothing. */
    public List<Estimate> fitEvenEvents(JointEstimator estimator) {
        ExpectedDecay data = of(estimator.entry().decays().get(0));
        Map<Sample, ExpectedSample> samples =
                new EnumMap<>(data.b().values().iterator().next());
        Optional.ofNullable(data.charm().get(Sample.D)).ifPresent(d -> samples.put(Sample.D, d));
        double scale = EVEN_EVENTS
                / samples.values().stream()
                        .mapToDouble(sample -> sample.sum(ExpectedSample.Weights::mean))
                        .max()
                        .orElseThrow();

        RecordedShapes.OnNodes nodes = data.shapes().on(List.of(), true);
        Map<Sample, Events> events = new EnumMap<>(Sample.class);
        samples.forEach((kind, sample) -> events.put(
                kind, evenly(nodes.nodes(), nodes.weights(sample.density(ExpectedSample.Weights::mean)), scale)));
        return estimate(estimator, any -> new DataSet(events, Events.NONE));
    }

    private static Events evenly(Events nodes, double[] weights, double scale) {
        Events.Builder events = new Events.Builder(0);
        // The two halves of the plot are gone through in turn, so that neither takes the other's remainders.
        double due = 0.5;
        for (int half = 0; half < 2; half++) {
            for (int i = half; i < weights.length; i += 2) {
                for (due += scale * weights[i]; due >= 1; due--) {
                    events.add(nodes.s12(i), nodes.s13(i));
                }
            }
        }
        return events.build();
    }

    /** The samples that a fit takes. */
    public ExpectedDecay of(DecayFit fit) {
        return ofEveryMode(fit).only(fit.modes());
    }

    /** Those of its decay, with the sWeights of its mass models. */
    ExpectedDecay ofEveryMode(DecayFit fit) {
        return weighted(fit).data;
    }

    /** What is wrong with its expected mass fits. */
    public List<Warning> massWarnings(DecayFit fit) {
        return fit.modes().stream()
                .flatMap(mode -> weighted(fit).warnings.getOrDefault(mode, List.of()).stream())
                .toList();
    }

    private record Weighted(ExpectedDecay data, Map<String, List<Warning>> warnings) {}

    private Weighted weighted(DecayFit fit) {
        return weighted.computeIfAbsent(
                List.of(fit.decay().name(), fit.assumed().mass().byMode()), key -> {
                    ExpectedDecay recorded = of(fit.decay().name());
                    Map<String, List<Warning>> warnings = new HashMap<>();
                    Map<String, Map<Sample, ExpectedSample>> b = new LinkedHashMap<>(recorded.b());
                    b.replaceAll((mode, charges) -> fit.assumed()
                            .mass()
                            .of(mode)
                            .map(told -> {
                                String place = (point.setup().modes().named() ? " of " + mode : "")
                                        + fit.decay().in();
                                try {
                                    return ExpectedWeights.of(
                                            charges,
                                            fit.decay().mass().of(mode).orElseThrow(),
                                            told,
                                            found -> warnings.put(mode, found.warnings(place)));
                                } catch (FitFailure e) {
                                    throw fit.assumed()
                                            .mass()
                                            .layers()
                                            .get(0)
                                            .where()
                                            .error("mass: with the expected masses" + place + ", " + e.getMessage());
                                }
                            })
                            .orElse(charges));
                    return new Weighted(new ExpectedDecay(recorded.shapes(), b, recorded.charm()), warnings);
                });
    }

    /** The functions that an estimator averages in one of its decays, if it is of {@code moments}. */
    public Optional<Projector> projector(JointEstimator estimator, DecayFit fit) {
        return estimator
                .asimovFits()
                .get(estimator.entry().decays().indexOf(fit))
                .flatMap(own -> own.ofSummaries(of(fit)))
                .map(own -> own.means().projector());
    }

    private List<Estimate> estimate(JointEstimator estimator, Function<Channel, DataSet> data) {
        Map<Channel, Observation> channels = new LinkedHashMap<>();
        estimator
                .entry()
                .channels()
                .forEach(channel -> channels.put(channel, Observation.of(data.apply(channel), 0, 0)));
        return estimator.estimate(
                new Observations(point.setup().modes(), channels),
                estimator
                        .entry()
                        .inputs()
                        .withPhaseErrors(point.luminosity().ofPhaseErrors())
                        .expected(estimator.truth(point)));
    }
}
