package org.gammatoys.runner.extract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.study.ModeParameter;

/**
 * What toys around one fit show. It holds only differences from the values that they were drawn at, so it is the same in a blind fit.
 *
 * @param figures for each parameter, its bias, sd and so on, by their names in summary.json
 * @param pulls for each of gamma, deltaB and rB, those of the toys that have one
 * @param residuals each toy's gamma, less the fitted one
 * @param middle the range of the middle 68% of those
 * @param pValue the share of the toys whose statistic is at least the data's; NaN if the two cannot be compared
 */
@SuppressWarnings("ArrayRecordComponent")
public record ToyCheck(
        int count,
        int failed,
        int atLimit,
        Map<String, Map<String, Double>> figures,
        Map<ModeParameter, double[]> pulls,
        double[] residuals,
        Optional<Interval> middle,
        Optional<Correction> correction,
        double[] statistics,
        double pValue,
        List<String> cautions) {
    /** How far the fit's gamma is taken to lie above the truth: most likely, and in 68% of toys. */
    public record Correction(double bias, Interval range) {}

    /** No toys could be made, for this reason. */
    public static ToyCheck none(String reason) {
        return new ToyCheck(
                0,
                0,
                0,
                Map.of(),
                Map.of(),
                new double[0],
                Optional.empty(),
                Optional.empty(),
                new double[0],
                Double.NaN,
                List.of(reason));
    }

    /** NaN if the toys do not give it. */
    public double figure(String parameter, String name) {
        return figures.getOrDefault(parameter, Map.of()).getOrDefault(name, Double.NaN);
    }

    /**
     * The fit's gamma less the toys' bias, with an interval. If 68% of the toys land from a to b above their truth, then so does the fit, and
     * the truth is from gamma - b to gamma - a. That takes no error from the fit.
     */
    public Map<String, Double> calibrated(Estimate estimate) {
        double gamma = estimate.get(Quantity.GAMMA);
        Map<String, Double> numbers = new LinkedHashMap<>();
        numbers.put(
                Quantity.GAMMA.key(), gamma - correction.map(Correction::bias).orElse(Double.NaN));
        numbers.put(
                Quantity.GAMMA_LOW.key(),
                gamma - correction.map(own -> own.range().high()).orElse(Double.NaN));
        numbers.put(
                Quantity.GAMMA_HIGH.key(),
                gamma - correction.map(own -> own.range().low()).orElse(Double.NaN));
        return numbers;
    }
}
