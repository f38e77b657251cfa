package org.gammatoys.extractor.cumulative;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.PlotFunction;
import org.jspecify.annotations.Nullable;

/**
 * The estimator of arXiv:2211.05133. It gives one estimate for each ordering. Instances are immutable; the defaults are
 * R on (s12, s13) at a spacing of 0.01, {@link Statistic#STANDARDISED}, {@link Mirror#EVENTS}, balanced charges, {@link
 * Normalisation.Model} and no bootstrap.
 */
public final class Cumulative implements Method {
    public static final double MIN_SPACING = 0.002;

    static final List<PlotFunction> MASSES = List.of(Axis.S12.function(), Axis.S13.function());

    final Settings settings;

    /** Changed only between its copying and its wrapping in a new instance. */
    static final class Settings {
        Lattice lattice;
        List<Ordering> orderings = List.of(Ordering.R);
        List<PlotFunction> axes = MASSES;
        Statistic statistic = Statistic.STANDARDISED;
        Mirror mirror = Mirror.EVENTS;
        boolean balance = true;
        Normalisation normalisation = new Normalisation.Model();
        double spacing = 0.01;
        int replicas;

        @Nullable
        AmplitudeModel weightsModel;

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
            return copy;
        }
    }

    private Cumulative(Settings settings) {
        require(!settings.orderings.isEmpty(), "there must be at least one ordering");
        require(!settings.axes.get(0).equals(settings.axes.get(1)), "the two axes must differ");
        require(
                settings.mirror == Mirror.EVENTS || settings.axes.equals(MASSES),
                "axes other than [s12, s13] need 'mirror: events'");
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
     * A method with these settings and another statistic. It gives no errors, so it refuses a bootstrap.
     *
     * @param statistic turns one data set's counts into the function to minimise; it is called from several threads
     */
    public Method minimising(Function<CumulativeCounts, ToDoubleFunction<Parameters>> statistic) {
        require(settings.replicas == 0, "a statistic of your own cannot be bootstrapped; leave 'bootstrap' out");
        return new OwnStatistic(this, statistic);
    }

    @Override
    public List<String> variants() {
        return settings.orderings.stream().map(Ordering::key).toList();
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
