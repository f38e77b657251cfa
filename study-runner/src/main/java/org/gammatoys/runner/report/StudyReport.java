package org.gammatoys.runner.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.stats.Cautions;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.OrderingChoice;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.study.FirstToy;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyModes;

/** The page of a study. */
public final class StudyReport {
    /** With more estimators, the page holds only the histograms of gamma, so that it stays small enough to mail. */
    private static final int MANY = 8;

    /** Beyond this many lines through a scan, or points with variations, the rest are in tables only. */
    private static final int MAX_GROUPS = 12;

    private final Summary summary;
    private final Ensemble first;
    private final List<ScanPlots> scans;
    private final Page page;

    private StudyReport(Summary summary) {
        this.summary = summary;
        first = summary.ensembles().get(0);
        scans = ScanPlots.of(summary);
        page = new Page("run", summary.study().name());
    }

    /** Takes the forecasts that there are for the first point, and any warnings about the run as a whole. */
    public static Page of(Summary summary, List<Forecast.Expected> forecast, FirstToy firstToy, List<String> warnings) {
        StudyReport report = new StudyReport(summary);
        report.lead(
                forecast,
                Stream.concat(warnings.stream(), summary.study().warnings().stream())
                        .toList());
        report.cautions();
        report.scans();
        report.systematics();
        report.tables();
        report.comparison();
        report.distributions();
        CumulativePlots.addTo(report.page, "toy 0", firstToy.pictures(), 1);
        Setup setup = report.first.point().setup();
        if (!firstToy.channels().isEmpty()) {
            report.page
                    .heading("One toy")
                    .folded(
                            "The Dalitz plot of each sample",
                            () -> firstToy.channels()
                                    .forEach((channel, data) -> report.page.plots(DalitzPlots.of(
                                            data,
                                            setup.modes().written(channel),
                                            setup.decay(channel.decay()).model().plot(),
                                            "toy 0"))));
        }
        return report.page
                .heading("The study")
                .paragraph("Toys made by each version of gammatoys: " + summary.describePrograms() + ".")
                .listing(
                        "study.yaml, with every default filled in",
                        summary.study().stored());
    }

    private void lead(List<Forecast.Expected> forecast, List<String> warnings) {
        Set<String> marked = summary.ensembles().stream()
                .flatMap(ensemble -> Cautions.shown(ensemble).stream())
                .map(Cautions.Caution::estimator)
                .collect(Collectors.toSet());
        page.lead(leadingPlot(), () -> {
            page.question(summary.study().description())
                    .paragraph((summary.nominal().size() > 1
                                    ? "At the first of " + summary.nominal().size() + " points: "
                                    : "")
                            + first.toys().size()
                            + (first.point().table().isPresent()
                                    ? " tables of yields with "
                                    : first.point().sampling() == Sampling.SUMS ? " toys of sums with " : " toys with ")
                            + PointLabels.truth(first.point())
                            + ". Events in each: " + PointLabels.yields(first.point()) + ".")
                    .brief(SummaryTables.brief(first, forecast, marked), 3)
                    .paragraph("The figures are those of γ" + PointLabels.at(first.point()) + "."
                            + (marked.isEmpty()
                                    ? ""
                                    : " An estimator marked " + Symbols.CAUTION
                                            + " has cautions, which are listed below."));
            SummaryTables.verdicts(first).forEach(page::paragraph);
            page.cautions(warnings);
        });
    }

    /** The curve of a scan, the shifts of variations, the comparison of several estimators, or the histogram of one. */
    private Optional<Page.Plot> leadingPlot() {
        Optional<Page.Plot> curve = scans.stream().findFirst().flatMap(ScanPlots::lead);
        if (curve.isPresent()
                || first.estimators().stream().allMatch(estimator -> estimator.failed() == estimator.toys())) {
            return curve;
        }
        if (!summary.variationsOf(first).isEmpty()) {
            return Optional.of(EnsemblePlots.shifts(
                    summary,
                    first,
                    IntStream.range(0, first.estimators().size()).boxed().toList()));
        }
        return Optional.of(
                first.estimators().size() > 1
                        ? EnsemblePlots.comparison(first, ModeParameter.GAMMA)
                        : EnsemblePlots.values(first.estimators().get(0), ModeParameter.GAMMA));
    }

    private void cautions() {
        List<Ensemble> cautioned = summary.ensembles().stream()
                .filter(ensemble -> !Cautions.shown(ensemble).isEmpty())
                .toList();
        if (!cautioned.isEmpty()) {
            page.heading("Cautions");
        }
        for (Ensemble ensemble : cautioned) {
            List<String> sentences = Cautions.shown(ensemble).stream()
                    .map(Cautions.Caution::sentence)
                    .toList();
            if (summary.ensembles().size() == 1) {
                page.cautions(sentences);
            } else {
                page.folded(
                        sentences.size()
                                + (ensemble.point().label().isEmpty()
                                        ? " in the nominal study"
                                        : PointLabels.at(ensemble.point())),
                        () -> page.cautions(sentences));
            }
        }
    }

    private void tables() {
        page.heading("Every parameter");
        summary.ensembles()
                .forEach(ensemble -> page.folded(
                        ensemble.toys().size() + " toys" + PointLabels.at(ensemble.point()),
                        () -> page.paragraph(PointLabels.truth(ensemble.point()))
                                .table(SummaryTables.spreads(ensemble, (estimator, name) -> true, true))));
        page.folded("What the columns mean", () -> {
            page.paragraph(
                    "The 68% interval holds the middle 68% of the toys, and is given from the mean; on a lattice, each toy is spread evenly over its cell. 'sd/bound' is the standard deviation over the Cramér–Rao bound of a fit to all of the study's B samples with an exact model; an estimator that is biased, held by a limit or told the true normalisation can go below 1. The bound leaves out constraints, so an estimator with them has none. A pull is a toy's residual over the side of its own interval that faces the truth, so an estimator without errors has none. Coverage is the share of the toys whose 68% interval holds the truth. Fits on a limit, or with an interval that a limit cuts, are counted in, and failed ones are left out.");
            StudyModes modes = first.point().setup().modes();
            if (!modes.further().isEmpty()) {
                String mode = Symbols.channel(modes.first());
                page.paragraph("Plain δʙ and rʙ are those of " + mode
                        + ". Where another mode's rʙ is only a few widths from 0, it comes out too large and its δʙ is not Gaussian, even for a sound estimator."
                        + " The cautions then judge the pulls of its ξ, the ratio of its z± to those of " + mode
                        + ". They call its real and imaginary parts xXi and yXi.");
            }
        });
    }

    private void scans() {
        for (ScanPlots scan : scans.subList(0, Math.min(MAX_GROUPS, scans.size()))) {
            page.heading(scan.title()).plots(scan.plots(ModeParameter.GAMMA));
            if (scans.size() == 1) {
                first.parameters().stream()
                        .skip(1)
                        .forEach(parameter ->
                                page.folded(Symbols.of(parameter), () -> page.plots(scan.plots(parameter))));
            }
        }
        if (scans.size() > MAX_GROUPS) {
            page.paragraph("Of the " + scans.size() + " lines through this scan, the first " + MAX_GROUPS
                    + " are drawn. summary.json has them all.");
        }
    }

    private void systematics() {
        if (summary.variationsOf(first).isEmpty()) {
            return;
        }
        page.heading("Systematic shifts in γ")
                .paragraph(
                        "Each variation runs with the nominal study's seeds. A shift is the mean change from a nominal toy to the same toy varied, so the noise that they share cancels in its error. The width of γ follows it in brackets. Both are in degrees.");
        for (Ensemble nominal : summary.nominal()) {
            if (summary.nominal().size() > 1) {
                page.subheading(PointLabels.values(nominal.point(), any -> true));
            }
            page.table(SummaryTables.shifts(summary, nominal));
            if (nominal.point().index() < MAX_GROUPS) {
                page.folded(
                        "A plot for each estimator",
                        () -> page.plots(IntStream.range(0, nominal.estimators().size())
                                .mapToObj(k -> EnsemblePlots.shifts(summary, nominal, List.of(k)))
                                .toList()));
            }
        }
    }

    private void comparison() {
        page.heading("The estimators side by side" + PointLabels.at(first.point()));
        first.parameters()
                .forEach(parameter -> page.folded(
                        Symbols.of(parameter), () -> page.plots(EnsemblePlots.biasAndWidth(first, parameter))));
        Table fits = SummaryTables.fits(first);
        if (!fits.rows().isEmpty()) {
            page.folded("Goodness of fit", () -> page.table(fits));
        }
        for (OrderingChoice choice : OrderingChoice.of(first)) {
            page.heading("Orderings" + PointLabels.at(first.point()))
                    .paragraph(choice.verdict())
                    .table(SummaryTables.orderings(choice))
                    .plots(List.of(EnsemblePlots.minima(choice), EnsemblePlots.errors(choice)));
        }
    }

    private void distributions() {
        page.heading("Distributions and pulls" + PointLabels.at(first.point()));
        first.estimators()
                .forEach(estimator -> page.folded(estimator.name(), () -> {
                    if (estimator.failed() == estimator.toys()) {
                        page.paragraph("No fit succeeded, so there is nothing to draw.");
                        return;
                    }
                    List<ModeParameter> all = estimator.parameters();
                    int own = first.estimators().size() > MANY ? 1 : Parameter.values().length;
                    page.plots(EnsemblePlots.distributions(estimator, all.subList(0, own)))
                            .filed(EnsemblePlots.distributions(estimator, all.subList(own, all.size())));
                    if (!estimator.of(Parameter.GAMMA).pullMean().isPresent()) {
                        page.paragraph(
                                "This estimator gives no error for each toy, so it has no pulls. 'cumulative' gives errors with 'bootstrap'.");
                    }
                }));
    }
}
