package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.eventfile.EventFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.StudyFile;

/** The tables of a user's events. */
public final class ExtractionTables {
    private final StudyFile.Recipe recipe;
    private final EventFiles.Loaded events;
    private final List<Extraction.Named> analyses;

    public ExtractionTables(Extraction extraction) {
        recipe = extraction.recipe();
        events = extraction.events();
        analyses = extraction.analyses();
    }

    /** What was read from each file, and what of that is used. */
    List<String> sources() {
        Set<Sample> used = EnumSet.noneOf(Sample.class);
        recipe.setup()
                .entries()
                .forEach(entry -> used.addAll(entry.decays().get(0).samples()));
        List<String> unused = Stream.of(Sample.values())
                .filter(sample -> events.data().get(sample).size() > 0 && !used.contains(sample))
                .map(Sample::label)
                .toList();
        List<String> lines = new ArrayList<>();
        events.sources().forEach(source -> lines.add(source.describe()));
        lines.add(sizes());
        if (!unused.isEmpty()) {
            lines.add("No estimator uses these samples: " + String.join(", ", unused) + ".");
        }
        return lines;
    }

    public String text() {
        StringBuilder text = new StringBuilder(String.join("\n", sources()))
                .append("\n\n")
                .append(estimates().text());
        for (Table table : List.of(cartesian(), branches())) {
            text.append(table.rows().isEmpty() ? "" : "\n" + table.text());
        }
        failures().forEach(failure -> text.append('\n').append(failure).append('\n'));
        return text.toString();
    }

    private String sizes() {
        return "Events: "
                + Stream.of(Sample.values())
                        .filter(sample -> events.data().get(sample).size() > 0)
                        .map(sample -> events.data().get(sample).size() + " " + sample.label()
                                + (events.data().get(sample).isWeighted()
                                        ? " (weights sum to "
                                                + Text.rounded(
                                                        events.data()
                                                                .get(sample)
                                                                .sumOfWeights(),
                                                        5) + ")"
                                        : ""))
                        .collect(joining(", "))
                + (events.outside() > 0 ? "; " + events.outside() + " outside the plot are left out" : "")
                + ". Angles are in degrees.";
    }

    Table estimates() {
        return new Table(
                        List.of("estimator", "status", "gamma", "deltaB", "rB", "statistic", "ndf", "p-value"),
                        analyses.stream()
                                .map(named -> row(named.name(), named.analysis().estimate()))
                                .toList(),
                        2)
                .withoutEmptyColumns();
    }

    Table branches() {
        return new Table(
                        List.of("other branches of", "status", "gamma", "deltaB", "rB", "statistic", "ndf", "p-value"),
                        analyses.stream()
                                .flatMap(named ->
                                        named.analysis().branches().stream().map(branch -> row(named.name(), branch)))
                                .toList(),
                        2)
                .withoutEmptyColumns();
    }

    Table cartesian() {
        List<List<String>> rows = analyses.stream()
                .filter(named -> Double.isFinite(named.analysis().estimate().get(Quantity.X_PLUS)))
                .map(named -> {
                    BiFunction<Quantity, Quantity, String> cell = (value, error) -> Symbols.withError(
                            new WithError(
                                    named.analysis().estimate().get(value),
                                    named.analysis().estimate().get(error)),
                            4);
                    return List.of(
                            named.name(),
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
                .filter(named -> named.analysis().estimate().status() == Estimate.Status.FAILED)
                .map(named ->
                        named.name() + " failed: " + named.analysis().estimate().reason())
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
}
