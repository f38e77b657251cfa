package org.gammatoys.runner.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.ModelIntegrals;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Json;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Titles;

/** What is shown of an amplitude model. */
public record ModelReport(String name, AmplitudeModel model, ModelIntegrals integrals) {
    /** Puts five points across the phi(1020). */
    private static final int PROJECTION_BINS = 1000;

    private static final int STEPS_ACROSS = 600;

    /** The colours reach this factor above and below the mean density, whatever the plot's size. */
    private static final double DENSITY_REACH = 40;

    public String text() {
        return headline() + "\n\n" + fractions().text();
    }

    public String json() {
        return Json.of(json -> json.number("integral", integrals.integral())
                .number("cpEvenFraction", integrals.cpEvenFraction())
                .numbers("fitFractions", integrals.fitFractions()));
    }

    public Page page() {
        Page page = new Page("model", name);
        return page.lead(
                        Optional.of(density()), () -> page.paragraph(headline()).brief(fractions(), 2))
                .heading("On the Dalitz plot")
                .plots(List.of(density(), phase()))
                .heading("Projections")
                .plots(Stream.of(Pair.values()).map(this::projection).toList());
    }

    private String headline() {
        return name + ": integral of |A|^2 = " + new BigDecimal(integrals.integral(), new MathContext(6))
                + ", CP-even fraction F+ = " + Text.fixed(integrals.cpEvenFraction(), 4);
    }

    private Table fractions() {
        List<List<String>> rows = new ArrayList<>();
        Map<String, Double> fractions = integrals.fitFractions();
        fractions.forEach((component, fraction) -> rows.add(List.of(component, Text.fixed(fraction, 5))));
        double sum =
                fractions.values().stream().mapToDouble(Double::doubleValue).sum();
        rows.add(List.of("sum", Text.fixed(sum, 5)));
        return new Table(List.of("component", "fit fraction"), rows, 1);
    }

    private Page.Plot density() {
        double mean = 1 / Quadrature.forSmooth(model).sumOfWeights();
        return new Page.Plot(
                "dalitz",
                "The density of D⁰ decays, normalised to one.",
                () -> DalitzPlots.frame(Symbols.decay(model.plot()), model.plot())
                        .draw(
                                "density [GeV⁻⁴]",
                                ColourScale.logarithmic(mean / DENSITY_REACH, mean * DENSITY_REACH),
                                onPlot(this::density)));
    }

    private Page.Plot phase() {
        return new Page.Plot(
                "phase",
                "The strong-phase difference between D⁰ and D̄⁰, arg(A Ā*).",
                () -> DalitzPlots.frame("Strong-phase difference", model.plot())
                        .draw(
                                "phase difference [°]",
                                ColourScale.cyclic(),
                                onPlot(a -> Math.toDegrees(
                                        StrictMath.atan2(a[1] * a[2] - a[0] * a[3], a[0] * a[2] + a[1] * a[3])))));
    }

    private Page.Plot projection(Pair pair) {
        String key = pair.name().toLowerCase(Locale.ROOT);
        return new Page.Plot("projection-" + key, "The density of D⁰ decays, projected on " + key + ".", () -> {
            Bins bins = Bins.over(model.plot().range(pair), PROJECTION_BINS);
            DoubleBinaryOperator density = onPlot(this::density);
            List<Dot> dots =
                    Dot.along(bins.centres(), s -> DalitzPlots.across(model.plot(), pair, s, STEPS_ACROSS, density));
            return new Curves(new Titles(
                            Symbols.decay(model.plot()), Symbols.axis(pair, model.plot()), "density [GeV⁻²]"))
                    .add("", dots)
                    .draw();
        });
    }

    private double density(double[] a) {
        double unit = model.table().unit();
        return (a[0] * a[0] + a[1] * a[1]) * unit * (unit / integrals.integral());
    }

    private DoubleBinaryOperator onPlot(ToDoubleFunction<double[]> ofAmplitudes) {
        double[] amplitudes = new double[AmplitudeTable.VALUES];
        return (s12, s13) -> {
            if (!model.plot().contains(s12, s13)) {
                return Double.NaN;
            }
            model.table().evaluate(s12, s13, amplitudes);
            return ofAmplitudes.applyAsDouble(amplitudes);
        };
    }
}
