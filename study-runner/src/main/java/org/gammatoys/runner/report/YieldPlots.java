package org.gammatoys.runner.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.DataPlot;
import org.gammatoys.runner.plot.Titles;

/** The plots of one estimator's fit to a table of yields. */
record YieldPlots(YieldTable table, Extraction.Named fit) {
    /** A fit that failed has none. */
    void addTo(Page page) {
        if (!fit.fitted().isEmpty()) {
            page.folded(
                            fit.name() + ": the yields",
                            () -> page.plots(
                                    fit.fitted().stream().map(this::yields).toList()))
                    .folded(
                            fit.name() + ": the bins' asymmetries",
                            () -> page.plots(fit.fitted().stream()
                                    .filter(sample -> sample.sample() == Sample.B_MINUS)
                                    .map(minus -> asymmetry(minus.channel()))
                                    .toList()));
        }
    }

    /** There is no bin 0. */
    private static int bin(BinYields sample, int place) {
        return place - sample.pairs() + (place < sample.pairs() ? 0 : 1);
    }

    /** The functions take a bin's number. */
    private static DataPlot plot(
            Titles titles,
            BinYields sample,
            IntToDoubleFunction value,
            IntToDoubleFunction error,
            IntToDoubleFunction fitted,
            IntToDoubleFunction noise) {
        return new DataPlot(
                        titles,
                        new Bins(0, 1, 2 * sample.pairs()),
                        k -> value.applyAsDouble(bin(sample, k)),
                        k -> error.applyAsDouble(bin(sample, k)))
                .numbered(k -> bin(sample, k))
                .prediction("fit", k -> fitted.applyAsDouble(bin(sample, k)))
                .pulls(k -> (value.applyAsDouble(bin(sample, k)) - fitted.applyAsDouble(bin(sample, k)))
                        / noise.applyAsDouble(bin(sample, k)));
    }

    private Page.Plot yields(BinYields fitted) {
        BinYields data = find(table.samples(), fitted.channel(), fitted.sample());
        String charge = switch (data.sample()) {
            case B_PLUS -> "B⁺";
            case B_MINUS -> "B⁻";
            default -> "D⁰";
        };
        return new Page.Plot(
                fileName("yields", data.channel()) + "-"
                        + data.sample().label().replace("-", "minus").replace("+", "plus"),
                fit.name() + ": the yields of " + YieldTable.name(data) + " against the fit. Bin +i lies in s₁₂ < s₁₃.",
                () -> plot(
                                new Titles(title(charge, data.channel()), "bin", "yield"),
                                data,
                                bin -> YieldTable.value(data, bin),
                                bin -> Math.sqrt(YieldTable.variance(data, bin)),
                                bin -> YieldTable.value(fitted, bin),
                                bin -> Math.sqrt(
                                        YieldTable.variance(data.errors().isEmpty() ? fitted : data, bin)))
                        .draw());
    }

    private Page.Plot asymmetry(Channel channel) {
        BinYields minus = find(table.samples(), channel, Sample.B_MINUS);
        BinYields plus = find(table.samples(), channel, Sample.B_PLUS);
        BinYields fittedMinus = find(fit.fitted(), channel, Sample.B_MINUS);
        BinYields fittedPlus = find(fit.fitted(), channel, Sample.B_PLUS);
        double overall = asymmetry(YieldTable.total(fittedMinus), YieldTable.total(fittedPlus));
        return new Page.Plot(
                fileName("asymmetry", channel),
                fit.name()
                        + ": the asymmetry between B⁻ in bin i and B⁺ in bin −i. Without CP violation it is the same in every bin, since each charge has its own normalisation.",
                () -> plot(
                                new Titles(title("B±", channel), "effective bin i", "(N⁻ᵢ − N⁺₋ᵢ) / (N⁻ᵢ + N⁺₋ᵢ)"),
                                minus,
                                bin -> asymmetry(minus, plus, bin),
                                bin -> error(minus, plus, bin),
                                bin -> asymmetry(fittedMinus, fittedPlus, bin),
                                bin -> error(minus, plus, bin))
                        .prediction("no CP violation", bin -> overall)
                        .draw());
    }

    private static double asymmetry(BinYields minus, BinYields plus, int bin) {
        return asymmetry(YieldTable.value(minus, bin), YieldTable.value(plus, -bin));
    }

    private static double asymmetry(double minus, double plus) {
        return minus + plus > 0 ? (minus - plus) / (minus + plus) : Double.NaN;
    }

    /** An empty bin is given the variance of one count, lest its asymmetry of 1 look exact. */
    private static double error(BinYields minus, BinYields plus, int bin) {
        double m = YieldTable.value(minus, bin);
        double p = YieldTable.value(plus, -bin);
        return 2
                * Math.sqrt(p * p * (m == 0 && minus.errors().isEmpty() ? 1 : YieldTable.variance(minus, bin))
                        + m * m * (p == 0 && plus.errors().isEmpty() ? 1 : YieldTable.variance(plus, -bin)))
                / ((m + p) * (m + p));
    }

    static String title(String parent, Channel channel) {
        return parent
                + (channel.mode().isEmpty() ? "" : " → " + Symbols.channel(channel.mode()))
                + (channel.decay().isEmpty()
                        ? ""
                        : (parent.startsWith("D") ? " → " : ", D → ") + Symbols.channel(channel.decay()));
    }

    private String fileName(String kind, Channel channel) {
        return YieldTable.words(kind, fit.name(), channel.decay(), channel.mode())
                .replace(' ', '-');
    }

    private static BinYields find(List<BinYields> samples, Channel channel, Sample sample) {
        return samples.stream()
                .filter(one -> one.channel().equals(channel) && one.sample() == sample)
                .findFirst()
                .orElseThrow();
    }
}
