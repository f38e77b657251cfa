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
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.extractor.internal.rates.PolarForm;

/**
 * The joint fit of a basis's means in all samples of one D decay. It sees only their {@link SampleSummary summaries}.
 * Threads may share it.
 */
final class MomentsFit {
    private static final double LONGEST_STEP = 0.3;
    private static final int ENOUGH_PAIRS = 4;
    private static final double SMALL_R_B = 0.2;

    private final Optional<PreparedBasis> basis;
    private final Optional<BinLayout> bins;
    private final Moments.Phases phases;
    private final CharmNuisances charm;
    private final boolean fixedWidths;
    private final int n;
    private final int even;
    private final Map<Sample, SampleModel> samples = new EnumMap<>(Sample.class);
    private final Optional<DoubleTagModel> doubleTags;
    private final double tagNoise;

    /**
     * How charm tags are used, if they are.
     *
     * @param everyProduct whether DD pairs enter through the products of any two functions
     * @param noise as in {@link FitProblem#termNoise}
     */
    record Tags(boolean everyProduct, double noise) {
        static final Tags PLAIN = new Tags(false, Double.POSITIVE_INFINITY);
    }

    /**
     * Measured phases count as known.
     *
     * @param basis what an amplitude model says of the functions. Counts with measured phases can do without
     * @param mixing none with free phases, which take it up
     */
    MomentsFit(
            Optional<PreparedBasis> basis,
            Optional<BinLayout> bins,
            Moments.Phases phases,
            CharmNuisances charm,
            Normalisation normalisation,
            Mixing mixing,
            Tags tags) {
        tagNoise = phases == Moments.Phases.TAGGED ? tags.noise : 0;
        this.basis = basis;
        this.bins = bins;
        this.phases = phases;
        this.charm = charm;
        fixedWidths = normalisation instanceof Normalisation.Measured;
        HadronicParameters terms = charm.terms();
        n = terms.size();
        even = terms.even();
        Ratios inD = terms.inD(mixing);
        for (BCharge sample : BCharge.values()) {
            Ratios means = phases == Moments.Phases.FREE
                    ? terms.inB(
                            Polynomial.of(PolarForm.SCALE), Polynomial.of(sample.cos()), Polynomial.of(sample.sin()))
                    : terms.inB(Polynomial.of(sample.x()), Polynomial.of(sample.y()), mixing);
            add(
                    sample.sample(),
                    normalisation instanceof Normalisation.Measured measured
                            ? means.over(inD.denominator()
                                    .times(1 / (sample == BCharge.PLUS ? measured.rPlus() : measured.rMinus())))
                            : means);
        }
        add(Sample.D, inD);
        add(Sample.CP_EVEN, terms.inCp(1));
        add(Sample.CP_ODD, terms.inCp(-1));
        doubleTags = basis.filter(prepared -> phases == Moments.Phases.TAGGED)
                .map(prepared ->
                        new DoubleTagModel(prepared.projector(), terms, prepared.covariance(), tags.everyProduct));
    }

    /** The experiments' binned fit, with measured phases and no amplitude model. */
    static MomentsFit of(BinLayout bins, Mixing mixing) {
        return new MomentsFit(
                Optional.empty(),
                Optional.of(bins),
                Moments.Phases.KNOWN,
                new BinNuisances(bins, false),
                new Normalisation.Model(),
                mixing,
                Tags.PLAIN);
    }

    private void add(Sample sample, Ratios means) {
        samples.put(sample, new SampleModel(sample, means, bins, basis.map(PreparedBasis::covariance)));
    }

    Optional<DoubleTagModel> doubleTags() {
        return doubleTags;
    }

    Problem problem(DecaySummary data, ExternalInputs.OfDecay inputs) {
        if (fixedWidths && data.b().size() > 1) {
            throw new IllegalArgumentException("rPlus and rMinus belong to one mode, and this fit has several");
        }
        return new Problem(data, inputs);
    }

    /** A sample's term, and what gives its parameters the names of its mode. */
    private record Part(SampleSummary summary, SampleTerm term, UnaryOperator<Cost> own) {}

    /** One B sample, and its z if the model gives one. */
    private record Seen(Mode mode, BCharge sample, SampleSummary summary, SampleTerm term, Optional<Complex> z) {}

    /** The costs of one data set. */
    final class Problem implements FitProblem {
        private final List<Part> parts = new ArrayList<>();
        private final List<Seen> seen = new ArrayList<>();
        private final List<Cost> constraints;
        private final List<Variable> nuisances;
        private final Map<Mode, Guess> guesses;
        private final int flavourSamples;
        private final boolean roughPhases;
        private final double[] flavour;
        private final Cost sum;

        private Problem(DecaySummary data, ExternalInputs.OfDecay inputs) {
            Optional<double[]> exact = basis.flatMap(PreparedBasis::exactFlavour);
            flavourSamples = exact.isPresent() ? 1 : data.flavour().size();
            data.flavour().forEach(summary -> addCharm(Sample.D, summary, SampleModel.FLAVOUR_TAGGED));
            data.b()
                    .forEach((mode, charges) -> Stream.of(BCharge.values())
                            .forEach(charge -> addB(mode, charge, requireNonNull(charges.get(charge)))));
            doubleTags.ifPresent(model -> {
                addCharm(Sample.CP_EVEN, data.tag(Sample.CP_EVEN), new double[] {1, 0, 0});
                addCharm(Sample.CP_ODD, data.tag(Sample.CP_ODD), new double[] {-1, 0, 0});
                parts.add(new Part(data.tag(Sample.DD), model.compare(data.tag(Sample.DD)), cost -> cost));
            });
            flavour = exact.orElseGet(() -> pooledMeans(
                    flavourSamples > 0
                            ? data.flavour()
                            : seen.stream().map(Seen::summary).toList()));
            List<Variable> variables = Stream.concat(
                            parts.stream().flatMap(part -> part.term.total().stream()),
                            charm.variables(flavour, inputs).stream())
                    .toList();
            Map<Mode, Guess> raw = new LinkedHashMap<>();
            for (int k = 0; k < seen.size(); k += 2) {
                Seen plus = seen.get(k);
                Seen minus = seen.get(k + 1);
                raw.put(
                        plus.mode,
                        new Guess(
                                start(plus, variables),
                                start(minus, variables),
                                plus.summary.size() + minus.summary.size()));
            }
            guesses = flavourSamples > 0 ? raw : Guess.recentred(raw);
            nuisances = scaled(variables);
            constraints = charm.constraints(inputs);
            roughPhases = charm.areRough(inputs);
            sum = sum(SampleTerm::cost);
        }

        private SampleTerm compare(Sample sample, SampleSummary summary, double[] v) {
            return requireNonNull(samples.get(sample)).compare(summary, v, "h" + parts.size());
        }

        private void addCharm(Sample sample, SampleSummary summary, double[] v) {
            parts.add(new Part(summary, compare(sample, summary, v), cost -> cost));
        }

        private void addB(Mode mode, BCharge charge, SampleSummary summary) {
            Optional<Complex> z = basis.map(model -> model.first()
                    .refined(
                            summary.means(),
                            summary.size(),
                            v -> model.covariance().of(summary, v)));
            SampleTerm term = compare(charge.sample(), summary, BRate.direction(z.orElse(Complex.ZERO)));
            parts.add(new Part(summary, term, mode::own));
            seen.add(new Seen(mode, charge, summary, term, z));
        }

        /** Without a model, the sample is fitted alone, with every nuisance held at its start. */
        private Complex start(Seen one, List<Variable> held) {
            if (basis.isPresent()) {
                // The refined weights are only as good as the model.
                FirstEstimate first = basis.get().first();
                return basis.get().trusted() || !first.isSure(one.summary.size())
                        ? one.z.orElseThrow()
                        : first.linear(one.summary.means());
            }
            List<Variable> variables =
                    new ArrayList<>(held.stream().map(Variable::fixed).toList());
            Stream.of(one.sample.x(), one.sample.y())
                    .forEach(name -> variables.add(Variable.free(name, 0).steppingAtMost(LONGEST_STEP)));
            Minimum minimum = Minimiser.minimise(one.term.cost(), variables);
            return new Complex(minimum.value(one.sample.x()), minimum.value(one.sample.y()));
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
            return Cost.sum(Stream.concat(
                            parts.stream().map(part -> part.own.apply(cost.apply(part.term))), constraints.stream())
                    .toList());
        }

        private double[] pooledMeans(List<SampleSummary> summaries) {
            double events = summaries.stream().mapToDouble(SampleSummary::size).sum();
            double[] pooled = new double[n];
            summaries.forEach(summary -> Matrices.add(summary.size() / events, summary.means(), pooled));
            return pooled;
        }

        /** The yields that these values of the parameters predict for one of the samples of counts. */
        double[] predictedYields(SampleSummary counts, ToDoubleFunction<String> values) {
            SampleTerm term = parts.stream()
                    .filter(part -> part.summary.equals(counts))
                    .findFirst()
                    .orElseThrow()
                    .term;
            return MathArrays.scale(
                    term.total().isPresent() ? 1 : counts.size(),
                    term.prediction().at(values));
        }

        @Override
        public Cost cost() {
            return sum;
        }

        @Override
        public Optional<Cost> costWithoutResiduals() {
            return termNoise() >= NEGLIGIBLE_NOISE ? Optional.of(sum(SampleTerm::withoutResiduals)) : Optional.empty();
        }

        @Override
        public double termNoise() {
            return roughPhases ? Double.POSITIVE_INFINITY : tagNoise;
        }

        @Override
        public Optional<Cost> constrainedCostWithoutResiduals() {
            return hasPhases() ? costWithoutResiduals() : Optional.of(sum(SampleTerm::withoutResiduals));
        }

        @Override
        public Map<Mode, Guess> guesses() {
            return guesses;
        }

        /** Without a model they start from z = 0 and from pooled yields, which suits only a small rB and several bins. */
        @Override
        public boolean hasSureGuesses() {
            return basis.map(
                            model -> seen.stream().allMatch(one -> model.first().isSure(one.summary.size())))
                    .orElseGet(() -> n - even >= ENOUGH_PAIRS
                            && guesses.values().stream().allMatch(guess -> guess.radius() < SMALL_R_B));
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
            return basis.isEmpty() || !hasPhases() || (flavourSamples == 0 && doubleTags.isEmpty());
        }

        @Override
        public OptionalInt observables() {
            int tags = doubleTags.map(model -> model.size() + 2 * even).orElse(0);
            return OptionalInt.of(
                    n * (seen.size() + flavourSamples - 1 - (phases == Moments.Phases.KNOWN ? 0 : 1)) + tags);
        }

        /** Less 1 for each of the even and the odd T_f that, taken as a whole, point away from the weights model's. */
        @Override
        public int preference(Solution solution) {
            if (nuisances.stream().noneMatch(one -> one.name().startsWith(PlainNuisances.INTERFERENCE))) {
                return 0;
            }
            double largest = seen.stream()
                    .mapToDouble(sample -> solution.of(sample.mode).rB())
                    .max()
                    .orElseThrow();
            double[] template = basis.orElseThrow().template();
            double[] overlap = new double[2];
            for (Seen sample : seen) {
                Parameters own = solution.of(sample.mode);
                double x = sample.sample
                        .z(new Parameters(own.gamma(), own.deltaB(), largest > 0 ? own.rB() : 1))
                        .getReal();
                double[] means = sample.summary.means();
                // Less kappa P_f, an even T_f is the change in the mean from the D sample to a B sample, over 2x/g.
                for (int f = 0; f < even; f++) {
                    overlap[0] += template[f] * x * sample.summary.size() * (means[f] - flavour[f]);
                }
            }
            for (int f = even; f < n; f++) {
                overlap[1] += template[f] * solution.nuisances().applyAsDouble(PlainNuisances.INTERFERENCE + f);
            }
            // CP tags measure the sign of the even terms.
            return (overlap[0] > 0 || hasPhases() ? 0 : -1) + (overlap[1] > 0 ? 0 : -1);
        }

        @Override
        public Estimate annotate(Estimate estimate, Solution solution) {
            return basis.map(model -> model.projector().functions().annotate(estimate))
                    .orElse(estimate);
        }
    }
}
