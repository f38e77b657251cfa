package org.gammatoys.runner.checks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;

/**
 * Finds a band of s12, s13 or s23 that has no events where the model expects many. It is the mark of a cut that the fit was not told of:
 * one made before the ntuple was written, on another column, or through weights of zero.
 */
record Holes(AmplitudeModel model, Efficiency efficiency) {
    /** The model may be rough and the efficiency may fall, so a band must lack far more events than chance would need. */
    private static final double EXPECTED = 60;

    /** The distinct values beside a band, from which it is expected too, so that rounded coordinates make no holes. */
    private static final int NEIGHBOURS = 50;

    /** Each side of a band is narrowed by this, in GeV^2, for resolution and for other masses than the model's. */
    private static final double MARGIN = 0.01;

    private static final int STEPS = 60;

    /** The band that lacks the most events, as in "s12 from 2.70 to 2.98". The samples are pooled. */
    Optional<String> in(List<Events> samples) {
        double most = EXPECTED;
        Optional<String> worst = Optional.empty();
        for (Pair pair : Pair.values()) {
            Interval range = model.plot().range(pair);
            double[] values = sorted(samples, pair);
            for (int above = 0; above <= values.length && values.length > EXPECTED; above++) {
                double low = above == 0 ? range.low() : values[above - 1];
                double high = above == values.length ? range.high() : values[above];
                double expected =
                        high - low > 2 * MARGIN ? expected(pair, values, above, low + MARGIN, high - MARGIN) : 0;
                if (expected > most) {
                    most = expected;
                    worst = Optional.of(pair.name().toLowerCase(Locale.ROOT) + " from " + Text.fixed(low, 2) + " to "
                            + Text.fixed(high, 2));
                }
            }
        }
        return worst;
    }

    /** The smaller of what the neighbours and the whole sample lead one to expect in a band that ends below {@code values[above]}. */
    private double expected(Pair pair, double[] values, int above, double low, double high) {
        int first = Math.max(0, Math.min(above - NEIGHBOURS / 2, values.length - NEIGHBOURS));
        double band = rate(pair, low, high, STEPS);
        double beside = rate(pair, values[first], low, STEPS) + rate(pair, high, values[first + NEIGHBOURS - 1], STEPS);
        double local = NEIGHBOURS * band / beside;
        if (!(local > EXPECTED)) {
            return 0;
        }
        Interval range = model.plot().range(pair);
        double rest = rate(pair, range.low(), low, 4 * STEPS) + rate(pair, high, range.high(), 4 * STEPS);
        return Math.min(local, values.length * band / rest);
    }

    /** The integral of efficiency (|A|^2 + |Abar|^2) over a band, by the midpoint rule. */
    private double rate(Pair pair, double low, double high, int steps) {
        DalitzPlot plot = model.plot();
        double[] a = new double[AmplitudeTable.VALUES];
        double sum = 0;
        for (int i = 0; i < steps && high > low; i++) {
            double s = low + (high - low) * (i + 0.5) / steps;
            Interval along = plot.range(pair.ac(), pair, s);
            for (int j = 0; j < STEPS; j++) {
                double other = along.low() + along.width() * (j + 0.5) / STEPS;
                double s12 = pair.of(s, other, plot.total() - s - other);
                double s13 = pair == Pair.S13 ? s : other;
                if (plot.contains(s12, s13)) {
                    model.table().evaluate(s12, s13, a);
                    sum += along.width()
                            * efficiency.at(s12, s13)
                            * (a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3]);
                }
            }
        }
        return sum * (high - low) / (steps * STEPS);
    }

    private double[] sorted(List<Events> samples, Pair pair) {
        DalitzPlot plot = model.plot();
        double[] all = samples.stream()
                .flatMapToDouble(events -> IntStream.range(0, events.size())
                        .filter(i -> events.weight(i) != 0)
                        .mapToDouble(
                                i -> pair.of(events.s12(i), events.s13(i), plot.s23(events.s12(i), events.s13(i)))))
                .sorted()
                .toArray();
        // Values of s23 from rounded coordinates differ in their last bits.
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > 1e-12)
                .mapToDouble(i -> all[i])
                .toArray();
    }
}
