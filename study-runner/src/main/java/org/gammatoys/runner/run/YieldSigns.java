package org.gammatoys.runner.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.eventfile.YieldTable;

/**
 * Checks the signs of one decay's bins. B- and D decays are mostly D0, and favour the same bins; B+ decays favour their mirrors.
 * Reversing every sign leaves a perfect fit, at 180 - gamma, so only what is known of the decay can show it.
 */
final class YieldSigns {
    private static final double SIGNIFICANCE = 4;

    /** The asymmetry (N(+) - N(-)) / (N(+) + N(-)) of D0 decays is 0.5 for KS pi pi, and -0.12 for KS K K. */
    private static final double ONLY_PIONS = 0.3;

    private static final Pattern KAONS = Pattern.compile("(?i).*(kk|k[+-]k[+-]|kpkm|kmkp).*");

    /** Interference shifts a B sample's asymmetry by about this at rB = 0.1. */
    private static final double CLEAR = 0.05;

    private static final int GRID = 150;

    private YieldSigns() {}

    static List<String> warnings(List<BinYields> samples, Optional<AmplitudeModel> model) {
        List<String> warnings = new ArrayList<>();
        for (BinYields minus : samples.stream()
                .filter(sample -> sample.sample() == Sample.B_MINUS)
                .toList()) {
            BinYields plus = samples.stream()
                    .filter(sample ->
                            sample.sample() == Sample.B_PLUS && sample.channel().equals(minus.channel()))
                    .findFirst()
                    .orElseThrow();
            String name =
                    YieldTable.words(minus.channel().decay(), minus.channel().mode());
            if (likeness(minus, plus) > SIGNIFICANCE) {
                warnings.add(
                        YieldTable.words("The B+ and B- yields", name.isEmpty() ? "" : "of", name)
                                + " favour the same bins, where they should favour mirror bins, so the result is wrong."
                                + " Most likely the B+ bins are already mirrored, as in plots against an effective bin number: bin +i must lie in s12 < s13 for both charges.");
            } else if (isReversed(minus, plus, model)) {
                warnings.add(YieldTable.words("The B- yields", name.isEmpty() ? "" : "of", name)
                        + " favour the half of the bins that D0bar decays do, and the B+ yields the other. Most likely the bins'"
                        + " signs are reversed, or B+ and B- are swapped; either turns gamma into 180 - gamma. Bin +i must lie in s12 < s13, where s12 is m^2(KS h-)."
                        + " Reversed bins are harmless only if the s_i are reversed with them.");
            }
        }
        Optional<BinYields> largest = samples.stream()
                .filter(sample -> sample.sample() == Sample.B_MINUS)
                .max(Comparator.comparingDouble(YieldSigns::total));
        samples.stream()
                .filter(sample -> sample.sample() == Sample.D
                        && largest.filter(minus -> likeness(minus, sample) < -SIGNIFICANCE)
                                .isPresent())
                .forEach(
                        d -> warnings.add(
                                "The " + YieldTable.name(d)
                                        + " yields favour the mirrors of the bins that the B- yields do, so the result is wrong. Label D0bar decays Dbar, and check the bins' signs."));
        return warnings;
    }

    /** The sum over pairs of bins of the two samples' pulls N(+i) - N(-i), multiplied, in units of its error. */
    private static double likeness(BinYields one, BinYields other) {
        double product = 0;
        double variance = 0;
        for (int bin = 1; bin <= one.pairs(); bin++) {
            double a = pull(one, bin);
            double b = pull(other, bin);
            product += a * b;
            variance += a * a + b * b;
        }
        return product / Math.sqrt(variance);
    }

    private static boolean isReversed(BinYields minus, BinYields plus, Optional<AmplitudeModel> model) {
        double total = total(minus) + total(plus);
        double seen = IntStream.rangeClosed(1, minus.pairs())
                        .mapToDouble(bin -> difference(minus, bin) - difference(plus, bin))
                        .sum()
                / total;
        double error = Math.sqrt(IntStream.rangeClosed(1, minus.pairs())
                        .mapToDouble(bin -> variance(minus, bin) + variance(plus, bin))
                        .sum())
                / total;
        double expected = model.map(YieldSigns::asymmetry)
                .orElse(
                        KAONS.matcher(minus.channel().decay()).matches()
                                ? -1.0
                                : Math.abs(seen) > ONLY_PIONS ? 1.0 : 0.0);
        return Math.abs(expected) > CLEAR
                && seen * expected < 0
                && Math.abs(seen) > Math.max(CLEAR, SIGNIFICANCE * error);
    }

    /** Only its sign is used, for which a coarse grid will do. */
    private static double asymmetry(AmplitudeModel model) {
        DalitzPlot plot = model.plot();
        Interval range = plot.range(Pair.S12);
        double[] v = new double[AmplitudeTable.VALUES];
        double favoured = 0;
        double mirrored = 0;
        for (int i = 0; i < GRID; i++) {
            for (int j = i + 1; j < GRID; j++) {
                double s12 = range.low() + (i + 0.5) * range.width() / GRID;
                double s13 = range.low() + (j + 0.5) * range.width() / GRID;
                if (plot.contains(s12, s13)) {
                    model.table().evaluate(s12, s13, v);
                    favoured += v[0] * v[0] + v[1] * v[1];
                    mirrored += v[2] * v[2] + v[3] * v[3];
                }
            }
        }
        return (favoured - mirrored) / (favoured + mirrored);
    }

    private static double pull(BinYields sample, int bin) {
        return variance(sample, bin) > 0 ? difference(sample, bin) / Math.sqrt(variance(sample, bin)) : 0;
    }

    private static double difference(BinYields sample, int bin) {
        return YieldTable.value(sample, bin) - YieldTable.value(sample, -bin);
    }

    private static double variance(BinYields sample, int bin) {
        return YieldTable.variance(sample, bin) + YieldTable.variance(sample, -bin);
    }

    private static double total(BinYields sample) {
        return YieldTable.total(sample);
    }
}
