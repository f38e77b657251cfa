package org.gammatoys.api;

import java.util.List;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.runner.extract.ToyCheck;

/** What toys at one estimator's fitted values show. It is immutable. */
public final class ToysAroundFit {
    private final ToyCheck toys;
    private final Estimate estimate;

    ToysAroundFit(ToyCheck toys, Estimate estimate) {
        this.toys = toys;
        this.estimate = estimate;
    }

    /** How many toys there are, with those that failed. If there are none, the cautions say why. */
    public int count() {
        return toys.count();
    }

    /**
     * A figure of a parameter, by their names in estimates.json, such as "gamma" and "pullWidth".
     *
     * @throws IllegalArgumentException if either name is unknown
     */
    public double get(String parameter, String figure) {
        return Names.find("figure", figure, Names.find("parameter", parameter, toys.figures()));
    }

    /**
     * The calibrated "gamma", or an end of its 68% interval, "gammaLow" or "gammaHigh". In a blind fit they have gamma's offset.
     *
     * @throws IllegalArgumentException for any other name
     */
    public double calibrated(String name) {
        return Names.find("number", name, toys.calibrated(estimate));
    }

    /** The share of the toys whose statistic is at least the data's; NaN if the two cannot be compared. */
    public double pValue() {
        return toys.pValue();
    }

    /** How the toys differ from the data, and what they find wrong. */
    public List<String> cautions() {
        return List.copyOf(toys.cautions());
    }
}
