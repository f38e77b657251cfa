package org.gammatoys.runner.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.internal.basis.BinIntegrals;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.binning.BinningMap;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.plot.UnitCircle;
import org.gammatoys.runner.study.ModeParameter;

/** What is shown of a binning. */
public record BinningReport(BinningMap binning) {
    public static final String COMMAND = "binning";

    public String text() {
        return headline() + "\n\n" + Table.text(List.of(bins(), errors(ModeParameter::key))) + "\n" + conditions()
                + "\n" + Table.list("Cautions", cautions().stream());
    }

    public Page page() {
        Page page = new Page(COMMAND, binning.study().name() + ": a binning");
        page.lead(
                Optional.of(map()),
                () -> page.paragraph(headline())
                        .brief(errors(Symbols::axis), 3)
                        .paragraph(conditions())
                        .cautions(cautions())
                        .cautions(binning.study().warnings()));
        return page.heading("The bins' flavour fractions and strong phases")
                .plots(List.of(circle()))
                .table(bins())
                .paragraph(
                        "F_i is the share of flavour-tagged D⁰ decays that fall in bin i, and F_-i that of its mirror. c_i and s_i are the mean cosine and sine of the strong-phase difference in bin i. All are the true model's, with the efficiency.");
    }

    private String headline() {
        return binning.bins().size() + " pairs of bins" + binning.decay().in() + ": " + binning.origin() + ".";
    }

    private String conditions() {
        String label = binning.forecast().point().label();
        return "The errors are forecasts" + (label.isEmpty() ? "" : " at " + label)
                + ", with angles in degrees. They are those of " + Words.quote(binning.like())
                + " with these bins and 'phases: known'" + binning.decay().in() + ".";
    }

    private List<String> cautions() {
        return binning.forecast().estimators().get(0).cautions();
    }

    private Table bins() {
        return new Table(
                List.of("bin i", "F_i", "F_-i", "c_i", "s_i"),
                IntStream.range(0, binning.bins().size())
                        .mapToObj(k -> {
                            BinIntegrals bin = binning.bins().get(k);
                            return Table.row(
                                    List.of(Integer.toString(k + 1)),
                                    DoubleStream.of(bin.a(), bin.b(), bin.meanCos(), bin.meanSin())
                                            .mapToObj(value -> Text.fixed(value, 4)));
                        })
                        .toList(),
                1);
    }

    private Table errors(Function<ModeParameter, String> name) {
        Forecast.Expected own = binning.forecast().estimators().get(0);
        Forecast.Expected equal = binning.forecast().estimators().get(1);
        return new Table(
                List.of("error on", own.name(), equal.name(), "ratio"),
                own.parameters().keySet().stream()
                        .limit(Parameter.values().length)
                        .map(parameter -> {
                            double error = own.of(parameter).error();
                            int decimals = Text.decimals(error, 4);
                            return List.of(
                                    name.apply(parameter),
                                    Text.fixed(error, decimals),
                                    Text.fixed(equal.of(parameter).error(), decimals),
                                    Text.fixed(error / equal.of(parameter).error(), 3));
                        })
                        .toList(),
                1);
    }

    private Page.Plot map() {
        DalitzPlot plot = binning.decay().model().plot();
        return new Page.Plot(
                "map",
                "Each point's pair of bins. The mirror of a point in bin i is in bin −i.",
                () -> DalitzPlots.frame(binning.bins().size() + " pairs of bins, " + Symbols.decay(plot), plot)
                        .draw(
                                "|i|, the pair of bins",
                                ColourScale.numbered(binning.bins().size()),
                                (s12, s13) -> plot.contains(s12, s13)
                                        ? Math.abs(binning.map().at(s12, s13))
                                        : Double.NaN));
    }

    private Page.Plot circle() {
        return new Page.Plot(
                "phases",
                "Each bin's cᵢ and sᵢ. A bin that lies near the circle has nearly one phase throughout.",
                () -> UnitCircle.draw(
                        new Titles("Strong phases of the bins", "cᵢ", "sᵢ"),
                        binning.bins().stream()
                                .map(bin -> new Dot(bin.meanCos(), bin.meanSin()))
                                .toList()));
    }
}
