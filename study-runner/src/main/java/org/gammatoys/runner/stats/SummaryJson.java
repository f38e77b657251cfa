package org.gammatoys.runner.stats;

import java.util.stream.IntStream;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.io.Json;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.StudyPoint;

/** The format of summary.json. */
public final class SummaryJson {

    private static final int FORMAT = 1;

    private SummaryJson() {}

    public static String of(Summary summary) {
        return Json.of(json -> json.whole("format", FORMAT)
                .text("name", summary.study().name())
                .whole("seed", summary.study().seed())
                .object("programs", out -> summary.programs().forEach(out::whole))
                .texts("warnings", summary.study().warnings())
                .objects("points", summary.ensembles(), ensemble -> point(summary, ensemble)));
    }

    private static Json.Fields point(Summary summary, Ensemble ensemble) {
        StudyPoint point = ensemble.point();
        return json -> {
            json.whole("point", point.index())
                    .object(
                            "truth",
                            truth -> point.trueValues(point.setup().modes().names())
                                    .forEach((parameter, value) -> truth.number(parameter.key(), value)));
            json.numbers("scan", point.scanned());
            if (!point.isNominal()) {
                json.text("variation", point.variation());
            }
            json.whole(
                    "overflows",
                    ensemble.toys().stream().mapToLong(ToyResult::overflows).sum());
            json.objects(
                    "estimators",
                    IntStream.range(0, ensemble.estimators().size()).boxed().toList(),
                    k -> estimator(summary, ensemble, k));
            json.texts("cautions", Cautions.of(ensemble));
            json.objects(
                    "orderings",
                    OrderingChoice.of(ensemble),
                    choice -> out -> out.text("statistic", choice.statistic())
                            .text("lowestMeanMinimum", choice.deepest().name())
                            .text("smallestRms", choice.mostPrecise().name()));
        };
    }

    private static Json.Fields estimator(Summary summary, Ensemble ensemble, int index) {
        Performance estimator = ensemble.estimators().get(index);
        return json -> {
            json.text("name", estimator.name())
                    .whole("toys", estimator.toys())
                    .whole("failed", estimator.failed())
                    .whole("atLimit", estimator.atLimit())
                    .number("meanStatistic", estimator.mean(Quantity.STATISTIC).value());
            json.object("flagged", out -> estimator.outcomes().flagged().forEach(out::whole));
            if (!estimator.outcomes().winners().isEmpty()) {
                json.object(
                        "orderingsWon", out -> estimator.outcomes().winners().forEach(out::whole));
            }
            if (estimator.mean(Quantity.Q).isPresent()) {
                json.number("q", estimator.mean(Quantity.Q).value());
            }
            summary.figures(ensemble, index).forEach(json::numbers);
        };
    }
}
