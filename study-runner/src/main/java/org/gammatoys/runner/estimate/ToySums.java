package org.gammatoys.runner.estimate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.expected.DecayMeans;
import org.gammatoys.extractor.internal.expected.ExpectedMeans;
import org.gammatoys.extractor.internal.expected.JointSums;
import org.gammatoys.extractor.internal.expected.SummaryFit;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.generator.ToyId;
import org.gammatoys.input.Words;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyPoint;

/** The toys of {@code sampling: sums} at one point: each large sample's means, for all estimators together. Threads may share it. */
public final class ToySums {
    private final List<JointEstimator> estimators;

    /** For each estimator, the fit of each of its decays. */
    private final List<List<SummaryFit>> fits = new ArrayList<>();

    /** Estimators share the sums of a decay unless their mass fits differ. */
    private final Map<Group, JointSums> groups = new HashMap<>();

    private record Group(String decay, Map<String, MassModel> masses) {
        static Group of(DecayFit fit) {
            return new Group(fit.decay().name(), fit.assumed().mass().byMode());
        }
    }

    public ToySums(StudyPoint point, List<JointEstimator> estimators, ExpectedData expected) {
        this.estimators = estimators;
        Map<Group, List<ExpectedMeans>> bases = new HashMap<>();
        for (JointEstimator estimator : estimators) {
            List<SummaryFit> own = new ArrayList<>();
            for (DecayFit decay : estimator.entry().decays()) {
                own.add(estimator
                        .asimovFits()
                        .get(own.size())
                        .flatMap(fit -> fit.ofSummaries(expected.of(decay)))
                        .orElseThrow());
                bases.computeIfAbsent(Group.of(decay), any -> new ArrayList<>())
                        .add(own.get(own.size() - 1).means());
            }
            fits.add(own);
        }
        estimators.stream()
                .flatMap(estimator -> estimator.entry().decays().stream())
                .forEach(fit -> groups.computeIfAbsent(
                        Group.of(fit),
                        group -> new JointSums(
                                requireNonNull(bases.get(group)),
                                expected.ofEveryMode(fit),
                                requireNonNull(point.yields().get(fit.channels().get(0)))
                                        .poisson())));
    }

    /** Refuses an estimator whose method needs events. */
    public static void requireSums(EstimatorEntry entry) {
        if (!entry.decays().stream().allMatch(fit -> fit.method() instanceof Moments)) {
            throw entry.where()
                    .error(
                            "estimators: " + Words.quote(entry.names().get(0))
                                    + " needs events, and 'sampling: sums' draws only the sums that 'method: moments' takes. Take it out, or use 'sampling: events'");
        }
    }

    /** Whether some estimator takes this sample, and it is too small for sums. */
    public boolean needsEvents(Channel channel, Sample sample) {
        return groups.entrySet().stream()
                .anyMatch(group -> group.getKey().decay.equals(channel.decay())
                        && group.getValue().needsEvents(channel.mode(), sample));
    }

    /** The estimators, each with this toy's sums in the place of the events that it lacks. */
    public List<JointEstimator> draw(ToyId id) {
        Map<Group, BiFunction<ExpectedMeans, List<String>, DecayMeans>> drawn = new HashMap<>();
        groups.forEach((group, sums) -> drawn.put(group, sums.draw(id.ofDecay(group.decay)::measurementSeed)));

        List<JointEstimator> given = new ArrayList<>();
        for (JointEstimator estimator : estimators) {
            List<Function<Map<Mode, Observation>, FitProblem>> problems = new ArrayList<>();
            for (DecayFit decay : estimator.entry().decays()) {
                SummaryFit fit = fits.get(given.size()).get(problems.size());
                DecayMeans means = requireNonNull(drawn.get(Group.of(decay))).apply(fit.means(), decay.modes());
                problems.add(observations -> fit.problem(observations, means));
            }
            given.add(estimator.withProblems(problems));
        }
        return given;
    }
}
