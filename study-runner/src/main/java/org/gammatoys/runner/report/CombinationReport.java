package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.internal.combination.Combination;
import org.gammatoys.extractor.internal.combination.LocalMinimum;
import org.gammatoys.extractor.internal.combination.PluginPoint;
import org.gammatoys.extractor.internal.combination.ProfileMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.combine.CombinationCurves;
import org.gammatoys.runner.combine.Combined;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.ConfidenceCurves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Regions;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.WithError;

/** What is printed of a combination, and its page. */
public final class CombinationReport {
    private CombinationReport() {}

    /** The scan is long, so it is shown only if it has toys or was asked for. */
    public static String text(Combined combined, boolean withScan) {
        List<Table> tables = new ArrayList<>(List.of(intervals(combined)));
        if (combined.fit().solutions().size() > 1) {
            tables.add(solutions(combined));
        }
        tables.add(pulls(combined));
        if (withScan || !combined.plugin().isEmpty()) {
            tables.add(scan(combined));
        }
        return String.join("\n", notes(combined)) + "\n\n" + Table.text(tables);
    }

    public static Page of(Combined combined, List<CombinationCurves> curves) {
        Page page = new Page("combine", "γ from " + String.join(", ", combined.labels()));
        page.lead(Optional.of(confidence("gamma-linear", combined, curves, false)), () -> {
            notes(combined).forEach(page::paragraph);
            page.brief(intervals(combined), 3).cautions(combined.warnings());
        });
        page.heading("Confidence levels").folded("The intervals", () -> page.table(intervals(combined)));
        List<String> undrawn = combined.labels().stream()
                .filter(label ->
                        curves.stream().noneMatch(curve -> curve.label().equals(label)))
                .toList();
        if (!undrawn.isEmpty()) {
            page.paragraph(
                    "These do not fix γ alone, and have no curve of their own: " + String.join(", ", undrawn) + ".");
        }
        return page.plots(List.of(
                        confidence("gamma-logarithmic", combined, curves, true),
                        contours(Parameter.R_B, curves, CombinationCurves::rB),
                        contours(Parameter.DELTA_B, curves, CombinationCurves::deltaB)))
                .heading("Solutions")
                .table(solutions(combined))
                .heading("Pulls")
                .paragraph("Each is the measured value less the fitted one, over the measurement's total error.")
                .table(pulls(combined))
                .heading("The scan")
                .table(scan(combined));
    }

    private static Page.Plot confidence(
            String name, Combined combined, List<CombinationCurves> curves, boolean logarithmic) {
        ConfidenceCurves plot =
                new ConfidenceCurves(new Titles("", Symbols.axis(Parameter.GAMMA), "1 − CL"), logarithmic);
        for (CombinationCurves curve : curves) {
            plot.curve(
                    curve.label(),
                    curve.scan().stream()
                            .map(point -> new Dot(point.gamma(), point.pValue()))
                            .toList());
        }
        Stream.of(Combined.Level.values())
                .forEach(level -> plot.level(level.label + " CL", Combined.pValue(level.rise)));
        double centre = combined.fit().gammaRange().middle();
        List<Dot> toys = combined.plugin().stream()
                .map(point -> new Dot(
                        centre + Math.IEEEremainder(point.gamma() - centre, 180), point.pValue(), point.error()))
                .toList();
        return new Page.Plot(
                name,
                "1 − CL against γ. Curves are profiles"
                        + (toys.isEmpty() ? "." : ", and points are the Plugin method."),
                () -> plot.draw("Plugin", toys));
    }

    private static Page.Plot contours(
            Parameter other, List<CombinationCurves> curves, Function<CombinationCurves, ProfileMap> which) {
        return new Page.Plot(
                "gamma-" + other.key(),
                "The regions in which the profile rises by less than 2.30 and 6.18: 68.3% and 95.4% CL in two dimensions.",
                () -> Regions.draw(
                        new Titles("68% and 95% CL", Symbols.axis(Parameter.GAMMA), Symbols.axis(other)),
                        curves.stream()
                                .map(curve -> {
                                    ProfileMap map = which.apply(curve);
                                    return new Regions.Surface(curve.label(), map.gamma(), map.other(), map.rises());
                                })
                                .toList()));
    }

    private static List<String> notes(Combined combined) {
        Combination fit = combined.fit();
        List<String> notes = new ArrayList<>();
        notes.add(String.join(", ", combined.labels()) + ": chi-square "
                + Text.fixed(fit.best().chiSquare(), 3) + ", ndf " + fit.ndf()
                + (fit.ndf() > 0 ? ", p-value " + Text.rounded(combined.pValue(), 2) : "") + ".");
        notes.add("Angles are in degrees. Adding 180 to gamma and every deltaB fits as well. D mixing is left out.");
        if (!combined.plugin().isEmpty()) {
            notes.add("The Plugin method has " + combined.plugin().get(0).toys() + " toys at each value, with seed "
                    + combined.seed() + "."
                    + (combined.pluginIntervals().containsValue(List.of())
                            ? " Its intervals need a closer or wider scan with --at."
                            : ""));
        }
        return notes;
    }

    private static Table intervals(Combined combined) {
        List<List<String>> rows = new ArrayList<>();
        for (Combined.Fitted parameter : combined.parameters()) {
            rows.add(row(parameter.name(), parameter, parameter.intervals()));
            if (rows.size() == 1
                    && combined.pluginIntervals().values().stream().anyMatch(pieces -> !pieces.isEmpty())) {
                rows.add(row("gamma, Plugin", parameter, combined.pluginIntervals()));
            }
        }
        return new Table(
                List.of("parameter", "value", "errors", Combined.Level.ONE.label, Combined.Level.TWO.label), rows, 1);
    }

    private static List<String> row(
            String label, Combined.Fitted parameter, Map<Combined.Level, List<Interval>> intervals) {
        int decimals = decimals(parameter);
        List<String> row = new ArrayList<>(List.of(label, Text.fixed(parameter.value(), decimals)));
        row.add(intervals.getOrDefault(Combined.Level.ONE, List.of()).stream()
                .filter(piece -> piece.contains(parameter.value()))
                .map(piece -> Symbols.interval(parameter.value(), piece.low(), piece.high(), decimals))
                .findFirst()
                .orElse(Table.NONE));
        for (Combined.Level level : Combined.Level.values()) {
            row.add(intervals.getOrDefault(level, List.of()).stream()
                    .sorted(Comparator.comparingDouble(Interval::low))
                    .map(piece ->
                            "[" + Text.fixed(piece.low(), decimals) + ", " + Text.fixed(piece.high(), decimals) + "]")
                    .reduce((left, right) -> left + " " + right)
                    .orElse(Table.NONE));
        }
        return row;
    }

    private static int decimals(Combined.Fitted parameter) {
        return Math.max(
                parameter.name().startsWith("r") ? 4 : 2,
                Text.decimals(parameter.nearest().width() / 2, 2));
    }

    private static Table solutions(Combined combined) {
        List<List<String>> rows = new ArrayList<>();
        for (LocalMinimum solution : combined.fit().solutions()) {
            List<String> row =
                    new ArrayList<>(List.of(Integer.toString(rows.size() + 1), Text.fixed(solution.chiSquare(), 3)));
            combined.parameters()
                    .forEach(parameter ->
                            row.add(Text.fixed(solution.at().value(parameter.name()), decimals(parameter))));
            rows.add(row);
        }
        return new Table(Table.row(List.of("solution", "chi-square"), combined.fit().parameters().stream()), rows, 1);
    }

    private static Table pulls(Combined combined) {
        List<List<String>> rows = new ArrayList<>();
        for (Combined.Pull pull : combined.pulls()) {
            int decimals = Text.decimals(pull.error(), 2);
            rows.add(List.of(
                    pull.measurement(),
                    pull.observable(),
                    Symbols.withError(new WithError(pull.value(), pull.error()), decimals),
                    Text.fixed(pull.predicted(), decimals),
                    Text.fixed(pull.pull(), 2)));
        }
        return new Table(List.of("measurement", "observable", "measured", "fitted", "pull"), rows, 2);
    }

    private static Table scan(Combined combined) {
        List<List<String>> rows = new ArrayList<>();
        for (Combined.ScanPoint point : combined.scan()) {
            Optional<PluginPoint> toys =
                    combined.plugin().stream().skip(rows.size()).findFirst();
            rows.add(List.of(
                    Text.exact(point.gamma()),
                    Text.fixed(point.pValue(), Math.max(4, Text.decimals(point.pValue(), 2))),
                    toys.map(own -> Text.fixed(own.pValue(), 4) + " +- "
                                    + Text.fixed(own.error(), Math.max(4, Text.decimals(own.error(), 1))))
                            .orElse(Table.NONE)));
        }
        return new Table(List.of("gamma", "1 - CL, profile", "1 - CL, Plugin"), rows, 1).withoutEmptyColumns();
    }
}
