package org.gammatoys.runner.combine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.combination.Combination;
import org.gammatoys.extractor.internal.combination.PluginPoint;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.kinematics.Interval;

/**
 * What {@code combine} found.
 *
 * @param labels one for each of the fit's measurements, and each different
 * @param parameters gamma first
 * @param plugin empty without toys, and otherwise one for each point of the scan
 * @param pluginIntervals for gamma; a level has no pieces if the scan does not resolve them
 */
public record Combined(
        Combination fit,
        List<String> labels,
        List<Fitted> parameters,
        List<ScanPoint> scan,
        List<PluginPoint> plugin,
        Map<Level, List<Interval>> pluginIntervals,
        long seed,
        List<String> warnings) {
    /** One and two standard deviations. */
    public enum Level {
        ONE("68.3%", "intervals68", 1),
        TWO("95.4%", "intervals95", 4);

        public final String label;
        final String key;
        public final double rise;

        Level(String label, String key, double rise) {
            this.label = label;
            this.key = key;
            this.rise = rise;
        }
    }

    /** A parameter's best value and its intervals, whose first piece surrounds that value. */
    public record Fitted(String name, double value, Map<Level, List<Interval>> intervals) {
        public List<Interval> pieces(Level level) {
            return requireNonNull(intervals.get(level));
        }

        public Interval nearest() {
            return pieces(Level.ONE).get(0);
        }
    }

    /** The profile's rise at a value of gamma. */
    public record ScanPoint(double gamma, double rise) {
        public double pValue() {
            return Combined.pValue(rise);
        }
    }

    /** One observable against the best fit. */
    public record Pull(String measurement, String observable, double value, double error, double predicted) {
        public double pull() {
            return (value - predicted) / error;
        }
    }

    /** 1 - CL of a profile: the tail of a chi-square with one degree of freedom. */
    public static double pValue(double rise) {
        return Warnings.pValue(rise, 1);
    }

    /** The goodness of the fit; NaN without degrees of freedom. */
    public double pValue() {
        return Warnings.pValue(fit.best().chiSquare(), fit.ndf());
    }

    public List<Pull> pulls() {
        List<Pull> pulls = new ArrayList<>();
        for (int k = 0; k < labels.size(); k++) {
            Measurement measured = fit.measurements().get(k);
            for (String name : measured.names()) {
                pulls.add(new Pull(
                        labels.get(k),
                        name,
                        measured.value(name),
                        measured.error(name),
                        fit.best().at().predict(name)));
            }
        }
        return pulls;
    }
}
