package org.gammatoys.runner.report;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.io.Json;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.Figure;
import org.gammatoys.runner.stats.ModelDifference;

/** What is shown of the difference between two amplitude models, which have these names. */
public record ComparisonReport(String first, String second, DalitzPlot plot, ModelDifference difference) {
    /** Tells this page from that of one model, so that neither replaces the other. */
    public static final String COMMAND = "model --compare";

    /** The phase's colours reach the first of these, in degrees, that is four times its root mean square. */
    private static final List<Double> REACHES = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 40.0, 60.0, 90.0);

    public String text() {
        return figures().text();
    }

    public String json() {
        return Json.of(json -> json.text("model", first)
                .text("compared", second)
                .number("cpEvenFraction", difference.firstCpEvenFraction())
                .number("comparedCpEvenFraction", difference.secondCpEvenFraction())
                .number("rmsPhaseDifference", difference.rmsPhase())
                .number("movedShare", difference.movedShare()));
    }

    public Page page() {
        Page page = new Page(COMMAND, first + " against " + second);
        return page.lead(Optional.of(phase()), () -> page.brief(figures(), 2))
                .heading("On the Dalitz plot")
                .plots(List.of(phase(), ratio()));
    }

    private Table figures() {
        return new Table(
                List.of("figure", "value"),
                List.of(
                        List.of("F+ of " + first, Text.fixed(difference.firstCpEvenFraction(), 4)),
                        List.of("F+ of " + second, Text.fixed(difference.secondCpEvenFraction(), 4)),
                        List.of(
                                "rms phase difference over the decays of " + first + ", in degrees",
                                Text.fixed(difference.rmsPhase(), 2)),
                        List.of(
                                "share of the decays that must move to make the densities equal",
                                Text.fixed(difference.movedShare(), 4))),
                1);
    }

    private Page.Plot phase() {
        Optional<Double> reach = REACHES.stream()
                .filter(degrees -> degrees >= 4 * difference.rmsPhase())
                .findFirst();
        return new Page.Plot(
                "phase-difference",
                "The strong phase arg(A Ā*) of " + first + ", less that of " + second + "."
                        + (reach.isPresent() ? " Values beyond the scale take the colours of its ends." : ""),
                () -> draw(
                        " − ",
                        "difference of arg(A Ā*) [°]",
                        reach.map(ColourScale::difference).orElseGet(ColourScale::cyclic),
                        difference::phase));
    }

    private Page.Plot ratio() {
        return new Page.Plot(
                "density-ratio",
                "The density of D⁰ decays in " + first + " over that in " + second
                        + ", each normalised to one. Values beyond the scale take the colours of its ends.",
                () -> draw(" / ", "ratio of normalised densities", ColourScale.ratio(), difference::densityRatio));
    }

    private Figure draw(String operator, String quantity, ColourScale scale, DoubleBinaryOperator function) {
        boolean namesakes = shortName(first).equals(shortName(second));
        String title = namesakes ? first + operator + second : shortName(first) + operator + shortName(second);
        return DalitzPlots.frame(title, plot)
                .draw(
                        quantity,
                        scale,
                        (s12, s13) -> plot.contains(s12, s13) ? function.applyAsDouble(s12, s13) : Double.NaN);
    }

    /** A title has no room for folders. */
    private static String shortName(String path) {
        return path.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.ya?ml$", "");
    }
}
