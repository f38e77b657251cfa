package org.gammatoys.runner.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Location;

/**
 * One entry under {@code estimators}.
 *
 * @param names one for each estimate that the method gives
 * @param modes those that it fits, in the study's order
 * @param decays likewise
 * @param constraints the other measurements that its fit takes in, as their files have them
 * @param statistic for a cumulative method without pooling, its statistic, since only like minima can be compared; otherwise empty
 * @param mayPickOrdering whether it has {@code pooling: lowest}
 * @param truthUses what the study's truth was used for, in words
 * @param refusal why it cannot be run. Stored toys of such a study can still be reported
 */
public record EstimatorEntry(
        List<String> names,
        List<String> modes,
        List<DecayFit> decays,
        List<Measurement> constraints,
        String statistic,
        boolean mayPickOrdering,
        SearchBox search,
        List<String> truthUses,
        Optional<InputException> refusal,
        Location where) {
    public List<Channel> channels() {
        return decays.stream().flatMap(fit -> fit.channels().stream()).toList();
    }

    /** The measured phases and the constraints, as their files have them. */
    public ExternalInputs inputs() {
        Map<String, Measurement> phases = new HashMap<>();
        decays.forEach(
                fit -> fit.measured().ifPresent(file -> phases.put(fit.decay().name(), file.values())));
        return new ExternalInputs(phases, constraints);
    }

    /** Prepares the method of one of its decays. */
    public Estimator prepare(DecayFit fit, Assumptions assumptions) {
        requireRunnable();
        try {
            return fit.method().prepare(assumptions);
        } catch (IllegalArgumentException e) {
            throw where.error("estimators" + fit.decay().in() + ": " + e.getMessage());
        }
    }

    public void requireRunnable() {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    /** The error for a method that cannot join several channels, and was given them. */
    public InputException tooManyChannels() {
        return tooManyChannels(
                where, modes, decays.stream().map(fit -> fit.decay().name()).toList());
    }

    public static InputException tooManyChannels(Location where, List<String> modes, List<String> decays) {
        return where.error("estimators.method: this method fits one mode of one decay; pick them, as in '"
                + (modes.size() > 1 ? "modes: [" + modes.get(0) + "]" : "")
                + (modes.size() > 1 && decays.size() > 1 ? ", " : "")
                + (decays.size() > 1 ? "decays: [" + decays.get(0) + "]" : "") + "'");
    }

    /** The error for a method that has no cost to add constraints to. */
    public static InputException takesNoConstraints(Location where) {
        return where.error(
                "estimators.constraints: this method minimises no chi-square or likelihood that they could be added to; use moments or likelihood");
    }

    public EstimatorEntry withDecays(List<DecayFit> others) {
        return new EstimatorEntry(
                names, modes, others, constraints, statistic, mayPickOrdering, search, truthUses, refusal, where);
    }
}
