package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.extractor.internal.mass.MassHistogram;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.DataPlot;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.WithError;

/** What is shown of a data set's mass fits. Their yields are those of both charges together. */
record MassFitReport(Extraction extraction) {
    private static final double MEV = 1000;

    private List<Observations.Weighted> fits() {
        return extraction.data().massFits();
    }

    String text() {
        return fits().isEmpty() ? "" : table().text() + "\n";
    }

    void addTo(Page page) {
        if (!fits().isEmpty()) {
            page.heading("The mass fits")
                    .plots(fits().stream().map(this::plot).toList())
                    .table(table())
                    .paragraph(
                            "The estimators take each event with its sWeight. That subtracts the backgrounds only if, within each component, the mass does not depend on the place on the Dalitz plot.");
        }
    }

    private Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (Observations.Weighted own : fits()) {
            MassFit fit = own.fit();
            for (int k = 0; k < fit.model().components().size(); k++) {
                rows.add(List.of(
                        k > 0
                                ? ""
                                : YieldTable.words(
                                        "B",
                                        own.written().decay(),
                                        own.written().mode()),
                        "yield of " + fit.model().components().get(k).name(),
                        cell(fit.total(k)),
                        k > 0 ? "" : Text.fixed(fit.histogram().pValue(), 3),
                        k > 0 || own.outside() == 0 ? "" : Integer.toString(own.outside())));
            }
            fit.parameters().forEach((name, value) -> rows.add(List.of("", name, cell(value), "", "")));
        }
        return new Table(List.of("mass fit", "", "value", "p-value", "outside the range"), rows, 2)
                .withoutEmptyColumns();
    }

    private static String cell(MassFit.Value value) {
        return Symbols.withError(
                new WithError(value.value(), value.error()), value.error() > 0 ? Text.decimals(value.error(), 2) : 2);
    }

    private Page.Plot plot(Observations.Weighted own) {
        MassHistogram histogram = own.fit().histogram();
        MassModel model = own.fit().model();
        Bins bins = Bins.over(model.range(), histogram.counts().length);
        IntToDoubleFunction total = bin -> Arrays.stream(histogram.fitted())
                .mapToDouble(component -> component[bin])
                .sum();
        String title = YieldPlots.title("B±", own.written());
        return new Page.Plot(
                YieldTable.words("mass", own.written().decay(), own.written().mode())
                        .replace(' ', '-'),
                title + ": the masses of both charges against the fit. χ² is " + Text.fixed(histogram.chiSquare(), 1)
                        + " for " + histogram.ndf() + " degrees of freedom.",
                () -> {
                    DataPlot plot = new DataPlot(
                                    new Titles(
                                            ExtractionReport.title(title, extraction),
                                            "B mass [GeV]",
                                            "events / " + Text.rounded(MEV * bins.width(), 2) + " MeV"),
                                    bins,
                                    bin -> histogram.counts()[bin],
                                    bin -> Math.sqrt(histogram.counts()[bin]))
                            .prediction("the whole fit", total);
                    IntStream.range(0, model.components().size())
                            .forEach(k -> plot.prediction(
                                    model.components().get(k).name(),
                                    bin -> histogram.fitted()[k][bin]));
                    return plot.pulls(bin -> (histogram.counts()[bin] - total.applyAsDouble(bin))
                                    / Math.sqrt(Math.max(1, total.applyAsDouble(bin))))
                            .draw();
                });
    }
}
