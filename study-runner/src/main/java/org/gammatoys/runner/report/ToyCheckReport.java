package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.extract.ToyCheck;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.Histogram;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.WithError;

/** What is shown of the toys around an extraction's fits. */
record ToyCheckReport(Extraction extraction) {
    private static final int BINS = 30;

    private List<Extraction.Named> checked() {
        return extraction.analyses().stream()
                .filter(fit -> fit.toys().isPresent())
                .toList();
    }

    String text() {
        return checked().isEmpty()
                ? ""
                : "\n" + Table.text(List.of(spreads(false), calibrated()))
                        + Table.list("Cautions about the toys", cautions().stream());
    }

    List<String> cautions() {
        return checked().stream()
                .flatMap(fit ->
                        fit.toys().orElseThrow().cautions().stream().map(sentence -> fit.name() + ": " + sentence))
                .toList();
    }

    Table calibrated() {
        List<List<String>> rows = new ArrayList<>();
        for (Extraction.Named fit : checked()) {
            ToyCheck toys = fit.toys().orElseThrow();
            Estimate shown = Estimate.of(
                    Estimate.Status.OK,
                    "",
                    quantity -> toys.calibrated(fit.analysis().estimate()).getOrDefault(quantity.key(), Double.NaN));
            rows.add(List.of(
                    fit.name(),
                    Integer.toString(toys.count()),
                    EstimateTables.cell(shown, Parameter.GAMMA, Parameter.GAMMA.key()),
                    Text.fixed(toys.pValue(), 3)));
        }
        return new Table(List.of("estimator", "toys", "calibrated gamma", "p-value from toys"), rows, 1);
    }

    private Table spreads(boolean withCartesian) {
        List<List<String>> rows = new ArrayList<>();
        for (Extraction.Named fit : checked()) {
            ToyCheck toys = fit.toys().orElseThrow();
            toys.figures().keySet().stream()
                    .filter(name -> withCartesian || !name.matches("(?s)[xy].*"))
                    .forEach(name -> {
                        double error = toys.figure(name, "biasError");
                        int decimals = Symbols.decimals(
                                name.matches("(?s)gamma|deltaB.*") ? Parameter.GAMMA : Parameter.R_B, error);
                        rows.add(Table.row(
                                List.of(
                                        name.equals(Parameter.GAMMA.key()) ? fit.name() : "",
                                        name,
                                        Symbols.withError(new WithError(toys.figure(name, "bias"), error), decimals),
                                        Text.fixed(toys.figure(name, "sd"), decimals)),
                                Stream.of("pullMean", "pullWidth", "coverage")
                                        .map(figure -> Text.fixed(toys.figure(name, figure), 2))));
                    });
        }
        return new Table(List.of("toys around", "", "bias", "sd", "pull mean", "pull width", "coverage"), rows, 2);
    }

    void addTo(Page page) {
        if (checked().isEmpty()) {
            return;
        }
        page.heading("Toys around the fit")
                .paragraph(
                        "Each estimator's toys are drawn at its own fitted values, with the data's sizes. The calibrated γ is the fitted one less the toys' bias. Its interval"
                                + " comes from the middle 68% of the toys, and not from the fit's own error. For a biased estimator, both come from further toys at the interval's ends. The p-value is the share of the toys whose statistic is at least the data's.")
                .table(spreads(true));
        for (Extraction.Named fit : checked()) {
            ToyCheck toys = fit.toys().orElseThrow();
            if (toys.residuals().length > 0) {
                page.subheading(fit.name()).plots(plots(fit, toys));
            }
        }
    }

    private List<Page.Plot> plots(Extraction.Named fit, ToyCheck toys) {
        String title = ExtractionReport.title(fit.name(), extraction);
        List<Page.Plot> plots = new ArrayList<>();
        plots.add(new Page.Plot(
                "toys-gamma-" + fit.name(),
                fit.name() + ": each toy's γ, less the value that the toys were drawn at.",
                () -> {
                    Bins bins = Bins.alignedTo(
                            toys.residuals(),
                            range(toys.residuals(), 0),
                            Math.min(BINS, 5 + toys.residuals().length / 8));
                    Histogram histogram = new Histogram(
                            new Titles(
                                    title,
                                    "γ of a toy − γ of the data [°]",
                                    "toys / " + Text.rounded(bins.width(), 2) + "°"),
                            bins);
                    toys.middle().ifPresent(middle -> histogram.band("middle 68%", middle.low(), middle.high()));
                    return histogram
                            .add("toys", bins.counts(toys.residuals()))
                            .mark("no bias", 0)
                            .noteBeyond(toys.residuals())
                            .draw();
                }));
        toys.pulls().forEach((parameter, pulls) -> {
            Function<String, WithError> figure = name ->
                    new WithError(toys.figure(parameter.key(), name), toys.figure(parameter.key(), name + "Error"));
            if (pulls.length > 1) {
                plots.add(EnsemblePlots.pulls(
                        fit.name(),
                        title,
                        parameter,
                        pulls,
                        figure.apply("pullMean"),
                        figure.apply("pullWidth"),
                        Bins.over(new Interval(-4.5, 4.5), 18)));
            }
        });
        double data = fit.analysis().estimate().get(Quantity.STATISTIC);
        if (Double.isFinite(toys.pValue())) {
            String label = "data: p = " + Text.rounded(toys.pValue(), 2);
            plots.add(new Page.Plot(
                    "toys-statistic-" + fit.name(),
                    fit.name() + ": the minimum of the statistic in the toys, and in the " + label + ".",
                    () -> {
                        Bins bins = Bins.over(
                                range(toys.statistics(), data), Math.min(BINS, 5 + toys.statistics().length / 8));
                        return new Histogram(
                                        new Titles(
                                                title,
                                                "minimum of the statistic",
                                                "toys / " + Text.rounded(bins.width(), 2)),
                                        bins)
                                .add("toys", bins.counts(toys.statistics()))
                                .mark(label, data)
                                .noteBeyond(toys.statistics())
                                .draw();
                    }));
        }
        return plots;
    }

    /** It holds the mark, and all but stray values. */
    private static Interval range(double[] values, double mark) {
        double low = Math.min(mark, StatUtils.percentile(values, 0.3));
        double high = Math.max(mark, StatUtils.percentile(values, 99.7));
        double margin = high > low ? (high - low) / 10 : 1;
        return new Interval(low - margin, high + margin);
    }
}
