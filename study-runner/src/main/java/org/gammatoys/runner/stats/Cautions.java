package org.gammatoys.runner.stats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.ModeParameter;
import org.jspecify.annotations.Nullable;

/** Says plainly where an estimator's figures are not what they should be. */
public final class Cautions {
    private static final double PULL_MEAN = 0.1;
    private static final double PULL_WIDTH = 0.07;

    /** A few wild toys make the error on a pull width as large as the width. No sound estimator reaches this one. */
    private static final double WILD_PULL_WIDTH = 2;

    /**
     * A departure is only named if a sound estimator would go so far, on that side, less often than this: a Gaussian's
     * tail beyond 2.5 standard deviations. From 1000 toys on, every coverage outside its range is that rare.
     */
    private static final double CHANCE = 0.0062;

    /** Fewer toys say too little of the tails to judge a mean or a width. */
    private static final int MIN_TOYS = 20;

    private static final double ROUNDING = 1e-9;

    /** A sound ensemble has a stray warning now and then. */
    private static final double STRAY_SHARE = 0.01;

    /**
     * A mode is faint if its rB is within this many widths of 0. Its fitted rB is then too large by about width^2 / 2 rB, which at 5
     * widths is a tenth of one, so even a sound estimator's deltaB and rB are not Gaussian.
     */
    private static final double FAINT_WIDTHS = 7;

    /** In widths. A sound estimator's is largest at rB = 0, where it is the 1.9 of a Rayleigh distribution. */
    private static final double FAINT_BIAS = 3;

    /** At two widths from 0, a sound estimator leaves a mode's deltaB unbounded in about one toy in twelve. */
    private static final double FAINT_OPEN_SHARE = 0.2;

    private static final Map<String, String> FLAGS = Map.of(
            Warning.POOR_FIT,
            "do not describe their events",
            Warning.OPEN_INTERVAL,
            "leave an angle unbounded",
            Warning.ROUGH_INTERVAL,
            "have an interval whose fits did not converge",
            Warning.COARSE_LATTICE,
            "have an error that the lattice's step sets",
            MassFit.POOR,
            "have a mass fit that does not describe the masses",
            MassFit.WEAK,
            "have a mass fit that barely measures a yield or a parameter");

    private Cautions() {}

    /**
     * One fault of one estimator.
     *
     * @param parameter that whose figure it names; empty for a fault in the fits themselves
     */
    public record Caution(String estimator, String parameter, String fault) {
        public String sentence() {
            return estimator + ": " + fault;
        }
    }

    /** One sentence for each estimator with a fault in its fits or in any parameter. */
    public static List<String> of(Ensemble ensemble) {
        return sentences(list(ensemble, true));
    }

    /** Those that are shown. For a variation, whose bias is what it is there to show, they are only the faults in the fits. */
    public static List<Caution> shown(Ensemble ensemble) {
        return list(ensemble, ensemble.point().isNominal());
    }

    /** Joins each estimator's. */
    public static List<String> sentences(List<Caution> cautions) {
        return cautions.stream()
                .collect(Collectors.groupingBy(
                        Caution::estimator,
                        LinkedHashMap::new,
                        Collectors.mapping(Caution::fault, Collectors.joining("; "))))
                .entrySet()
                .stream()
                .map(own -> own.getKey() + ": " + own.getValue() + ".")
                .toList();
    }

    private static List<Caution> list(Ensemble ensemble, boolean withFigures) {
        List<Caution> cautions = new ArrayList<>();
        for (Performance estimator : ensemble.estimators()) {
            BiConsumer<String, List<String>> add = (parameter, faults) ->
                    faults.forEach(fault -> cautions.add(new Caution(estimator.name(), parameter, fault)));
            add.accept("", faults(estimator));
            for (ModeParameter parameter : withFigures ? estimator.parameters() : List.<ModeParameter>of()) {
                if (!isFaint(estimator, parameter)) {
                    add.accept(
                            parameter.key(),
                            intervalFault(estimator, parameter).stream().toList());
                    add.accept(parameter.key(), faults(estimator, parameter));
                    add.accept(
                            parameter.key(),
                            coverageFault(parameter.key(), estimator.of(parameter)).stream()
                                    .toList());
                } else if (!parameter.isAngle()) {
                    Stream.of("xXi.", "yXi.")
                            .map(part -> part + parameter.mode().orElseThrow())
                            .forEach(name -> add.accept(
                                    name, pullFaults(name, estimator.cartesian().get(name))));
                    add.accept(parameter.key(), grossBias(estimator, parameter));
                }
            }
        }
        return cautions;
    }

    private static List<String> faults(Performance estimator) {
        List<String> faults = new ArrayList<>();
        estimator.outcomes().estimates().stream()
                .filter(estimate -> estimate.status() == Estimate.Status.FAILED)
                .findFirst()
                .ifPresent(first -> faults.add(estimator.failed() + " of " + estimator.toys()
                        + " fits failed and are left out (" + first.reason() + ")"));
        SortedMap<String, Long> flagged = estimator.outcomes().flagged();
        String ofAll = " of " + estimator.toys() + " fits ";
        if (estimator.atLimit() > 0) {
            long cut = flagged.getOrDefault(Warning.CUT_INTERVAL, 0L);
            faults.add(estimator.atLimit() + ofAll + "ended on a limit"
                    + (cut > 0 ? " or have an interval that a limit cuts (" + cut + " have that)" : ""));
        }
        flagged.computeIfPresent(
                Warning.OPEN_INTERVAL,
                (kind, all) -> estimator
                        .outcomes()
                        .countOpen(angle -> !estimator.outcomes().isOfFurtherMode(angle)));
        flagged.forEach((kind, count) -> {
            if (!List.of(Warning.AT_LIMIT, Warning.CUT_INTERVAL).contains(kind)
                    && count > STRAY_SHARE * estimator.toys()) {
                faults.add(count + ofAll + FLAGS.getOrDefault(kind, "have the warning " + kind));
            }
        });
        for (ModeParameter angle : estimator.parameters().stream()
                .filter(ModeParameter::isAngle)
                .filter(estimator.outcomes()::isOfFurtherMode)
                .toList()) {
            long open = estimator.outcomes().countOpen(angle::equals);
            if (open > (isFaint(estimator, angle) ? FAINT_OPEN_SHARE : STRAY_SHARE) * estimator.toys() && open > 1) {
                faults.add(open + ofAll + "leave " + angle.key() + " unbounded");
            }
        }
        return faults;
    }

    /** Whether the parameter belongs to a further mode that has little interference, such as D pi. */
    private static boolean isFaint(Performance estimator, ModeParameter parameter) {
        if (!estimator.outcomes().isOfFurtherMode(parameter)) {
            return false;
        }
        Spread rB = estimator.of(estimator.outcomes().ofSameMode(Parameter.R_B, parameter));
        return rB.truth() < FAINT_WIDTHS * rB.sd().value();
    }

    /** Only some fits give xi, so a gross bias in a faint mode's rB is named too. */
    private static List<String> grossBias(Performance estimator, ModeParameter rB) {
        Spread spread = estimator.of(rB);
        return estimator.toys() - estimator.failed() >= MIN_TOYS
                        && Math.abs(spread.bias().value())
                                > FAINT_BIAS * spread.sd().value()
                ? List.of(bias(rB, spread))
                : List.of();
    }

    private static String bias(ModeParameter parameter, Spread spread) {
        return parameter.key() + " is biased by "
                + Text.fixed(spread.bias().value(), spread.decimals(parameter.isAngle()))
                + (parameter.isAngle() ? " degrees" : "");
    }

    private static List<String> pullFaults(String name, @Nullable Spread spread) {
        return spread == null || spread.intervals() < MIN_TOYS
                ? List.of()
                : Stream.concat(
                                meanFault(name, spread.pullMean(), spread.intervals()).stream(),
                                widthFault(name, spread.pullWidth(), spread.intervals()).stream())
                        .toList();
    }

    private static List<String> faults(Performance estimator, ModeParameter parameter) {
        int toys = estimator.toys() - estimator.failed();
        if (toys < MIN_TOYS) {
            return List.of();
        }

        Spread spread = estimator.of(parameter);
        List<String> faults = new ArrayList<>();
        String name = parameter.key();
        int pulls = spread.intervals();
        if (isOff(spread.bias(), 0, Math.max(ROUNDING, PULL_MEAN * spread.sd().value()), toys)) {
            faults.add(bias(parameter, spread));
        } else if (pulls >= MIN_TOYS) {
            meanFault(name, spread.pullMean(), pulls).ifPresent(faults::add);
        }
        if (pulls >= MIN_TOYS) {
            widthFault(name, spread.pullWidth(), pulls).ifPresent(faults::add);
        }
        return faults;
    }

    /** The toys that have an interval may be the easy ones, so their figures need not hold for all. */
    private static Optional<String> intervalFault(Performance estimator, ModeParameter parameter) {
        int fits = estimator.toys() - estimator.failed();
        int lacking = fits - estimator.of(parameter).intervals();
        return lacking > STRAY_SHARE * fits && estimator.outcomes().attemptsErrors(parameter)
                ? Optional.of(lacking + " of " + fits + " fits have no interval around their " + parameter.key()
                        + ", and are left out of its pulls and coverage")
                : Optional.empty();
    }

    private static Optional<String> meanFault(String name, WithError mean, int toys) {
        return isOff(mean, 0, PULL_MEAN, toys)
                ? Optional.of("the pulls of " + name + " have a mean of " + Text.fixed(mean.value(), 2))
                : Optional.empty();
    }

    private static Optional<String> widthFault(String name, WithError found, int toys) {
        // Pulls that are narrow by chance understate their width's error too, so it is at least a unit Gaussian's.
        WithError width = new WithError(found.value(), Math.max(found.error(), 1 / Math.sqrt(2.0 * (toys - 1))));
        return isOff(width, 1, PULL_WIDTH, toys) || width.value() > WILD_PULL_WIDTH
                ? Optional.of("its errors on " + name + " are too " + (width.value() > 1 ? "small" : "large")
                        + " (pull width " + Text.fixed(width.value(), 2) + ")")
                : Optional.empty();
    }

    /** The binomial tail is exact, so this holds for any number of toys. */
    private static Optional<String> coverageFault(String name, Spread spread) {
        int toys = spread.intervals();
        double share = spread.coverage().value();
        if (toys == 0 || Spread.SOUND_COVERAGE.contains(share)) {
            return Optional.empty();
        }
        int covered = (int) Math.round(share * toys);
        String percent = new BigDecimal(Text.fixed(share, spread.coverageDecimals()))
                .movePointRight(2)
                .toPlainString();
        BinomialDistribution sound = new BinomialDistribution(toys, Spread.ONE_SIGMA);
        double tail = share < Spread.ONE_SIGMA
                ? sound.cumulativeProbability(covered)
                : 1 - sound.cumulativeProbability(covered - 1);
        return tail < CHANCE
                ? Optional.of("its 68% intervals cover " + name + " in " + percent + "% of the toys")
                : Optional.empty();
    }

    private static boolean isOff(WithError figure, double ideal, double tolerance, int toys) {
        // The errors come from the same toys, so Student's t says how many of them are too many.
        double errors = new TDistribution(toys - 1).inverseCumulativeProbability(1 - CHANCE);
        return Math.abs(figure.value() - ideal) > Math.max(tolerance, errors * figure.error());
    }
}
