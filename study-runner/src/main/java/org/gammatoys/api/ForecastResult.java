package org.gammatoys.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.study.StudyPoint;

/** What a study's estimators are expected to give, without toys. It is immutable. */
public final class ForecastResult {
    private final List<Expectation> expectations;
    private final List<String> warnings;

    ForecastResult(Forecast forecast) {
        expectations = forecast.points().stream()
                .flatMap(point ->
                        point.estimators().stream().map(estimator -> new Expectation(point.point(), estimator)))
                .toList();
        warnings = forecast.study().warnings();
    }

    /** One estimator's forecast at one point of a study. It is immutable. */
    public static final class Expectation {
        private final StudyPoint point;
        private final Forecast.Expected expected;

        private Expectation(StudyPoint point, Forecast.Expected expected) {
            this.point = point;
            this.expected = expected;
        }

        /** The estimator's name in the study. */
        public String estimator() {
            return expected.name();
        }

        /** The scanned values at this point, by their keys in the study; empty without a scan. */
        public Map<String, Double> scan() {
            return Collections.unmodifiableMap(point.scanned());
        }

        /** The name of the systematic variation; empty for a nominal point. */
        public String variation() {
            return point.variation();
        }

        /**
         * A figure by its names in forecast.json, as in {@code get("gamma", "error")}. It is NaN where that file has null.
         *
         * @throws IllegalArgumentException if no parameter or figure has this name
         */
        public double get(String parameter, String figure) {
            Map<String, Forecast.Figures> byKey = new LinkedHashMap<>();
            expected.parameters().forEach((own, figures) -> byKey.put(own.key(), figures));
            return Names.find(
                    "figure", figure, Names.find("parameter", parameter, byKey).byName());
        }

        /** Why these figures may not be what toys would give. */
        public List<String> cautions() {
            return expected.cautions();
        }
    }

    /** One for each estimator at each point, in the order of forecast.json. */
    public List<Expectation> expectations() {
        return expectations;
    }

    /**
     * One estimator's nominal forecast.
     *
     * @throws IllegalArgumentException if the study has no estimator of this name
     * @throws IllegalStateException if it scans several points; choose among {@link #expectations} then
     */
    public Expectation expectation(String estimator) {
        return Names.nominal(
                estimator,
                expectations.stream().filter(one -> one.variation().isEmpty()).toList(),
                Expectation::estimator,
                Expectation::scan,
                "expectations");
    }

    /** Those about the study. Each expectation has its own cautions. */
    public List<String> warnings() {
        return warnings;
    }
}
