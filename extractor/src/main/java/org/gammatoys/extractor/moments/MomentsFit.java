package org.gammatoys.extractor.moments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.BSample;
import org.gammatoys.extractor.internal.DecayWidths;
import org.gammatoys.extractor.internal.Evidence;
import org.gammatoys.extractor.internal.Sphere;
import org.gammatoys.extractor.internal.Warnings;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Misfit;

/** The joint fit of a basis's means in all samples. Whatever of {@link Terms} is not given is a parameter. Threads may share it. */
final class MomentsFit {
    private static final String KAPPA = "kappa";
    private static final String FLAVOUR = "P";
    private static final String INTERFERENCE = "T";
    private static final double MAX_KAPPA = 0.999;

    private final PreparedBasis basis;
    private final Moments.Phases phases;
    private final Normalisation normalisation;
    private final Assumptions assumptions;
    private final int n;
    private final Optional<double[]> exactFlavour;
    private final Map<Sample, SampleModel> samples = new EnumMap<>(Sample.class);
    private final Optional<PairModel> pairs;
    private final FirstEstimate first;

    MomentsFit(PreparedBasis basis, Moments.Phases phases, Normalisation normalisation, Assumptions assumptions) {
        this.basis = basis;
        this.phases = phases;
        this.normalisation = normalisation;
        this.assumptions = assumptions;
        Projector projector = basis.projector();
        n = projector.size();
        exactFlavour = assumptions.exactD().map(nodes -> projector.integrals(nodes, i -> 1, i -> 1));
        first = new FirstEstimate(basis.forecast().moments(), projector.even());
        Terms terms = new Terms(
                projector.even(),
                exactFlavour.map(Terms::constants).orElseGet(() -> parameters(FLAVOUR)),
                phases == Moments.Phases.KNOWN ? Terms.constants(basis.interference()) : parameters(INTERFERENCE),
                Polynomial.of(KAPPA));
        for (BSample sample : BSample.values()) {
            add(sample.sample(), inB(terms, sample));
        }
        add(Sample.D, terms.inD());
        add(Sample.CP_EVEN, terms.inCp(1));
        add(Sample.CP_ODD, terms.inCp(-1));
        pairs = phases == Moments.Phases.TAGGED
                ? Optional.of(new PairModel(projector, terms, basis.forecast()))
                : Optional.empty();
    }

    private void add(Sample sample, Ratios means) {
        samples.put(sample, new SampleModel(basis.projector(), sample, means, basis.forecast()));
    }

    private SampleModel model(Sample sample) {
        return requireNonNull(samples.get(sample));
    }

    private List<Polynomial> parameters(String term) {
        return IntStream.range(0, n).mapToObj(f -> Polynomial.of(term + f)).toList();
    }

    private Ratios inB(Terms terms, BSample sample) {
        Ratios means = phases == Moments.Phases.FREE
                ? terms.inB(
                        Polynomial.of(Parameter.R_B.key()), Polynomial.of(sample.cos()), Polynomial.of(sample.sin()))
                : terms.inB(Polynomial.of(sample.x()), Polynomial.of(sample.y()));
        return normalisation instanceof Normalisation.Measured measured
                ? means.over(1 / (sample == BSample.PLUS ? measured.rPlus() : measured.rMinus()))
                : means;
    }

    Evidence evidence(Observation observation) {
        return new Joint(observation);
    }

    /** The costs of one data set. */
    private final class Joint implements Evidence {
        private final List<Comparison> comparisons = new ArrayList<>();
        private final List<Cost> constraints = new ArrayList<>();
        private final List<Variable> nuisances = new ArrayList<>();
        private final List<Complex> guesses = new ArrayList<>();
        private final List<double[]> means = new ArrayList<>();
        private final double[] flavour;
        private final DecayWidths widths;
        private final Cost sum;

        Joint(Observation observation) {
            widths = DecayWidths.of(normalisation, assumptions, observation.externalPull());
            flavour = exactFlavour.orElseGet(() -> addD(observation));
            for (BSample sample : BSample.values()) {
                addB(model(sample.sample()), observation);
            }
            if (phases != Moments.Phases.KNOWN) {
                addNuisances(INTERFERENCE, basis.interference());
            }
            pairs.ifPresent(model -> addTags(model, observation));
            if (!widths.isFixed() || pairs.isPresent()) {
                addKappa();
            }
            sum = sum(Comparison::cost);
        }

        private Cost sum(Function<Comparison, Cost> cost) {
            return Cost.sum(Stream.concat(comparisons.stream().map(cost), constraints.stream())
                    .toList());
        }

        private double[] addD(Observation observation) {
            SampleSums sums = model(Sample.D).sums(observation);
            comparisons.add(model(Sample.D).compare(sums, SampleModel.FLAVOUR_TAGGED));
            addNuisances(FLAVOUR, sums.mean());
            return sums.mean();
        }

        private void addB(SampleModel model, Observation observation) {
            SampleSums sums = model.sums(observation);
            Complex z = first.refined(sums.mean(), v -> model.predictedCovariance(sums, v));
            comparisons.add(model.compare(sums, Sphere.point(z)));
            means.add(sums.mean());
            // The refined weights are only as good as the model.
            guesses.add(phases == Moments.Phases.KNOWN ? z : first.linear(sums.mean()));
        }

        private void addTags(PairModel pairModel, Observation observation) {
            for (Sample sample : List.of(Sample.CP_EVEN, Sample.CP_ODD)) {
                double[] v = {sample == Sample.CP_EVEN ? 1 : -1, 0, 0};
                comparisons.add(model(sample).compare(model(sample).sums(observation), v));
            }
            comparisons.add(pairModel.compare(observation));
        }

        private void addKappa() {
            Variable kappa = Variable.free(KAPPA, widths.kappa()).within(-MAX_KAPPA, MAX_KAPPA);
            nuisances.add(widths.kappaError() > 0 ? kappa : kappa.fixed());
            if (widths.kappaError() > 0) {
                constraints.add(Misfit.independent(new double[] {widths.kappa()}, new double[] {widths.kappaError()})
                        .of(List.of(KAPPA)));
            }
        }

        private void addNuisances(String term, double[] starts) {
            for (int f = 0; f < n; f++) {
                nuisances.add(Variable.free(term + f, starts[f]));
            }
        }

        @Override
        public Cost cost() {
            return sum;
        }

        @Override
        public Optional<Cost> costWithoutResiduals() {
            return pairs.map(tagged -> sum(Comparison::withoutResiduals));
        }

        @Override
        public Complex guess(BSample sample) {
            return guesses.get(sample.ordinal());
        }

        @Override
        public List<Variable> nuisances() {
            return nuisances;
        }

        @Override
        public boolean hasPhases() {
            return phases != Moments.Phases.FREE;
        }

        /** Less 1 for each of the even and the odd T_f that, taken as a whole, point away from the weights model's. */
        @Override
        public int preference(Minimum minimum) {
            if (phases == Moments.Phases.KNOWN) {
                return 0;
            }
            double[] overlap = new double[2];
            Parameters angles =
                    new Parameters(minimum.value(Parameter.GAMMA.key()), minimum.value(Parameter.DELTA_B.key()), 1);
            for (BSample sample : BSample.values()) {
                double cos = sample.z(angles).getReal();
                // Less kappa P_f, an even T_f is the change in the mean from the D sample to a B sample, over 2x/g.
                for (int f = 0; f < basis.projector().even(); f++) {
                    overlap[0] += basis.template()[f] * cos * (means.get(sample.ordinal())[f] - flavour[f]);
                }
            }
            for (int f = basis.projector().even(); f < n; f++) {
                overlap[1] += basis.template()[f] * minimum.value(INTERFERENCE + f);
            }
            // CP tags measure the sign of the even terms.
            return (overlap[0] > 0 || hasPhases() ? 0 : -1) + (overlap[1] > 0 ? 0 : -1);
        }

        @Override
        public Estimate annotate(Estimate estimate, Minimum minimum) {
            int ndf = switch (phases) {
                case FREE -> n - 3;
                case KNOWN -> 2 * n - 3;
                case TAGGED ->
                    n - 3 + 2 * basis.projector().even() + pairs.orElseThrow().size();
            };
            double chiSquare = estimate.get(Quantity.STATISTIC);
            return basis.projector()
                    .functions()
                    .annotate(Warnings.judge(estimate, chiSquare, ndf)
                            .with(Quantity.NDF, ndf)
                            .with(Quantity.P_VALUE, Warnings.pValue(chiSquare, ndf)));
        }
    }
}
