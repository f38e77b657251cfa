package org.gammatoys.runner.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.DataPlot;
import org.gammatoys.runner.plot.Figure;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.study.Assumed;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.StudyModes;

/**
 * One channel's B samples, projected on s12, s13 and s23, against the assumed model and efficiency at an estimator's result.
 *
 * @param channel as the data name it
 */
record Projections(String estimator, Channel channel, DataSet data, Assumed assumed, Parameters fitted) {
    private static final int MAX_BINS = 50;
    private static final int EVENTS_IN_A_BIN = 40;

    /** The points of the integral in a bin: along its axis, and across the plot. */
    private static final int ALONG = 10;

    private static final int ACROSS = 300;

    /** For each channel, those of the first estimator that has a result for it. */
    static List<Page.Plot> of(Extraction extraction, Extraction.OfEvents events) {
        Map<Channel, Page.Plot> plots = new LinkedHashMap<>();
        StudyModes modes = events.fitted().modes();
        for (Extraction.Named named : extraction.analyses()) {
            Estimate estimate = named.analysis().estimate();
            for (DecayFit fit : events.fitted().entryOf(named.name()).decays()) {
                for (Channel channel : fit.channels()) {
                    double[] values = modes.parameters(channel.mode()).stream()
                            .mapToDouble(parameter -> estimate.get(parameter.key()))
                            .toArray();
                    DataSet data = events.weighted().get(modes.written(channel));
                    if (data != null && Double.isFinite(StatUtils.sum(values)) && values[2] >= 0) {
                        plots.computeIfAbsent(
                                channel,
                                any -> new Projections(
                                                named.name(),
                                                modes.written(channel),
                                                data,
                                                fit.assumed(),
                                                new Parameters(values[0], values[1], values[2]))
                                        .plot());
                    }
                }
            }
        }
        return List.copyOf(plots.values());
    }

    private Page.Plot plot() {
        return new Page.Plot(
                YieldTable.words("projections", channel.decay(), channel.mode()).replace(' ', '-'),
                YieldPlots.title("B±", channel)
                        + ": the events against the amplitude model and the efficiency, at the γ, δʙ and rʙ of "
                        + estimator + ". Each charge is normalised to its own yield."
                        + " A method that takes no phases from the model does not fit these curves, so a difference may be the model's fault and need not bias it.",
                () -> Figure.tiled(
                        Stream.of(BCharge.values())
                                .flatMap(charge -> Stream.of(Pair.values()).map(pair -> panel(charge, pair)))
                                .toList(),
                        Pair.values().length));
    }

    private Figure panel(BCharge charge, Pair pair) {
        DalitzPlot plot = assumed.model().plot();
        Events events = data.get(charge.sample());
        Bins bins = Bins.over(plot.range(pair), Math.max(10, Math.min(MAX_BINS, events.size() / EVENTS_IN_A_BIN)));
        double[] sums = new double[bins.count()];
        double[] squares = new double[bins.count()];
        for (int i = 0; i < events.size(); i++) {
            int bin = bins.of(pair.of(events.s12(i), events.s13(i), plot.s23(events.s12(i), events.s13(i))));
            if (bin >= 0) {
                sums[bin] += events.weight(i);
                squares[bin] += events.weight(i) * events.weight(i);
            }
        }
        double[] expected = expected(charge, pair, bins, events.sumOfWeights());
        return new DataPlot(
                        new Titles(
                                YieldPlots.title(charge == BCharge.PLUS ? "B⁺" : "B⁻", channel),
                                Symbols.axis(pair, plot),
                                "events / " + Text.rounded(bins.width(), 2) + " GeV²"),
                        bins,
                        k -> sums[k],
                        k -> Math.sqrt(squares[k]))
                .prediction("model at the fit", k -> expected[k])
                .pulls(k -> (sums[k] - expected[k])
                        / Math.sqrt(
                                events.isWeighted()
                                        ? Math.max(
                                                squares[k],
                                                expected[k] * events.sumOfSquaredWeights() / events.sumOfWeights() / 2)
                                        : expected[k]))
                .asPanel()
                .draw();
    }

    double[] expected(BCharge charge, Pair pair, Bins bins, double total) {
        BRate rate = BRate.of(charge.z(fitted).getReal(), charge.z(fitted).getImaginary())
                .mixed(assumed.mixing().lambda());
        double[] a = new double[AmplitudeTable.VALUES];
        DoubleBinaryOperator density = (s12, s13) -> {
            assumed.model().table().evaluate(s12, s13, a);
            double own = a[0] * a[0] + a[1] * a[1];
            double mirror = a[2] * a[2] + a[3] * a[3];
            return assumed.efficiency().at(s12, s13)
                    * (rate.constant() * (own + mirror)
                            + 2 * rate.ofC() * (a[0] * a[2] + a[1] * a[3])
                            + charge.sign()
                                    * (2 * rate.ofS() * (a[1] * a[2] - a[0] * a[3]) + rate.ofU() * (own - mirror)));
        };
        double[] expected = new double[bins.count()];
        Bins.over(bins.range(), ALONG * bins.count())
                .centres()
                .forEach(s -> expected[bins.of(s)] +=
                        DalitzPlots.across(assumed.model().plot(), pair, s, ACROSS, density));
        return MathArrays.scale(total / StatUtils.sum(expected), expected);
    }
}
