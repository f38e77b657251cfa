package org.gammatoys.runner.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.runner.plot.Forest;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.Cautions;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.OrderingChoice;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.FirstToy;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyModes;

/** The page of a study. */
public final class StudyReport {
    /** Beyond this many lines through a scan, or points with variations, the rest are in tables only. */
    private static final int MAX_GROUPS = 12;

    private final Summary summary;
    private final Page page;

    private StudyReport(Summary summary) {
        this.summary = summary;
        page = new Page("run", summary.study().name());
    }

    /** Takes the events of the first toy, and any cautions about the run as a whole. */
    public static Page of(Summary summary, FirstToy firstToy, List<String> cautions) {
        StudyReport report = new StudyReport(summary);
        Ensemble first = summary.ensembles().get(0);
        report.page.cautions(Stream.concat(cautions.stream(), summary.study().warnings().stream())
                .toList());
        report.tables();
        report.scans();
        report.systematics();
        report.comparison(first);
        report.distributions(first);
        CumulativePlots.addTo(report.page, "toy 0", firstToy.pictures(), 1);
        report.page.heading("One toy");
        firstToy.channels()
                .forEach((channel, data) -> report.page.plots(DalitzPlots.of(
                        data,
                        first.point().setup().modes().written(channel),
                        first.point().setup().decay(channel.decay()).model().plot(),
                        "toy 0")));
        return report.page
                .heading("The study")
                .paragraph("Toys made by each version of gammatoys: " + summary.describePrograms() + ".")
                .listing(
                        "study.yaml, with every default filled in",
                        summary.study().stored());
    }

    private void tables() {
        page.heading("Summary");
        summary.nominal().forEach(this::table);
        page.paragraph(
                "The 68% interval holds the middle 68% of the toys, and is given from the mean; on a lattice, each toy is spread evenly over its cell. 'sd/bound' is the standard deviation over the Cramér–Rao bound of a fit to all of the study's B samples with an exact model; an estimator that is biased, held by a limit or told the true normalisation can go below 1. The bound leaves out constraints, so an estimator with them has none. A pull is a toy's residual over the side of its own interval that faces the truth, so an estimator without errors has none. Coverage is the share of the toys whose 68% interval holds the truth. Fits on a limit, or with an interval that a limit cuts, are counted in, and failed ones are left out.");
        StudyModes modes = summary.study().points().get(0).setup().modes();
        if (!modes.further().isEmpty()) {
            page.paragraph("Plain δʙ and rʙ are those of " + modes.first()
                    + ". Where another mode's rʙ is only a few widths from 0, it comes out too large and its δʙ is not Gaussian, even for a sound estimator. The cautions then judge the pulls of its ξ, the ratio of its z± to those of "
                    + modes.first() + ".");
        }
    }

    private void table(Ensemble ensemble) {
        page.subheading(SummaryTables.describe(ensemble))
                .table(SummaryTables.spreads(ensemble, ensemble.parameters(), true))
                .cautions(Cautions.of(ensemble));
    }

    private void scans() {
        List<ScanPlots> scans = ScanPlots.of(summary);
        if (scans.size() > MAX_GROUPS) {
            page.paragraph("Of the " + scans.size() + " lines through this scan, the first " + MAX_GROUPS
                    + " are drawn. summary.json has them all.");
        }
        for (ScanPlots scan : scans.subList(0, Math.min(MAX_GROUPS, scans.size()))) {
            page.heading(scan.title());
            (scans.size() == 1 ? summary.ensembles().get(0).parameters() : List.of(ModeParameter.GAMMA))
                    .forEach(parameter -> page.plots(scan.plots(parameter)));
        }
    }

    private void systematics() {
        List<Ensemble> varied = summary.nominal().stream()
                .filter(nominal -> !summary.variationsOf(nominal).isEmpty())
                .toList();
        for (Ensemble nominal : varied) {
            page.heading("Systematic shifts in γ" + at(nominal))
                    .paragraph(
                            "Each variation runs with the nominal study's seeds. A shift, in degrees, is the mean change from a nominal toy to the same toy varied, so the noise that they share cancels in its error.")
                    .table(SummaryTables.shifts(summary, nominal));
            if (nominal.point().index() < MAX_GROUPS) {
                page.plots(IntStream.range(0, nominal.estimators().size())
                        .mapToObj(k -> shifts(nominal, k))
                        .toList());
            }
            summary.variationsOf(nominal).forEach(this::table);
        }
    }

    private Page.Plot shifts(Ensemble nominal, int estimator) {
        String name = nominal.estimators().get(estimator).name();
        List<Forest.Row> rows = summary.variationsOf(nominal).stream()
                .map(varied -> {
                    WithError shift = varied.shift(nominal, estimator, ModeParameter.GAMMA);
                    return new Forest.Row(varied.point().variation(), shift.value(), shift.error(), estimator);
                })
                .toList();
        return new Page.Plot(
                "shift-" + name,
                name + ": the shift in γ from each variation, with its error.",
                () -> Forest.draw(new Titles(name, "shift in γ [°]", ""), rows, 0));
    }

    private void comparison(Ensemble ensemble) {
        page.heading("The estimators side by side" + at(ensemble))
                .plots(EnsemblePlots.biases(ensemble))
                .plots(EnsemblePlots.widths(ensemble));
        Table fits = SummaryTables.fits(ensemble);
        if (!fits.rows().isEmpty()) {
            page.subheading("Goodness of fit").table(fits);
        }
        OrderingChoice.winners(ensemble).forEach(page::paragraph);
        for (OrderingChoice choice : OrderingChoice.of(ensemble)) {
            page.heading("Orderings" + at(ensemble))
                    .paragraph(choice.verdict())
                    .table(SummaryTables.orderings(choice))
                    .plots(List.of(EnsemblePlots.minima(choice), EnsemblePlots.errors(choice)));
        }
    }

    private void distributions(Ensemble ensemble) {
        page.heading("Distributions and pulls" + at(ensemble));
        for (Performance estimator : ensemble.estimators()) {
            page.subheading(estimator.name());
            if (estimator.failed() == estimator.toys()) {
                page.paragraph("No fit succeeded, so there is nothing to draw.");
            } else {
                page.plots(EnsemblePlots.values(estimator)).plots(EnsemblePlots.pulls(estimator));
                if (!estimator.of(Parameter.GAMMA).pullMean().isPresent()) {
                    page.paragraph(
                            "This estimator gives no error for each toy, so it has no pulls. The built-in statistics of 'cumulative' give errors with 'bootstrap'.");
                }
            }
        }
    }

    private static String at(Ensemble ensemble) {
        return ensemble.point().label().isEmpty()
                ? ""
                : " at " + ensemble.point().label();
    }
}
