package org.gammatoys.runner.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.generator.Background;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.study.Assumed;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;

/**
 * Prepares the estimators of one point of a study after another. What the next point has in common with the last, as in a scan of the
 * truth or the yields, is not worked out again.
 */
public final class Preparations {
    private final Map<AmplitudeModel, Assumptions> shared = new HashMap<>();
    private final Map<ExactD, Supplier<Events>> exact = new HashMap<>();
    private final Map<Key, Supplier<Prepared>> methods = new HashMap<>();

    /** An exact D sample stands for data, so it comes from the true model and detector. */
    private record ExactD(
            AmplitudeModel model, Efficiency efficiency, double resolution, Mixing mixing, List<GridMap> binnings) {
        static Optional<ExactD> of(DecayFit fit) {
            Decay decay = fit.decay();
            return Optional.of(new ExactD(
                            decay.model(),
                            decay.detector().dEfficiency(),
                            decay.detector().resolution(),
                            decay.mixing(),
                            fit.binnings()))
                    .filter(any -> decay.exactD() && fit.usesMirror());
        }

        Events events() {
            return ToyGenerator.exactD(
                    model, new Detector(efficiency, efficiency, resolution, Background.NONE, 0), binnings, mixing);
        }
    }

    /** Measured phases are drawn around the true ones, so those have the true model and efficiency too. */
    private record Key(
            Method method,
            AmplitudeModel model,
            Efficiency efficiency,
            Mixing mixing,
            Optional<ExactD> exactD,
            List<?> ofPhases) {
        static Key of(DecayFit fit) {
            Assumed told = fit.assumed();
            return new Key(
                    fit.method(),
                    told.model(),
                    told.efficiency(),
                    told.mixing(),
                    ExactD.of(fit),
                    fit.measured().isPresent()
                            ? List.of(
                                    fit.decay().model(), fit.decay().detector().efficiency())
                            : List.of());
        }
    }

    /** One decay's estimator, and if its phases are measured, the true ones in its bins. */
    record Prepared(Estimator estimator, Supplier<Optional<Measurement>> truePhases) {}

    /** Prepares every entry, on this thread. */
    public static List<JointEstimator> of(Setup setup) {
        return new Preparations().of(setup, 1, List.of());
    }

    /** Prepares each entry for each of its decays, side by side with some other work. */
    public List<JointEstimator> of(Setup setup, int threads, List<Runnable> beside) {
        List<Key> wanted = setup.entries().stream()
                .flatMap(entry -> entry.decays().stream())
                .map(Key::of)
                .toList();
        methods.keySet().retainAll(wanted);
        exact.keySet()
                .retainAll(wanted.stream().flatMap(key -> key.exactD.stream()).toList());
        shared.keySet().retainAll(wanted.stream().map(Key::model).toList());

        List<List<Supplier<Prepared>>> entries = setup.entries().stream()
                .map(entry ->
                        entry.decays().stream().map(fit -> prepare(entry, fit)).toList())
                .toList();
        Parallel.run(
                Stream.concat(
                                beside.stream(),
                                entries.stream()
                                        .flatMap(List::stream)
                                        .distinct()
                                        .map(Lazy::ahead))
                        .toList(),
                Parallel.forBulkyTasks(threads));
        return IntStream.range(0, entries.size())
                .mapToObj(k -> new JointEstimator(
                        setup.modes(),
                        setup.entries().get(k),
                        entries.get(k).stream().map(Supplier::get).toList()))
                .toList();
    }

    private Supplier<Prepared> prepare(EstimatorEntry entry, DecayFit fit) {
        entry.requireRunnable();
        return methods.computeIfAbsent(Key.of(fit), key -> {
            Assumptions plain = shared.computeIfAbsent(key.model, Assumptions::of)
                    .withEfficiency(key.efficiency)
                    .withMixing(key.mixing);
            Optional<Supplier<Events>> exactD =
                    key.exactD.map(own -> exact.computeIfAbsent(own, any -> Lazy.of(own::events)));
            return Lazy.of(() -> {
                Assumptions told =
                        exactD.map(nodes -> plain.withExactD(nodes.get())).orElse(plain);
                return new Prepared(entry.prepare(fit, told), Lazy.of(() -> truePhases(fit, told)));
            });
        });
    }

    private static Optional<Measurement> truePhases(DecayFit fit, Assumptions told) {
        return fit.measured().isPresent() && fit.method() instanceof Moments moments
                ? Optional.of(moments.binPhases(
                        told, fit.decay().model(), fit.decay().detector().efficiency()))
                : Optional.empty();
    }
}
