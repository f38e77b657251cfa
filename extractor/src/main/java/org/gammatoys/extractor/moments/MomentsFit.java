package org.gammatoys.extractor.moments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.Evidence;
import org.gammatoys.extractor.internal.Guess;
import org.gammatoys.extractor.internal.Mode;
import org.gammatoys.extractor.internal.Solution;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.extractor.internal.rates.PolarForm;

/** The joint fit of a basis's means in all samples of one D decay. Threads may share it. */
final class MomentsFit {
    private final PreparedBasis basis;
    private final Moments.Phases phases;
    private final CharmNuisances unknowns;
    private final boolean fixedWidths;
    private final int n;
    private final Map<Sample, SampleModel> samples = new EnumMap<>(Sample.class);
    private final Optional<DoubleTagModel> pairs;
    private final FirstEstimate first;

    /** Measured phases count as known. */
    MomentsFit(PreparedBasis basis, Moments.Phases phases, CharmNuisances unknowns, Normalisation normalisation) {
        this.basis = basis;
        this.phases = phases;
        this.unknowns = unknowns;
        fixedWidths = normalisation instanceof Normalisation.Measured;
        n = basis.projector().size();
        first = new FirstEstimate(basis.forecast().moments(), basis.projector().even());
        HadronicParameters terms = unknowns.terms();
        for (BCharge sample : BCharge.values()) {
            Ratios means = phases == Moments.Phases.FREE
                    ? terms.inB(
                            Polynomial.of(PolarForm.SCALE), Polynomial.of(sample.cos()), Polynomial.of(sample.sin()))
                    : terms.inB(Polynomial.of(sample.x()), Polynomial.of(sample.y()));
            add(
                    sample.sample(),
                    normalisation instanceof Normalisation.Measured measured
                            ? means.over(1 / (sample == BCharge.PLUS ? measured.rPlus() : measured.rMinus()))
                            : means);
        }
        add(Sample.D, terms.inD());
        add(Sample.CP_EVEN, terms.inCp(1));
        add(Sample.CP_ODD, terms.inCp(-1));
        pairs = phases == Moments.Phases.TAGGED
                ? Optional.of(new DoubleTagModel(basis.projector(), terms, basis.forecast()))
                : Optional.empty();
    }

    private void add(Sample sample, Ratios means) {
        samples.put(sample, new SampleModel(basis.projector(), sample, means, basis.forecast()));
    }

    private SampleModel model(Sample sample) {
        return requireNonNull(samples.get(sample));
    }

    Evidence evidence(Map<Mode, Observation> observations) {
        if (fixedWidths && observations.size() > 1) {
            throw new IllegalArgumentException("rPlus and rMinus belong to one mode, and this fit has several");
        }
        return new Joint(observations);
    }

    /** One B sample's means. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Seen(Mode mode, BCharge sample, double[] means, double events) {}

    /** The costs of one data set. */
    private final class Joint implements Evidence {
        private final List<SampleTerm> comparisons = new ArrayList<>();
        private final List<Seen> seen = new ArrayList<>();
        private final List<Cost> constraints;
        private final List<Variable> nuisances;
        private final Map<Mode, Guess> guesses;
        private final boolean hasFlavourSample;
        private final boolean roughPhases;
        private final double[] flavour;
        private final Cost sum;

        Joint(Map<Mode, Observation> observations) {
            Observation charm = observations.values().iterator().next();
            hasFlavourSample = basis.exactFlavour().isPresent()
                    || observations.size() == 1
                    || charm.data().get(Sample.D).size() > 0;
            Optional<double[]> ofD = basis.exactFlavour()
                    .or(() -> hasFlavourSample
                            ? Optional.of(addCharm(Sample.D, SampleModel.FLAVOUR_TAGGED, charm))
                            : Optional.empty());
            Map<Mode, Guess> raw = new LinkedHashMap<>();
            observations.forEach((mode, observation) -> raw.put(mode, addB(mode, observation)));
            guesses = hasFlavourSample ? raw : Guess.recentred(raw);
            flavour = ofD.orElseGet(this::pooledMeans);
            if (pairs.isPresent()) {
                addCharm(Sample.CP_EVEN, new double[] {1, 0, 0}, charm);
                addCharm(Sample.CP_ODD, new double[] {-1, 0, 0}, charm);
                comparisons.add(pairs.get().compare(charm));
            }
            nuisances = scaled(unknowns.variables(flavour, charm));
            constraints = unknowns.constraints(charm);
            roughPhases = unknowns.areRough(charm);
            sum = sum(SampleTerm::cost);
        }

        /** Free terms stand for the largest rB times T_f. */
        private List<Variable> scaled(List<Variable> variables) {
            double scale = hasPhases()
                    ? 1
                    : guesses.values().stream().mapToDouble(Guess::radius).max().orElseThrow();
            return variables.stream()
                    .map(one -> one.name().startsWith(PlainNuisances.INTERFERENCE)
                            ? one.startingAt(Math.min(1, scale) * one.start())
                            : one)
                    .toList();
        }

        private Cost sum(Function<SampleTerm, Cost> cost) {
            return Cost.sum(Stream.concat(comparisons.stream().map(cost), constraints.stream())
                    .toList());
        }

        private double[] addCharm(Sample sample, double[] v, Observation observation) {
            SampleSums sums = model(sample).sums(Mode.ONLY, observation);
            comparisons.add(model(sample).compare(sums, v));
            return sums.mean();
        }

        private Guess addB(Mode mode, Observation observation) {
            List<Complex> starts = new ArrayList<>();
            double events = 0;
            for (BCharge sample : BCharge.values()) {
                SampleModel model = model(sample.sample());
                SampleSums sums = model.sums(mode, observation);
                Complex z = first.refined(sums.mean(), sums.effectiveEvents(), v -> model.predictedCovariance(sums, v));
                comparisons.add(model.compare(sums, BRate.direction(z)).in(mode));
                seen.add(new Seen(mode, sample, sums.mean(), sums.effectiveEvents()));
                // The refined weights are only as good as the model.
                starts.add(
                        basis.forecast().trusted() || !first.isSure(sums.effectiveEvents())
                                ? z
                                : first.linear(sums.mean()));
                events += sums.effectiveEvents();
            }
            return new Guess(starts.get(0), starts.get(1), events);
        }

        private double[] pooledMeans() {
            double events = seen.stream().mapToDouble(Seen::events).sum();
            double[] pooled = new double[n];
            seen.forEach(sample -> Matrices.add(sample.events / events, sample.means, pooled));
            return pooled;
        }

        @Override
        public Cost cost() {
            return sum;
        }

        @Override
        public Optional<Cost> costWithoutResiduals() {
            return pairs.isPresent() || roughPhases ? Optional.of(sum(SampleTerm::withoutResiduals)) : Optional.empty();
        }

        @Override
        public Optional<Cost> constrainedCostWithoutResiduals() {
            return hasPhases() ? costWithoutResiduals() : Optional.of(sum(SampleTerm::withoutResiduals));
        }

        @Override
        public Map<Mode, Guess> guesses() {
            return guesses;
        }

        @Override
        public boolean hasSureGuesses() {
            return seen.stream().allMatch(sample -> first.isSure(sample.events));
        }

        @Override
        public List<Variable> nuisances() {
            return nuisances;
        }

        @Override
        public boolean hasPhases() {
            return phases != Moments.Phases.FREE;
        }

        @Override
        public boolean hasRoughStarts() {
            return !hasPhases() || (!hasFlavourSample && pairs.isEmpty());
        }

        @Override
        public OptionalInt observables() {
            int tags = pairs.map(model -> model.size() + 2 * basis.projector().even())
                    .orElse(0);
            return OptionalInt.of(
                    n * (seen.size() - (hasFlavourSample ? 0 : 1) - (phases == Moments.Phases.KNOWN ? 0 : 1)) + tags);
        }

        /** Less 1 for each of the even and the odd T_f that, taken as a whole, point away from the weights model's. */
        @Override
        public int preference(Solution solution) {
            if (phases == Moments.Phases.KNOWN) {
                return 0;
            }
            double largest = seen.stream()
                    .mapToDouble(sample -> solution.of(sample.mode).rB())
                    .max()
                    .orElseThrow();
            double[] overlap = new double[2];
            for (Seen sample : seen) {
                Parameters own = solution.of(sample.mode);
                double x = sample.sample
                        .z(new Parameters(own.gamma(), own.deltaB(), largest > 0 ? own.rB() : 1))
                        .getReal();
                // Less kappa P_f, an even T_f is the change in the mean from the D sample to a B sample, over 2x/g.
                for (int f = 0; f < basis.projector().even(); f++) {
                    overlap[0] += basis.template()[f] * x * sample.events * (sample.means[f] - flavour[f]);
                }
            }
            for (int f = basis.projector().even(); f < n; f++) {
                overlap[1] += basis.template()[f] * solution.nuisances().applyAsDouble(PlainNuisances.INTERFERENCE + f);
            }
            // CP tags measure the sign of the even terms.
            return (overlap[0] > 0 || hasPhases() ? 0 : -1) + (overlap[1] > 0 ? 0 : -1);
        }

        @Override
        public Estimate annotate(Estimate estimate, Solution solution) {
            return basis.projector().functions().annotate(estimate);
        }
    }
}
