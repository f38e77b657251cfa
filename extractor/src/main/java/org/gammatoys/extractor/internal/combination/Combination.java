package org.gammatoys.extractor.internal.combination;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.kinematics.Interval;

/** The joint fit of measurements of {@link Observables}, searched globally. Threads may share it. */
public final class Combination {
    /** Minima that lie this far above the lowest, which is four standard deviations, do not count. */
    public static final double FAR_ABOVE = 16;

    static final double GAMMA_STEP = 3;
    private static final double[] START_RADII = {0.1, 0.4, 1};
    private static final int START_ANGLES = 6;

    private final List<Measurement> measurements;
    private final ChiSquare chiSquare;
    private final boolean linear;
    private final Map<String, Double> measuredOthers = new LinkedHashMap<>();
    private final List<LocalMinimum> valleys;
    private final List<LocalMinimum> solutions;

    /** The measurements must fix gamma; see {@link #lack}. */
    public Combination(List<Measurement> measurements) {
        lack(measurements).ifPresent(cause -> {
            throw new IllegalArgumentException(cause);
        });
        this.measurements = List.copyOf(measurements);
        chiSquare = new ChiSquare(measurements);
        linear = ofGamma(measurements).stream().allMatch(Observables.CARTESIAN::contains);
        for (Measurement measurement : measurements) {
            measurement.names().stream()
                    .filter(name -> !Observables.needsGamma(name))
                    .forEach(name -> measuredOthers.putIfAbsent(name, measurement.value(name)));
        }
        // The half step keeps off 0 and 90 degrees, where symmetries make the slope vanish.
        valleys = DoubleStream.iterate(GAMMA_STEP / 2, gamma -> gamma < 180, gamma -> gamma + GAMMA_STEP)
                .boxed()
                .flatMap(gamma -> minimaAt(gamma).stream())
                .toList();
        solutions =
                LocalMinimum.distinct(valleys.stream().map(valley -> chiSquare.free(valley.at())), FAR_ABOVE).stream()
                        .map(each -> new LocalMinimum(
                                each.at().at(each.at().first().canonical()), each.chiSquare(), each.converged()))
                        .toList();
    }

    /** Why these measurements cannot fix gamma, if they cannot. */
    public static Optional<String> lack(List<Measurement> measurements) {
        List<String> given = ofGamma(measurements);
        if (given.size() < Parameter.values().length) {
            return Optional.of("too few observables to fix gamma: it takes three of x+-, y+-, GLW and ADS, and there "
                    + (given.isEmpty() ? "are none" : "is only " + String.join(" and ", given)));
        }
        if (Stream.of("Plus", "Minus").anyMatch(charge -> given.stream().allMatch(name -> name.endsWith(charge)))) {
            return Optional.of("too few observables to fix gamma: " + String.join(", ", given)
                    + " are all of one charge, and gamma is the difference between the two");
        }
        if (given.stream().anyMatch(Observables.ADS::contains)
                && !measurements.stream()
                        .flatMap(each -> each.names().stream())
                        .toList()
                        .containsAll(List.of(Observables.R_D, Observables.DELTA_D))) {
            return Optional.of("the ADS observables need rD and deltaD");
        }
        return Optional.empty();
    }

    private static List<String> ofGamma(List<Measurement> measurements) {
        return measurements.stream()
                .flatMap(measurement -> measurement.names().stream())
                .filter(Observables::needsGamma)
                .distinct()
                .toList();
    }

    public List<Measurement> measurements() {
        return measurements;
    }

    /** Every minimum that is not {@link #FAR_ABOVE} the best, which comes first. Gamma is in [0, 180). */
    public List<LocalMinimum> solutions() {
        return solutions;
    }

    public LocalMinimum best() {
        return solutions.get(0);
    }

    public int ndf() {
        return measurements.stream().mapToInt(each -> each.names().size()).sum()
                - Parameter.values().length
                - measuredOthers.size();
    }

    /** Gamma, deltaB and rB; those of each further mode that has both parts of its xi; and rD and deltaD, where they matter. */
    public List<String> parameters() {
        List<String> names = new ArrayList<>(
                Stream.of(Parameter.values()).map(Parameter::key).toList());
        measuredOthers.keySet().stream()
                .flatMap(name -> Observables.modeOf(name).stream())
                .distinct()
                .filter(mode -> measuredOthers.keySet().containsAll(List.of("xXi." + mode, "yXi." + mode)))
                .forEach(mode -> names.addAll(List.of("deltaB." + mode, "rB." + mode)));
        if (ofGamma(measurements).stream().anyMatch(Observables.ADS::contains)) {
            names.addAll(List.of(Observables.R_D, Observables.DELTA_D));
        }
        return names;
    }

    /** How far the chi-square lies above the best fit's at this gamma, at its lowest over all else. */
    public double rise(double gamma) {
        return rise(minimaAt(gamma).get(0));
    }

    double rise(LocalMinimum minimum) {
        return Math.max(0, minimum.chiSquare() - best().chiSquare());
    }

    /** The minima with gamma held, from the lowest up. With x and y alone the chi-square is then a parabola. */
    List<LocalMinimum> minimaAt(double gamma) {
        List<Parameters> starts = new ArrayList<>();
        for (int k = 0; k < (linear ? 1 : START_ANGLES * START_RADII.length); k++) {
            starts.add(new Parameters(gamma, 360 * (k + 0.3) / START_ANGLES, START_RADII[k / START_ANGLES]));
        }
        return LocalMinimum.distinct(
                starts.stream().map(start -> chiSquare.atGamma(new Hypothesis(start, measuredOthers), gamma)),
                FAR_ABOVE);
    }

    /** The minima with gamma held, at every {@link #GAMMA_STEP}. */
    List<LocalMinimum> valleys() {
        return valleys;
    }

    ChiSquare chiSquare() {
        return chiSquare;
    }

    /**
     * The half turn of gamma in which the other parameters are quoted, since (gamma + 180, deltaB + 180) fits as well. It
     * is [0, 180], unless that would cut a lone solution in two.
     */
    public Interval gammaRange() {
        double centre = solutions.size() == 1 && rise(0) < FAR_ABOVE
                ? best().at().first().gamma()
                : 90;
        return new Interval(centre - 90, centre + 90);
    }
}
