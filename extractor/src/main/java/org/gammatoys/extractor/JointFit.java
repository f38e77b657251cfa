package org.gammatoys.extractor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.internal.gammafit.FitEstimator;
import org.gammatoys.extractor.internal.gammafit.JointSetup;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;

/**
 * One fit to several B modes in several D decays, which share gamma. It is immutable, and threads may share it.
 *
 * <p>The first mode's results are those of {@link Quantity}. A further mode M has {@code deltaB.M} and {@code rB.M}, each
 * also with Error, Low and High after it, and {@code xXi.M} and {@code yXi.M}, each also with Error. Those two are the parts
 * of xi, the ratio of its z+- to the first mode's.
 */
public final class JointFit {
    private final JointSetup<FitEstimator> setup;

    private JointFit(JointSetup<FitEstimator> setup) {
        this.setup = setup;
    }

    /** These modes, with {@link Bounds#WIDE}, and as yet no decay. */
    public static JointFit of(List<String> modes) {
        return new JointFit(JointSetup.of(modes));
    }

    /** Whether an estimator can join others, as those of the moments and of the likelihood can. */
    public static boolean takes(Estimator estimator) {
        return estimator instanceof FitEstimator;
    }

    /** Adds a decay, with an estimator that was prepared for its model. That estimator's own bounds are not used. */
    public JointFit withDecay(String decay, Estimator estimator) {
        if (!(estimator instanceof FitEstimator fit)) {
            throw new IllegalArgumentException("this method fits one mode of one decay");
        }
        return new JointFit(setup.withDecay(decay, fit));
    }

    /** Bounds a mode's deltaB and rB. The first mode's bounds also give those of gamma. */
    public JointFit withBounds(String mode, Bounds bounds) {
        return new JointFit(setup.withBounds(mode, bounds));
    }

    /**
     * Adds other measurements to the fit. They may hold the first mode's x+-, y+-, rCP, aCP, adsPlus and adsMinus, the rD and
     * deltaD that the last two need, and the xi of a further mode. An estimate's own x, y and xi are fitted without them.
     */
    public JointFit withConstraints(List<Measurement> measurements) {
        return new JointFit(setup.withConstraints(measurements));
    }

    /**
     * Fits the channels of its modes and decays that are among these; a decay need not have every mode. A decay's charm
     * samples and measured phases are those of its first channel. With two modes or more, it needs no D sample.
     */
    public Estimate estimate(Map<Channel, Observation> channels) {
        return setup.modes().estimate(() -> problem(channels));
    }

    /** The slower, fuller look that a single data set deserves. */
    public Analysis analyse(Map<Channel, Observation> channels) {
        return setup.modes().analyse(() -> problem(channels));
    }

    private FitProblem problem(Map<Channel, Observation> channels) {
        return setup.problem((decay, estimator) -> {
            Map<Mode, Observation> own = new LinkedHashMap<>();
            for (Mode mode : setup.modes().all()) {
                Optional.ofNullable(channels.get(new Channel(decay, mode.name())))
                        .ifPresent(observation -> own.put(mode, observation));
            }
            if (own.isEmpty()) {
                throw new FitFailure("there are no events of " + decay);
            }
            try {
                return estimator.problem().apply(own);
            } catch (FitFailure e) {
                throw setup.decays().size() > 1 ? new FitFailure(decay + ": " + e.getMessage()) : e;
            }
        });
    }
}
