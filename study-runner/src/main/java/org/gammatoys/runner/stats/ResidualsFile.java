package org.gammatoys.runner.stats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.runner.io.Csv;

/** The format of residuals.csv: a row for each toy, estimator and parameter, from which the summary's figures follow. */
public final class ResidualsFile {
    public static final String NAME = "residuals.csv";

    private ResidualsFile() {}

    public static void write(Summary summary, Writer out) throws IOException {
        Stream<String> header = Stream.of(
                        Stream.of("point"),
                        summary.study().points().get(0).scanned().keySet().stream(),
                        Stream.of(
                                "variation",
                                "toy",
                                "estimator",
                                "parameter",
                                "truth",
                                "value",
                                "residual",
                                "error",
                                "pull",
                                "covered"))
                .flatMap(names -> names);
        Csv.write(Stream.of(header.toList()), out);
        for (Ensemble ensemble : summary.ensembles()) {
            for (Performance estimator : ensemble.estimators()) {
                for (Map.Entry<String, Spread> parameter : estimator.byName().entrySet()) {
                    Csv.write(
                            rows(
                                    ensemble,
                                    estimator,
                                    parameter.getKey(),
                                    parameter.getValue().truth()),
                            out);
                }
            }
        }
    }

    private static Stream<List<String>> rows(Ensemble ensemble, Performance estimator, String parameter, double truth) {
        List<String> point =
                new ArrayList<>(List.of(Integer.toString(ensemble.point().index())));
        ensemble.point().scanned().values().forEach(value -> point.add(Csv.cell(value)));
        point.add(Csv.text(ensemble.point().variation()));
        List<Residual> toys = estimator.outcomes().each(parameter);
        return IntStream.range(0, toys.size()).mapToObj(k -> {
            Residual toy = toys.get(k);
            List<String> row = new ArrayList<>(point);
            row.addAll(List.of(Integer.toString(ensemble.toys().get(k).toy()), Csv.text(estimator.name()), parameter));
            for (double number :
                    new double[] {truth, truth + toy.residual(), toy.residual(), toy.error(), toy.pull(), toy.covered()
                    }) {
                row.add(Csv.cell(number));
            }
            return row;
        });
    }
}
