package org.gammatoys.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.extract.ToyCheck;

/** What one estimator made of one toy or data set. It is immutable. */
public final class FitResult {
    private final String estimator;
    private final Estimate estimate;
    private final List<String> warnings;
    private final List<FitResult> branches;

    private final List<String> modeNumbers;
    private final boolean blind;
    private final Optional<ToyCheck> toys;

    /** Takes the names of the further modes' numbers, which a failed fit has too. */
    FitResult(
            String estimator,
            Estimate estimate,
            List<String> modeNumbers,
            List<String> warnings,
            List<FitResult> branches) {
        this(estimator, estimate, modeNumbers, warnings, branches, false, Optional.empty());
    }

    FitResult(
            String estimator,
            Estimate estimate,
            List<String> modeNumbers,
            List<String> warnings,
            List<FitResult> branches,
            boolean blind,
            Optional<ToyCheck> toys) {
        this.blind = blind;
        this.toys = toys;
        this.modeNumbers = modeNumbers;
        this.estimator = estimator;
        this.estimate = estimate;
        this.warnings = List.copyOf(warnings);
        this.branches = List.copyOf(branches);
    }

    /** The estimator's name in the study. */
    public String estimator() {
        return estimator;
    }

    /** "ok", "at-limit" or "failed". */
    public String status() {
        return estimate.status().key();
    }

    /** The ordering that won, with {@code pooling: lowest}; otherwise empty. */
    public String ordering() {
        return estimate.ordering();
    }

    /** Why the fit failed; otherwise empty. */
    public String reason() {
        return estimate.reason();
    }

    /**
     * A number by its name in toys.csv, such as "gamma", "gammaError", "rB.Dpi" or "pValue". It is NaN if the method does not give
     * it or the fit failed.
     *
     * @throws IllegalArgumentException if no number has this name
     */
    public double get(String name) {
        return Names.find("number", name, numbers());
    }

    /** Every number by its name. Later versions may add to them. */
    public Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Quantity quantity : Quantity.values()) {
            numbers.put(quantity.key(), estimate.get(quantity));
        }
        modeNumbers.forEach(name -> numbers.put(name, estimate.get(name)));
        return Collections.unmodifiableMap(numbers);
    }

    /** The reasons not to trust this fit: sentences for a data set, and for a toy the kinds that toys.csv lists. */
    public List<String> warnings() {
        return warnings;
    }

    /** The other solutions that the method cannot tell from this one, or only just. Toys keep none. */
    public List<FitResult> branches() {
        return branches;
    }

    /** Whether its values have hidden offsets. */
    public boolean isBlind() {
        return blind;
    }

    /** Empty unless {@link ToyStudy#withToysAroundFits} asked for them. */
    public Optional<ToysAroundFit> toys() {
        return toys.map(own -> new ToysAroundFit(own, estimate));
    }

    @Override
    public String toString() {
        boolean lacksFirstMode =
                estimate.status() != Estimate.Status.FAILED && Double.isNaN(estimate.get(Quantity.R_B));
        return estimator
                + (blind ? " (blind): " : ": ")
                + (lacksFirstMode ? status() + " gamma=" + estimate.get(Quantity.GAMMA) : estimate);
    }
}
