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
    /** Keeps the edge finite when the pole is on the pair's own threshold. In GeV^2. */
    private static final double THRESHOLD_GAP = 1e-12;

    /** Masses within this many GeV are one particle's, rounded differently. */
    private static final double SAME_MASS = 1e-3;

    /** The most that the denominator may change, as a share of itself, over the width that is declared for a cusp. */
    private static final double CUSP_CHANGE = 0.1;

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

        private boolean hasMassesOf(Channel other) {
            return Math.abs(Math.min(massA, massB) - Math.min(other.massA, other.massB)) < SAME_MASS
                    && Math.abs(Math.max(massA, massB) - Math.max(other.massA, other.massB)) < SAME_MASS;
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
        Channel own = ownChannel(plot, pair, coupling);
        if (otherChannels.stream().anyMatch(own::hasMassesOf)) {
            throw new IllegalArgumentException(
                    "the pair's own channel would count twice: coupling gives it, so list only the others");
        }
    }

    @Override
    public Complex at(double s) {
        double above = s - plot.range(pair).low();
        // The gap is rounded off, since a kink so near a pole could not be tabulated.
        double shift = Math.sqrt(above * above + THRESHOLD_GAP * THRESHOLD_GAP) - above;
        return denominator(s + shift).reciprocal().multiply(coupling);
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
            features.add(cuspAt(cusps[k]));
            features.addAll(peaks(cusps[k], k + 1 < cusps.length ? cusps[k + 1] : high));
        }
        return features;
    }

    /** From a cusp the denominator moves as a root of the distance. With a pole nearby, it soon moves by all its size. */
    private Feature cuspAt(double s) {
        double width = Feature.singular(s).width();
        Complex there = denominator(s);
        while (width > THRESHOLD_GAP && denominator(s + width).subtract(there).abs() > CUSP_CHANGE * there.abs()) {
            width /= 2;
        }
        return new Feature(s, width);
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
        Complex sum = ownChannel(plot, pair, coupling).term(s).add(mass * mass - s);
        for (Channel channel : otherChannels) {
            sum = sum.add(channel.term(s));
        }
        return sum;
    }

    private static Channel ownChannel(DalitzPlot plot, Pair pair, double coupling) {
        return new Channel(coupling, pair == Pair.S23 ? plot.mPi() : plot.mK(), plot.mPi());
    }
}
