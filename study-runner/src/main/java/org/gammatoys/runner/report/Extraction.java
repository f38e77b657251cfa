package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.eventfile.EventFiles;
import org.gammatoys.runner.io.Json;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.Measured;
import org.gammatoys.runner.study.StudyFile;

/** What a study's estimators make of one data set. */
public record Extraction(StudyFile.Recipe recipe, EventFiles.Loaded events, List<Named> analyses) {
    /** One estimator's analysis. */
    public record Named(String name, Analysis analysis) {}

    /** The bootstrap draws as it does for toy 0, so that toy's events give its row of toys.csv. */
    public static Extraction of(StudyFile.Recipe recipe, EventFiles.Loaded events) {
        Observation observation = Observation.of(events.data(), new ToyId(recipe.seed(), 0, 0).analysisSeed(), 0);
        List<Analysis> analyses = recipe.setup().estimators().stream()
                .flatMap(estimator -> estimator.analyse(observation).stream())
                .toList();
        List<String> names = recipe.setup().names();
        return new Extraction(
                recipe,
                events,
                IntStream.range(0, names.size())
                        .mapToObj(k -> new Named(names.get(k), analyses.get(k)))
                        .toList());
    }

    public String text() {
        StringBuilder text =
                new StringBuilder(sizes()).append("\n\n").append(estimates().text());
        for (Table table : List.of(cartesian(), branches())) {
            text.append(table.rows().isEmpty() ? "" : "\n" + table.text());
        }
        failures().forEach(failure -> text.append('\n').append(failure).append('\n'));
        return text.toString();
    }

    public String json() throws IOException {
        return Json.of(json -> json.objects("estimators", analyses, named -> out -> {
                    fields(named.analysis.estimate()).writeTo(out.text("name", named.name));
                    out.objects("branches", named.analysis.branches(), Extraction::fields);
                })
                .object("events", out -> {
                    for (Sample sample : Sample.values()) {
                        out.whole(sample.label(), events.data().get(sample).size());
                    }
                })
                .whole("outside", events.outside()));
    }

    String sizes() {
        return "Events: "
                + Stream.of(Sample.values())
                        .filter(sample -> events.data().get(sample).size() > 0)
                        .map(sample -> events.data().get(sample).size() + " " + sample.label())
                        .collect(joining(", "))
                + (events.outside() > 0 ? "; " + events.outside() + " outside the plot are left out" : "")
                + ". Angles are in degrees.";
    }

    Table estimates() {
        return new Table(
                        List.of("estimator", "status", "gamma", "deltaB", "rB", "statistic", "ndf", "p-value"),
                        analyses.stream()
                                .map(named -> row(named.name, named.analysis.estimate()))
                                .toList(),
                        2)
                .withoutEmptyColumns();
    }

    Table branches() {
        return new Table(
                        List.of("other branches of", "status", "gamma", "deltaB", "rB", "statistic", "ndf", "p-value"),
                        analyses.stream()
                                .flatMap(named ->
                                        named.analysis.branches().stream().map(branch -> row(named.name, branch)))
                                .toList(),
                        2)
                .withoutEmptyColumns();
    }

    Table cartesian() {
        List<List<String>> rows = analyses.stream()
                .filter(named -> Double.isFinite(named.analysis.estimate().get(Quantity.X_PLUS)))
                .map(named -> {
                    BiFunction<Quantity, Quantity, String> cell = (value, error) -> Symbols.measured(
                            new Measured(
                                    named.analysis.estimate().get(value),
                                    named.analysis.estimate().get(error)),
                            4);
                    return List.of(
                            named.name,
                            cell.apply(Quantity.X_PLUS, Quantity.X_PLUS_ERROR),
                            cell.apply(Quantity.Y_PLUS, Quantity.Y_PLUS_ERROR),
                            cell.apply(Quantity.X_MINUS, Quantity.X_MINUS_ERROR),
                            cell.apply(Quantity.Y_MINUS, Quantity.Y_MINUS_ERROR));
                })
                .toList();
        return new Table(List.of("estimator", "x+", "y+", "x-", "y-"), rows, 1);
    }

    List<String> failures() {
        return analyses.stream()
                .filter(named -> named.analysis.estimate().status() == Estimate.Status.FAILED)
                .map(named ->
                        named.name + " failed: " + named.analysis.estimate().reason())
                .toList();
    }

    private static List<String> row(String name, Estimate estimate) {
        List<String> row = new ArrayList<>(List.of(name, estimate.status().key()));
        for (Parameter parameter : Parameter.values()) {
            double value = estimate.get(Quantity.value(parameter));
            double error = estimate.get(Quantity.error(parameter));
            int decimals = Symbols.decimals(parameter, error);
            row.add(Text.fixed(value, decimals)
                    + (Double.isFinite(error)
                            ? " "
                                    + Symbols.interval(
                                            value,
                                            estimate.get(Quantity.low(parameter)),
                                            estimate.get(Quantity.high(parameter)),
                                            decimals)
                            : ""));
        }
        row.addAll(List.of(
                Text.fixed(estimate.get(Quantity.STATISTIC), 3),
                Text.fixed(estimate.get(Quantity.NDF), 0),
                Text.fixed(estimate.get(Quantity.P_VALUE), 3)));
        return row;
    }

    private static Json.Fields fields(Estimate estimate) {
        return json -> {
            json.text("status", estimate.status().key());
            for (Quantity quantity : Quantity.values()) {
                json.number(quantity.key(), estimate.get(quantity));
            }
            if (!estimate.reason().isEmpty()) {
                json.text("reason", estimate.reason());
            }
        };
    }
}
