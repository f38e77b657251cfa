package org.gammatoys.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;

/**
 * Flatte's S-wave resonance in coupled channels:
 *
 * <pre>
 * g / (m0^2 - s - i (g^2 rho + sum g_j^2 rho_j))
 * </pre>
 *
 * Each rho is 2p/sqrt(s) for its channel's two masses, and continues to i|rho| below the channel's threshold.
 *
 * @param mass m0 in GeV, positive, on either side of any threshold
 * @param coupling g in GeV, positive, to the pair's own two daughters
 * @param otherChannels the channels j, if any
 */
public record Flatte(DalitzPlot plot, Pair pair, double mass, double coupling, List<Channel> otherChannels)
        implements LineShape {
    /** The steps from one cusp to the next in the search for peaks. */
    private static final int SEARCH_STEPS = 64;

    /** The least width that is declared for a peak, in GeV^2: a few dozen roundings of s. */
    private static final double RESOLUTION = 1e-14;

    /** The longest step, in GeV^2, over which a slope is measured. */
    private static final double SLOPE_STEP = 1e-6;

    /** A two-body channel: its coupling g_j, not squared, and its two masses, all in GeV. */
    public record Channel(double coupling, double massA, double massB) {
        public Channel {
            if (!(coupling >= 0 && massA > 0 && massB > 0 && Double.isFinite(coupling + massA + massB))) {
                throw new IllegalArgumentException("a channel needs a coupling of 0 or more, and two positive masses");
            }
        }

        private double threshold() {
            return (massA + massB) * (massA + massB);
        }

        private double pseudoThreshold() {
            return (massA - massB) * (massA - massB);
        }

        /** -i g^2 rho. */
        private Complex term(double s) {
            double size = coupling * coupling * Math.sqrt(Math.abs((s - threshold()) * (s - pseudoThreshold()))) / s;
            return s >= threshold() ? new Complex(0, -size) : new Complex(size);
        }
    }

    public Flatte {
        otherChannels = List.copyOf(otherChannels);
        if (!(mass > 0 && coupling > 0 && Double.isFinite(mass + coupling))) {
            throw new IllegalArgumentException("mass and coupling must be positive, not " + mass + " and " + coupling);
        }
    }

    @Override
    public Complex at(double s) {
        // A point of the edge may be rounded to just below threshold, where a bound state has its pole.
        return denominator(Math.max(s, plot.range(pair).low())).reciprocal().multiply(coupling);
    }

    @Override
    public List<Feature> features() {
        double low = plot.range(pair).low();
        // Structure just beyond the plot's end still shapes the edge.
        double high = 2 * plot.range(pair).high();
        double[] cusps = DoubleStream.concat(
                        DoubleStream.of(low),
                        otherChannels.stream()
                                .flatMapToDouble(c -> DoubleStream.of(c.pseudoThreshold(), c.threshold())))
                .filter(s -> s >= low && s < high)
                .sorted()
                .distinct()
                .toArray();
        List<Feature> features = new ArrayList<>();
        for (int k = 0; k < cusps.length; k++) {
            features.add(Feature.singular(cusps[k]));
            features.addAll(peaks(cusps[k], k + 1 < cusps.length ? cusps[k + 1] : high));
        }
        return features;
    }

    /** A peak is where the denominator is imaginary. A closed channel moves it from m0^2, perhaps by many widths. */
    private List<Feature> peaks(double from, double to) {

        double step = (to - from) / SEARCH_STEPS;
        List<Feature> peaks = new ArrayList<>();
        for (int i = 0; i < SEARCH_STEPS; i++) {
            double left = from + i * step;
            double right = from + (i + 1) * step;
            if ((denominator(left).getReal() > 0) != (denominator(right).getReal() > 0)) {
                peaks.add(peakAt(zero(left, right)));
            }
        }
        return peaks;
    }

    private double zero(double left, double right) {
        boolean positiveOnLeft = denominator(left).getReal() > 0;
        double middle = (left + right) / 2;
        if (!(left < middle && middle < right)) {
            return middle;
        }
        return (denominator(middle).getReal() > 0) == positiveOnLeft ? zero(middle, right) : zero(left, middle);
    }

    /** The half width is |Im D| over the slope of Re D, which is 1 unless a channel is closed. */
    private Feature peakAt(double s) {
        double height = Math.max(RESOLUTION, -denominator(s).getImaginary());
        double step = Math.min(height, SLOPE_STEP);
        double slope =
                Math.abs(denominator(s + step).getReal() - denominator(s - step).getReal()) / (2 * step);
        return new Feature(s, Math.max(RESOLUTION, height / Math.max(1, slope)));
    }

    private Complex denominator(double s) {
        Channel own = new Channel(coupling, pair == Pair.S23 ? plot.mPi() : plot.mK(), plot.mPi());
        Complex sum = own.term(s).add(mass * mass - s);
        for (Channel channel : otherChannels) {
            sum = sum.add(channel.term(s));
        }
        return sum;
    }
}
