package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.extract.FittedBin;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.StudyModes;

/** The tables of what estimators made of one data set. Only a table of yields has decays whose bins are listed. */
record EstimateTables(List<Extraction.Named> analyses, StudyModes modes, List<Decay> decays) {
    static EstimateTables of(Extraction extraction) {
        return new EstimateTables(
                extraction.analyses(),
                extraction.study().setup().modes(),
                extraction.ofTable() ? extraction.study().setup().decays() : List.of());
    }

    String text() {
        return Table.text(List.of(estimates(), cartesian(), furtherModes(), branches(), bins()))
                + failures().stream().map(failure -> "\n" + failure + "\n").collect(joining());
    }

    /** Four columns for each mode after the first. */
    Table furtherModes() {
        List<String> further = modes.further();
        List<String> header = new ArrayList<>(List.of("estimator"));
        further.forEach(mode -> Stream.of("deltaB.", "rB.", "xXi.", "yXi.").forEach(name -> header.add(name + mode)));
        List<List<String>> rows = new ArrayList<>();
        for (Extraction.Named named : analyses) {
            Estimate estimate = named.analysis().estimate();
            List<String> row = new ArrayList<>(List.of(named.name()));
            for (String mode : further) {
                Stream.of(Parameter.DELTA_B, Parameter.R_B)
                        .forEach(parameter -> row.add(cell(
                                estimate,
                                parameter,
                                modes.parameter(parameter, mode).key())));
                Stream.of("xXi." + mode, "yXi." + mode).forEach(name -> row.add(withError(estimate, name)));
            }
            if (row.stream().skip(1).anyMatch(cell -> !cell.equals(Table.NONE))) {
                rows.add(row);
            }
        }
        return new Table(header, rows, 1).withoutEmptyColumns();
    }

    static String cell(Estimate estimate, Parameter parameter, String name) {
        double value = estimate.get(name);
        double error = estimate.get(name + "Error");
        int decimals = Symbols.decimals(parameter, error);
        return Text.fixed(value, decimals)
                + (Double.isFinite(error)
                        ? " "
                                + Symbols.interval(
                                        value, estimate.get(name + "Low"), estimate.get(name + "High"), decimals)
                        : "");
    }

    /** One row for each estimator, on gamma alone. One with a warning gets a mark. */
    Table brief() {
        return new Table(
                        List.of("estimator", "γ [°]", "p-value", "status"),
                        analyses.stream()
                                .map(named -> {
                                    Estimate estimate = named.analysis().estimate();
                                    return List.of(
                                            named.name()
                                                    + (named.warnings().isEmpty() ? "" : "\u00a0" + Symbols.CAUTION),
                                            cell(estimate, Parameter.GAMMA, Parameter.GAMMA.key()),
                                            Text.fixed(estimate.get(Quantity.P_VALUE), 3),
                                            estimate.status().key());
                                })
                                .toList(),
                        1)
                .withoutEmptyColumns();
    }

    Table estimates() {
        return table("estimator", analysis -> List.of(analysis.estimate()));
    }

    Table branches() {
        return table("other branches of", Analysis::branches);
    }

    private Table table(String title, Function<Analysis, List<Estimate>> which) {
        List<String> header =
                List.of(title, "status", "gamma", "deltaB", "rB", "statistic", "ndf", "p-value", "ordering");
        List<List<String>> rows = analyses.stream()
                .flatMap(named -> which.apply(named.analysis()).stream().map(one -> row(named.name(), one)))
                .toList();
        return new Table(header, rows, 2).withoutEmptyColumns();
    }

    /** An estimator that leaves out the first mode has the x and y of its own first, which its row names. */
    Table cartesian() {
        List<List<String>> rows = new ArrayList<>();
        for (Extraction.Named named : analyses) {
            Estimate estimate = named.analysis().estimate();
            String mode = leadingMode(estimate);
            List<String> row =
                    new ArrayList<>(List.of(named.name() + (mode.equals(modes.first()) ? "" : " (" + mode + ")")));
            List<String> names = Stream.of("xPlus", "yPlus", "xMinus", "yMinus")
                    .map(name -> name + modes.suffix(mode))
                    .toList();
            names.forEach(name -> row.add(withError(estimate, name)));
            if (Double.isFinite(estimate.get(names.get(0)))) {
                rows.add(row);
            }
        }
        return new Table(List.of("estimator", "x+", "y+", "x-", "y-"), rows, 1);
    }

    /** For a table of yields. A phase that was held fixed has no error. */
    Table bins() {
        List<List<String>> rows = new ArrayList<>();
        for (Extraction.Named named : analyses) {
            for (FittedBin bin : FittedBin.of(named, decays)) {
                rows.add(Table.row(
                        List.of(
                                bin.bin() == 1 ? YieldTable.words(named.name(), bin.decay()) : "",
                                Integer.toString(bin.bin())),
                        bin.names().stream().map(name -> withError(bin.estimate(), name))));
            }
        }
        return new Table(List.of("fitted by", "bin i", "F_i", "F_-i", "c_i", "s_i"), rows, 1);
    }

    /** The first mode that an estimate has. */
    String leadingMode(Estimate estimate) {
        return modes.names().stream()
                .filter(mode -> Double.isFinite(
                        estimate.get(modes.parameter(Parameter.DELTA_B, mode).key())))
                .findFirst()
                .orElse(modes.first());
    }

    private static String withError(Estimate estimate, String name) {
        return Symbols.withError(new WithError(estimate.get(name), estimate.get(name + "Error")), 4);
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
            row.add(cell(estimate, parameter, parameter.key()));
        }
        row.addAll(List.of(
                Text.fixed(estimate.get(Quantity.STATISTIC), 3),
                Text.fixed(estimate.get(Quantity.NDF), 0),
                Text.fixed(estimate.get(Quantity.P_VALUE), 3),
                estimate.ordering()));
        return row;
    }
}
