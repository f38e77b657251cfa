package org.gammatoys.runner.measurement;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.input.InputException;

/** Finds two results that are taken as independent and come from the same data. */
public final class SharedData {
    /** Independent results agree so well this rarely. */
    private static final double TOO_GOOD = 1e-4;

    private static final int FEWEST_VALUES = 4;

    private static final String HARM = "count twice and make the errors too small. ";

    private SharedData() {}

    /**
     * Refuses results that share most of their data, and gives a warning for those that may share some.
     *
     * @param both names the two, as the subject of a sentence
     * @param cure starts with a capital
     */
    public static Optional<String> check(Measurement one, Measurement other, String both, String cure) {
        Optional<Fingerprint> own = Fingerprint.parse(one.fingerprint());
        Optional<Fingerprint> others = Fingerprint.parse(other.fingerprint());
        boolean known = own.isPresent() && others.isPresent();
        String ifSame = " If they are the same data, they " + HARM + cure + " in that case.";

        return switch (known ? own.get().overlap(others.get()) : Fingerprint.Overlap.NONE) {
            case MOST ->
                throw new InputException(both
                        + " come from the same B data, or largely so, which would " + HARM
                        + cure + ". If a file's values were replaced by those of other data, delete its '"
                        + Fingerprint.KEY + "'");
            case PART ->
                Optional.of(both + " share some of their B data, which " + HARM + cure
                        + ", or fit the shared data only once.");
            case TOTALS -> Optional.of(both + " have the same B totals in each half of the plot." + ifSame);
            case NONE ->
                !(known && own.get().bothOfEvents(others.get())) && agreeTooWell(one, other)
                        ? Optional.of(both + " agree far better than their errors allow." + ifSame)
                        : Optional.empty();
        };
    }

    /** Whether chi2 = sum (a - b)^2 / (sigma_a^2 + sigma_b^2), over the B observables that both have, is improbably low. */
    private static boolean agreeTooWell(Measurement one, Measurement other) {
        List<String> shared = one.names().stream()
                .filter(name -> other.names().contains(name) && !Observables.isCharm(name))
                .toList();
        double chiSquare = shared.stream()
                .mapToDouble(name ->
                        (one.value(name) - other.value(name)) / FastMath.hypot(one.error(name), other.error(name)))
                .map(pull -> pull * pull)
                .sum();
        return shared.size() >= FEWEST_VALUES && Warnings.pValue(chiSquare, shared.size()) > 1 - TOO_GOOD;
    }
}
