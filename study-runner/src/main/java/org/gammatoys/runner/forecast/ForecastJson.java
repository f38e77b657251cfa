package org.gammatoys.runner.forecast;

import org.gammatoys.runner.io.Json;
import org.gammatoys.runner.study.StudyPoint;

/** The format of forecast.json. */
public final class ForecastJson {
    private ForecastJson() {}

    public static String of(Forecast forecast) {
        return Json.of(json -> json.text("name", forecast.study().name())
                .texts("warnings", forecast.study().warnings())
                .objects("points", forecast.points(), ForecastJson::point));
    }

    private static Json.Fields point(Forecast.Point one) {
        StudyPoint point = one.point();
        return json -> json.whole("point", point.index())
                .numbers("scan", point.scanned())
                .textOrNull("variation", point.variation())
                .objects("estimators", one.estimators(), ForecastJson::estimator);
    }

    private static Json.Fields estimator(Forecast.Expected expected) {
        return json -> {
            json.text("name", expected.name());
            expected.parameters().forEach((parameter, figures) -> json.numbers(parameter.key(), figures.byName()));
            json.texts("cautions", expected.cautions());
        };
    }
}
