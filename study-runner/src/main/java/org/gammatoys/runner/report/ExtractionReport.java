package org.gammatoys.runner.report;

import java.util.List;
import java.util.Optional;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.plot.Forest;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.study.Blinding;
import org.gammatoys.runner.study.FitStudy;

/** The page of a user's data. */
public final class ExtractionReport {
    private ExtractionReport() {}

    public static Page of(Extraction extraction) {
        FitStudy study = extraction.study();
        boolean ofTable = extraction.ofTable();
        EstimateTables tables = EstimateTables.of(extraction);
        ToyCheckReport toys = new ToyCheckReport(extraction);
        Page page = new Page(
                "extract",
                study.name() + (extraction.isBlind() ? ": blind" : ":") + " estimates from "
                        + (ofTable ? "a table of yields" : "one data set"));
        page.lead(
                leadingPlot(extraction),
                () -> page.question(study.description())
                        .cautions(extraction.isBlind() ? List.of(ExtractionTables.BLIND) : List.of())
                        .brief(tables.brief(), 3)
                        .table(toys.calibrated())
                        .cautions(tables.failures())
                        .cautions(extraction.allWarnings())
                        .cautions(toys.cautions()));

        page.heading("The data");
        ExtractionTables.sources(extraction).forEach(page::paragraph);
        new MassFitReport(extraction).addTo(page);
        page.heading("Every parameter")
                .table(tables.estimates())
                .table(tables.cartesian())
                .table(tables.furtherModes());
        toys.addTo(page);
        if (!extraction.isBlind()) {
            addFits(page, extraction, tables);
        }
        if (ofTable) {
            page.heading("The bins' flavour fractions and strong phases").table(tables.bins());
        }
        return page.heading("The estimators")
                .listing(
                        ofTable ? "The study file" : "Their settings, with every default filled in",
                        YamlWriter.write(
                                extraction.isBlind()
                                        ? study.filled().without(Blinding.KEY).without("truth")
                                        : study.filled()));
    }

    /** The title of a plot, which may be shown without its page. */
    static String title(String title, Extraction extraction) {
        return extraction.isBlind() ? title + " (blind)" : title;
    }

    /** Each of these would give the values away. */
    private static void addFits(Page page, Extraction extraction, EstimateTables tables) {
        FitStudy study = extraction.study();
        page.heading("The statistic around its minimum")
                .paragraph(
                        "Every method gives the same fit with 180° added to both angles, so γ is quoted in [0°, 180°).")
                .table(tables.branches());
        for (Extraction.Named named : extraction.analyses()) {
            List<Page.Plot> plots = new FitPlots(named, study.setup())
                    .all(tables.modes()
                            .parameter(
                                    Parameter.DELTA_B,
                                    tables.leadingMode(named.analysis().estimate())));
            if (!plots.isEmpty()) {
                page.folded(named.name(), () -> page.plots(plots));
            }
        }
        page.heading("The data against the fit");
        if (extraction.data() instanceof Extraction.OfYields yields) {
            extraction.analyses().forEach(fit -> new YieldPlots(yields.table(), fit).addTo(page));
        } else if (extraction.data() instanceof Extraction.OfEvents events) {
            page.plots(Projections.of(extraction, events));
            page.folded(
                    "The Dalitz plot of each sample",
                    () -> events.weighted()
                            .forEach((channel, data) -> page.plots(DalitzPlots.of(
                                    data,
                                    channel,
                                    study.setup().decay(channel.decay()).model().plot(),
                                    "the data"))));
            CumulativePlots.addTo(page, "the data", events.pictures().get(), CumulativePlots.MAX_ORDERINGS);
        }
    }

    /** The profile of a lone estimator, or else every estimator's gamma. */
    private static Optional<Page.Plot> leadingPlot(Extraction extraction) {
        List<Forest.Row> rows = extraction.analyses().stream()
                .map(named -> {
                    Estimate estimate = named.analysis().estimate();
                    return new Forest.Row(
                            named.name(),
                            List.of(new Forest.Bar(
                                    estimate.get(Quantity.GAMMA),
                                    Double.isNaN(estimate.get(Quantity.GAMMA_LOW))
                                            ? estimate.get(Quantity.GAMMA)
                                            : estimate.get(Quantity.GAMMA_LOW),
                                    Double.isNaN(estimate.get(Quantity.GAMMA_HIGH))
                                            ? estimate.get(Quantity.GAMMA)
                                            : estimate.get(Quantity.GAMMA_HIGH))));
                })
                .toList();
        Optional<Page.Plot> profile = rows.size() == 1
                ? new FitPlots(extraction.analyses().get(0), extraction.study().setup()).profile()
                : Optional.empty();
        return profile.or(() -> Optional.of(new Page.Plot(
                "estimates-gamma",
                "Each estimator's γ, with its 68% interval. They fit the same data, so their errors are correlated.",
                () -> new Forest(
                                new Titles(
                                        title("Estimates of γ", extraction),
                                        extraction.isBlind()
                                                ? "γ + a hidden offset [°]"
                                                : Symbols.axis(Parameter.GAMMA),
                                        ""),
                                rows,
                                Double.NaN)
                        .draw())));
    }
}
