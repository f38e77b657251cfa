package org.gammatoys.runner.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.Words;
import org.gammatoys.runner.estimate.ExpectedData;
import org.gammatoys.runner.estimate.JointEstimator;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.Outcomes;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyModes;
import org.gammatoys.runner.study.StudyPoint;

/** Says where the fit of expected data is not what toys would give. It leaves out noise, so it holds only where the noise is small. */
record ForecastCautions(StudyPoint point, JointEstimator estimator, ExpectedData data, Estimate estimate) {
    /** The error on an angle is about that on rB over rB, and beyond this the angle's tails widen it by over 3%. */
    private static final double LEAST_SIGNIFICANCE = 8;

    /** The share of the variance that the noise in fitted strong phases may add unmentioned. The width then grows by half of it. */
    private static final double NOISE = 0.07;

    /** The untagged mean of S^2 or of C^2, roughly, in any model. */
    private static final double MEAN_SQUARE = 0.3;

    /** The error on c_i and s_i from which the fit itself widens its intervals. */
    private static final double ROUGH_PHASES = 0.15;

    /** From toys at the nature point, with and without constraints. */
    private static final double FREE_NOISE = 3;

    private static final double LEAST_EVENTS_PER_FUNCTION = 15;

    /** A chi-square of expected data comes wholly from what the fit is told wrongly. */
    private static final double MISFIT = 10;

    /** In errors. */
    private static final double BIASED = 0.5;

    private static final String MISFIT_WORDS =
            "The fit is told something that the expected data contradict. Its error is the one that it would quote, and need not be its width.";

    private static final String TOYS = " Take the width from toys.";

    List<String> all() {
        if (estimate.status() == Estimate.Status.FAILED) {
            return failure(estimate);
        }
        Outcomes outcomes =
                new Outcomes(point.trueValues(estimator.entry().modes().subList(0, 1)), List.of(estimate));
        boolean misfit = (estimate.get(Quantity.NDF) >= 0 && estimate.get(Quantity.STATISTIC) > MISFIT)
                || estimate.warnings().stream()
                        .anyMatch(warning -> warning.kind().equals(Warning.POOR_FIT))
                || outcomes.truth().keySet().stream()
                        .anyMatch(parameter ->
                                Math.abs(outcomes.each(parameter.key()).get(0).pull()) > BIASED);
        Stream<String> warnings = Stream.concat(
                        estimate.warnings().stream(),
                        estimator.entry().decays().stream().flatMap(fit -> data.massWarnings(fit).stream()))
                .filter(warning -> !warning.kind().equals(Warning.POOR_FIT))
                .map(Warning::sentence);
        return Stream.of(
                        warnings,
                        faintModes(point, estimator.entry(), estimate),
                        noisyPhases().stream(),
                        fewEvents().stream(),
                        Stream.of(MISFIT_WORDS).filter(any -> misfit))
                .flatMap(sentences -> sentences)
                .toList();
    }

    static List<String> ofTable(StudyPoint point, EstimatorEntry entry, Estimate estimate) {
        return estimate.status() == Estimate.Status.FAILED
                ? failure(estimate)
                : Stream.concat(estimate.warnings().stream().map(Warning::sentence), faintModes(point, entry, estimate))
                        .toList();
    }

    private static List<String> failure(Estimate estimate) {
        return List.of("The fit of the expected data failed: " + estimate.reason() + ".");
    }

    static String needsToys(EstimatorEntry entry) {
        return (entry.decays().get(0).method() instanceof Likelihood
                        ? "A likelihood with a phase correction"
                        : "An extension's method")
                + " has no forecast. Its width and its bias need toys.";
    }

    static List<String> ofLattice(EstimatorEntry entry, Estimate estimate) {
        return Stream.concat(
                        Stream.of("Its width needs toys. Its bias is that of unlimited data, to the lattice's step of "
                                + Words.number(entry.search().step(ModeParameter.GAMMA))
                                + " degrees; at these yields it may differ."),
                        Stream.of("The fit of the expected data "
                                        + (estimate.status() == Estimate.Status.FAILED
                                                ? "failed: " + estimate.reason()
                                                : "ends on a limit of the search")
                                        + ".")
                                .filter(any -> estimate.status() != Estimate.Status.OK))
                .toList();
    }

    /** Gamma rests on the mode whose rB is the most significant. The others' own figures are not gamma's concern, and the manual speaks of them. */
    private static Stream<String> faintModes(StudyPoint point, EstimatorEntry entry, Estimate estimate) {
        StudyModes modes = point.setup().modes();
        ToDoubleFunction<ModeParameter> significance = rB -> estimate.get(rB.key()) / estimate.get(rB.errorKey());
        ModeParameter best = entry.modes().stream()
                .map(mode -> modes.parameter(Parameter.R_B, mode))
                .max(Comparator.comparingDouble(significance))
                .orElseThrow();
        double errors =
                Math.min(significance.applyAsDouble(best), 1 / Math.toRadians(estimate.get(Quantity.GAMMA_ERROR)));
        return errors >= LEAST_SIGNIFICANCE
                ? Stream.empty()
                : Stream.of(best.key() + " is only " + Text.fixed(significance.applyAsDouble(best), 1)
                        + " errors from 0 and gamma's error is " + Text.fixed(estimate.get(Quantity.GAMMA_ERROR), 0)
                        + " degrees, so gamma is not Gaussian, and its tails make it wider than this." + TOYS);
    }

    /**
     * Each function whose T_f is fitted adds its noise over the signal, sum T_f^2, to the variance of gamma (Bekker, Econometrica 62 (1994) 657).
     * That is a few times the square of gamma's error with free phases, 1 / (2 N S^4) for an odd function and N pairs, and 1 / (N C^2) for an even
     * one and N CP tags.
     */
    private Optional<String> noisyPhases() {
        double noise = 0;
        double events = 0;
        boolean free = false;
        for (DecayFit fit : estimator.entry().decays()) {
            double weight = data.of(fit).b().values().iterator().next().values().stream()
                    .mapToDouble(ExpectedSample::size)
                    .sum();
            events += weight;
            if (fit.method() instanceof Moments moments) {
                free |= moments.phases() == Moments.Phases.FREE;
                noise += weight * noise(fit, moments.phases(), functions(fit));
            }
        }
        return noise > NOISE * events
                ? Optional.of((free ? "With free phases at this yield" : "With so few charm data")
                        + ", noise in the fitted phases widens gamma beyond this error." + TOYS)
                : Optional.empty();
    }

    private double noise(DecayFit fit, Moments.Phases phases, int functions) {
        Map<Sample, ExpectedSample> charm = data.of(fit).charm();
        ToDoubleFunction<Sample> size =
                sample -> requireNonNull(charm.get(sample)).size();
        double radians = Math.toRadians(estimate.get(Quantity.GAMMA_ERROR));
        return switch (phases) {
            case FREE -> FREE_NOISE * functions * radians * radians;
            case TAGGED ->
                functions
                        / 2.0
                        * (1 / (2 * size.applyAsDouble(Sample.DD) * MEAN_SQUARE * MEAN_SQUARE)
                                + 1
                                        / ((size.applyAsDouble(Sample.CP_EVEN) + size.applyAsDouble(Sample.CP_ODD))
                                                * MEAN_SQUARE));
            case KNOWN ->
                fit.measured()
                        .map(file -> file.values().names().stream()
                                .mapToDouble(name -> file.values().error(name) / ROUGH_PHASES)
                                .map(error -> NOISE
                                        * error
                                        * error
                                        / point.luminosity().charm())
                                .average()
                                .orElse(0))
                        .orElse(0.0);
        };
    }

    private int functions(DecayFit fit) {
        return data.projector(estimator, fit).map(Projector::size).orElse(0);
    }

    private Optional<String> fewEvents() {
        return estimator.entry().decays().stream()
                .filter(fit -> data.of(fit).b().values().stream()
                        .flatMap(charges -> charges.values().stream())
                        .anyMatch(sample -> sample.size() < LEAST_EVENTS_PER_FUNCTION * functions(fit)))
                .findFirst()
                .map(fit -> "A B sample" + fit.decay().in()
                        + " has too few events for so many bins or functions, so its means are not Gaussian." + TOYS);
    }
}
