package org.gammatoys.extractor.cumulative;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The estimator of arXiv:2211.05133. It gives one estimate for each ordering, unless they are pooled. Instances are immutable; the defaults are
 * R on (s12, s13) at a spacing of 0.01, {@link Statistic#STANDARDISED}, {@link Mirror#EVENTS}, balanced charges, {@link
 * Normalisation.Model} and no bootstrap.
 */
public final class Cumulative implements Method {
    public static final double MIN_SPACING = 0.002;
    public static final int MAX_ROTATIONS = 36;

    static final List<PlotFunction> MASSES = List.of(Axis.S12.function(), Axis.S13.function());

    final Settings settings;

    /** Changed only between its copying and its wrapping in a new instance. */
    static final class Settings {
        Lattice lattice;
        List<Ordering> orderings = List.of(Ordering.R);
        List<Double> rotations = List.of(0.0);
        Pooling pooling = Pooling.NONE;
        List<PlotFunction> axes = MASSES;
        Statistic statistic = Statistic.STANDARDISED;
        Mirror mirror = Mirror.EVENTS;
        boolean balance = true;
        Normalisation normalisation = new Normalisation.Model();
        double spacing = 0.01;
        int replicas;

        @Nullable
        AmplitudeModel weightsModel;

        @Nullable
        Function<CumulativeCounts, ToDoubleFunction<Parameters>> ownStatistic;

        private Settings(Lattice lattice) {
            this.lattice = lattice;
        }

        private Settings copy() {
            Settings copy = new Settings(lattice);
            copy.orderings = orderings;
            copy.axes = axes;
            copy.statistic = statistic;
            copy.mirror = mirror;
            copy.balance = balance;
            copy.normalisation = normalisation;
            copy.spacing = spacing;
            copy.replicas = replicas;
            copy.weightsModel = weightsModel;
            copy.rotations = rotations;
            copy.pooling = pooling;
            copy.ownStatistic = ownStatistic;
            return copy;
        }

        /** The name of each ordering in each rotation, the orderings changing fastest. A lone rotation is left out of them. */
        List<String> names() {
            return rotations.stream()
                    .flatMap(angle -> orderings.stream()
                            .map(ordering -> ordering.key()
                                    + (rotations.size() == 1 || angle == 0
                                            ? ""
                                            : (angle > 0 ? "+" : "") + Warnings.digits(angle, 10))))
                    .toList();
        }

        /** The places among the names of the orderings that are minimised together. */
        List<List<Integer>> groups() {
            List<Integer> all = IntStream.range(0, rotations.size() * orderings.size())
                    .boxed()
                    .toList();
            return pooling == Pooling.MAX || pooling == Pooling.SUM
                    ? List.of(all)
                    : all.stream().map(List::of).toList();
        }

        /** How many orderings' statistics are added up. */
        int added() {
            return pooling == Pooling.SUM ? rotations.size() * orderings.size() : 1;
        }
    }

    private Cumulative(Settings settings) {
        require(!settings.orderings.isEmpty(), "there must be at least one ordering");
        require(!settings.axes.get(0).equals(settings.axes.get(1)), "the two axes must differ");
        require(
                settings.mirror == Mirror.EVENTS || settings.axes.equals(MASSES),
                "axes other than [s12, s13] need 'mirror: events'");
        require(
                !settings.rotations.isEmpty()
                        && settings.rotations.size() <= MAX_ROTATIONS
                        && settings.rotations.stream().allMatch(Double::isFinite),
                "there must be from 1 to " + MAX_ROTATIONS + " angles");
        require(
                settings.rotations.stream()
                                .map(angle -> Math.floorMod(Math.round(angle * 1e6), 360_000_000L))
                                .distinct()
                                .count()
                        == settings.rotations.size(),
                "two of the angles are the same, or a full turn apart");
        require(
                settings.mirror == Mirror.EVENTS || settings.rotations.equals(List.of(0.0)),
                "turned axes need 'mirror: events'");
        require(
                settings.spacing >= MIN_SPACING && settings.spacing <= 1,
                "spacing must be from " + MIN_SPACING + " to 1");
        require(
                settings.replicas == 0 || settings.replicas >= 2,
                "a bootstrap needs at least 2 replicas, or 0 for none");
        require(
                !(settings.normalisation instanceof Normalisation.CpEvenFraction fraction && fraction.error() > 0),
                "cumulative cannot propagate an error on F+; use moments, or give F+ without its error, which the result then lacks");
        this.settings = settings;
    }

    public static Cumulative of(Lattice lattice) {
        return new Cumulative(new Settings(lattice));
    }

    public Cumulative withOrderings(List<Ordering> orderings) {
        return with(copy -> copy.orderings = List.copyOf(orderings));
    }

    /**
     * Turns the pair of axes anticlockwise by each of these angles, in degrees, which multiplies the orderings.
     *
     * <pre>
     * u' = u cos(angle) + v sin(angle)      v' = v cos(angle) - u sin(angle)
     * </pre>
     */
    public Cumulative withRotations(List<Double> degrees) {
        // Adding 0 makes -0 the same angle as 0.
        return with(copy ->
                copy.rotations = degrees.stream().map(angle -> angle + 0.0).toList());
    }

    /** With {@link Pooling#LOWEST}, {@code Estimate.ordering} says which ordering won. */
    public Cumulative withPooling(Pooling pooling) {
        return with(copy -> copy.pooling = pooling);
    }

    public Cumulative withAxes(Axis first, Axis second) {
        return withAxes(first.function(), second.function());
    }

    /**
     * Orders the events by any two functions, of which one must change under the mirror. One that equals a built-in axis
     * gets that axis's nodes. Any other gets up to 260 steps, which hold equal shares of the weights model's |A|^2 + |Abar|^2.
     */
    public Cumulative withAxes(PlotFunction first, PlotFunction second) {
        return with(copy -> copy.axes = List.of(first, second));
    }

    public Cumulative withStatistic(Statistic statistic) {
        return with(copy -> copy.statistic = statistic);
    }

    public Cumulative withMirror(Mirror mirror) {
        return with(copy -> copy.mirror = mirror);
    }

    /** Whether to weight the two charges to the ratio g+ : g-. The paper does not, and is right for natural yields only. */
    public Cumulative withBalance(boolean balance) {
        return with(copy -> copy.balance = balance);
    }

    public Cumulative withNormalisation(Normalisation normalisation) {
        return with(copy -> copy.normalisation = normalisation);
    }

    /** The distance between nodes along s12 and s13, in GeV^2. Any other axis has 260 steps. */
    public Cumulative withSpacing(double spacing) {
        return with(copy -> copy.spacing = spacing);
    }

    /** The number of recentred replicas from which each estimate takes its errors. */
    public Cumulative withBootstrap(int replicas) {
        return with(copy -> copy.replicas = replicas);
    }

    public Cumulative withWeightsModel(AmplitudeModel model) {
        return with(copy -> copy.weightsModel = model);
    }

    /**
     * A method with these settings and another statistic, which is read at every point of the lattice, and again for each replica of a
     * bootstrap. {@link Pooling#MAX} takes the largest of its values in the orderings.
     *
     * @param statistic turns one data set's counts into the function to minimise; it is called from several threads
     */
    public Method minimising(Function<CumulativeCounts, ToDoubleFunction<Parameters>> statistic) {
        return with(copy -> copy.ownStatistic = statistic);
    }

    @Override
    public List<String> variants() {
        return settings.pooling == Pooling.NONE ? settings.names() : List.of("");
    }

    @Override
    public Set<Sample> samples() {
        return EnumSet.range(Sample.B_PLUS, Sample.D);
    }

    @Override
    public Estimator prepare(Assumptions assumptions) {
        return new CumulativeEstimator(settings, assumptions);
    }

    private Cumulative with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Cumulative(copy);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
