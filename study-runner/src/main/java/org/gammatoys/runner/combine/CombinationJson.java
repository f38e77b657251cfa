package org.gammatoys.runner.combine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.combination.Combination;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.io.Json;

/** A combination's numbers, for scripts. */
public final class CombinationJson {
    private CombinationJson() {}

    public static String of(Combined combined) {
        Combination fit = combined.fit();
        return Json.of(json -> {
            json.texts("measurements", combined.labels())
                    .texts("warnings", combined.warnings())
                    .number("chiSquare", fit.best().chiSquare())
                    .whole("ndf", fit.ndf())
                    .number("pValue", combined.pValue())
                    .object(
                            "parameters",
                            all -> combined.parameters()
                                    .forEach(own -> all.object(own.name(), one -> parameter(one, own))))
                    .objects("solutions", fit.solutions(), solution -> one -> {
                        one.number("chiSquare", solution.chiSquare());
                        fit.parameters()
                                .forEach(name -> one.number(name, solution.at().value(name)));
                    })
                    .objects(
                            "observables",
                            combined.pulls(),
                            pull -> one -> one.text("measurement", pull.measurement())
                                    .text("name", pull.observable())
                                    .number("value", pull.value())
                                    .number("error", pull.error())
                                    .number("predicted", pull.predicted())
                                    .number("pull", pull.pull()));
            if (!combined.plugin().isEmpty()) {
                json.object(
                        "plugin",
                        plugin -> intervals(
                                plugin.whole("toys", combined.plugin().get(0).toys())
                                        .whole("seed", combined.seed()),
                                combined.pluginIntervals()));
            }
            json.objects(
                    "scan",
                    IntStream.range(0, combined.scan().size()).boxed().toList(),
                    k -> one -> point(one, combined, k));
        });
    }

    private static void parameter(Json json, Combined.Fitted parameter) {
        json.number("value", parameter.value())
                .number("low", parameter.nearest().low())
                .number("high", parameter.nearest().high());
        intervals(json, parameter.intervals());
    }

    private static void intervals(Json json, Map<Combined.Level, List<Interval>> intervals) {
        for (Combined.Level level : Combined.Level.values()) {
            json.objects(
                    level.key,
                    intervals.getOrDefault(level, List.of()),
                    piece -> one -> one.number("low", piece.low()).number("high", piece.high()));
        }
    }

    private static void point(Json json, Combined combined, int k) {
        json.number("gamma", combined.scan().get(k).gamma())
                .number("profile", combined.scan().get(k).pValue());
        if (!combined.plugin().isEmpty()) {
            json.number("plugin", combined.plugin().get(k).pValue())
                    .number("pluginError", combined.plugin().get(k).error());
        }
    }
}
