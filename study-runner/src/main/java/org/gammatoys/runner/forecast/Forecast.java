package org.gammatoys.runner.forecast;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** What each estimator is expected to give, at some of a study's points. The nominal ones come first, in the order of the scan. */
public record Forecast(Study study, List<Point> points) {
    public record Point(StudyPoint point, List<Expected> estimators) {}

    /**
     * One estimator's forecast.
     *
     * @param parameters those that the estimator fits
     * @param cautions why these may not be what toys would give
     */
    public record Expected(String name, Map<ModeParameter, Figures> parameters, List<String> cautions) {
        public Figures of(ModeParameter parameter) {
            return parameters.getOrDefault(parameter, Figures.NONE);
        }
    }

    /**
     * One parameter's figures. NaN stands for one that cannot be had.
     *
     * @param error half the 68% interval
     * @param bias the distance from the truth, which does not shrink with more data
     * @param shift a variation's change from the nominal point
     * @param charmError the part of the error, in quadrature, that exact strong phases would remove
     */
    public record Figures(double error, double bias, double shift, double charmError) {
        public static final Figures NONE = new Figures(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** By their names in forecast.json. */
        public Map<String, Double> byName() {
            Map<String, Double> named = new LinkedHashMap<>();
            named.put("error", error);
            named.put("bias", bias);
            named.put("shift", shift);
            named.put("charmError", charmError);
            return named;
        }
    }

    public List<Point> nominal() {
        return points.stream().filter(one -> one.point.isNominal()).toList();
    }

    public List<Point> variationsOf(Point nominal) {
        return points.stream()
                .filter(one -> !one.point.isNominal() && one.point.scanIndex() == nominal.point.scanIndex())
                .toList();
    }
}
