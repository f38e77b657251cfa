package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.LabelCheck;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.eventfile.EventFiles;
import org.gammatoys.runner.io.Json;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.run.ExtractionWarnings;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyFile;

/**
 * What a study's estimators make of one data set.
 *
 * @param warnings those about the files, the samples and the study as a whole
 */
public record Extraction(
        StudyFile.Recipe recipe, EventFiles.Loaded events, List<String> warnings, List<Named> analyses) {
    /** One estimator's analysis, with every warning that bears on its fit. */
    public record Named(String name, Analysis analysis, List<String> warnings) {}

    /** The bootstrap draws as it does for toy 0, so that toy's events give its row of toys.csv. */
    public static Extraction of(StudyFile.Recipe recipe, EventFiles.Loaded events) {
        Observation observation = Observation.of(events.data(), new ToyId(recipe.seed(), 0, 0).analysisSeed(), 0);
        Setup setup = recipe.setup();
        List<Estimator> estimators = setup.estimators();
        List<LabelCheck.Finding> findings = ExtractionWarnings.ofSamples(recipe, observation);
        List<Named> analyses = new ArrayList<>();
        for (int k = 0; k < estimators.size(); k++) {
            EstimatorEntry entry = setup.entries().get(k);
            List<String> shared = Stream.concat(
                            findings.stream()
                                    .filter(finding -> !Collections.disjoint(finding.samples(), setup.samples(entry)))
                                    .map(LabelCheck.Finding::sentence),
                            ExtractionWarnings.ofSettings(setup, entry).stream())
                    .toList();
            List<Analysis> own = estimators.get(k).analyse(observation);
            for (int variant = 0; variant < own.size(); variant++) {
                Analysis analysis = own.get(variant);
                analyses.add(new Named(
                        entry.names().get(variant),
                        analysis,
                        Stream.concat(
                                        shared.stream(),
                                        analysis.estimate().warnings().stream().map(Warning::sentence))
                                .toList()));
            }
        }
        List<String> warnings = Stream.of(
                        recipe.warnings(),
                        events.warnings(),
                        ExtractionWarnings.ofStudy(setup, events.data()),
                        findings.stream().map(LabelCheck.Finding::sentence).toList())
                .flatMap(List::stream)
                .toList();
        return new Extraction(recipe, events, warnings, List.copyOf(analyses));
    }

    /** Each warning once. One that is not about the whole data set starts with the names of its estimators. */
    public List<String> allWarnings() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (Named named : analyses) {
            named.warnings.stream()
                    .filter(sentence -> !warnings.contains(sentence))
                    .forEach(sentence -> names.computeIfAbsent(sentence, key -> new ArrayList<>())
                            .add(named.name));
        }
        return Stream.concat(
                        warnings.stream(),
                        names.entrySet().stream().map(own -> String.join(", ", own.getValue()) + ": " + own.getKey()))
                .toList();
    }

    /** What was read from each file, and what of that is used. */
    List<String> sources() {
        Set<Sample> used = EnumSet.noneOf(Sample.class);
        recipe.setup().entries().forEach(entry -> used.addAll(recipe.setup().samples(entry)));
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

    public String json() throws IOException {
        return Json.of(json -> json.objects("estimators", analyses, named -> out -> {
                    fields(named.analysis.estimate()).writeTo(out.text("name", named.name));
                    out.texts("warnings", named.warnings)
                            .objects("branches", named.analysis.branches(), Extraction::fields);
                })
                .object("events", out -> {
                    for (Sample sample : Sample.values()) {
                        out.whole(sample.label(), events.data().get(sample).size());
                    }
                })
                .whole("outside", events.outside())
                .objects(
                        "files",
                        events.sources(),
                        source -> out -> out.text("name", source.file())
                                .flag("weighted", source.isWeighted())
                                .object("columns", columns -> {
                                    for (Map.Entry<String, String> column :
                                            source.columns().entrySet()) {
                                        columns.text(column.getKey(), column.getValue());
                                    }
                                })
                                .texts("unusedColumns", source.unused()))
                .texts("warnings", warnings));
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
                            new WithError(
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
