package org.gammatoys.extractor.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.costs.Substitution;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;

/**
 * The likelihood with a fitted correction to the model's phase (Lane, Gersabeck and Rademacker, arXiv:2305.10787). Every
 * sample's density is (a + b.(C, S, U)) / g, with g its numerator's mean. Threads may share it.
 */
final class CorrectedFit {
    private static final List<String> MEANS = List.of("meanC", "meanS");

    /** In radians. The likelihood is periodic in the correction at each event. */
    private static final double LONGEST_STEP = 0.4;

    private final ShapeFit plain;
    private final UntaggedDensity untagged;
    private final PhasePolynomial polynomial;
    private final PhaseCorrectedMeans means;
    private final List<PhaseCorrectedMeans> ofMonomials;
    private final List<Polynomial> centre;

    CorrectedFit(ShapeFit plain, UntaggedDensity untagged, int order) {
        this.plain = plain;
        this.untagged = untagged;
        polynomial = new PhasePolynomial(order, untagged.nodes());
        means = new PhaseCorrectedMeans(polynomial, untagged, i -> 1);
        ofMonomials = GoodnessOfFit.monomials(untagged.interference()).stream()
                .map(f -> new PhaseCorrectedMeans(polynomial, untagged, f))
                .toList();
        centre = List.of(
                Polynomial.of(MEANS.get(0)),
                Polynomial.of(MEANS.get(1)),
                Polynomial.constant(Means.of(untagged).u()));
    }

    FitProblem problem(Map<Mode, Observation> observations) {
        List<ChargeEvents> charges = plain.charges(observations);
        Map<Mode, Guess> guesses = plain.guesses(charges);
        Joint joint = new Joint(observations.values().iterator().next(), charges);
        List<Variable> coefficients = polynomial.names().stream()
                .map(name -> Variable.free(name, 0).steppingAtMost(LONGEST_STEP))
                .toList();
        if (!joint.weighted) {
            return new ShapeProblem(
                    joint.cost(), guesses, coefficients, (estimate, solution) -> judge(estimate, solution, charges));
        }
        List<Variable> variables = new ArrayList<>(coefficients);
        List<String> names = new ArrayList<>();
        for (ChargeEvents charge : charges) {
            for (Variable own : WeightedFit.variables(charge.sample(), plain.guess(charge))) {
                names.add(own.name() + charge.mode().suffix());
                variables.add(
                        Variable.free(names.get(names.size() - 1), own.start()).steppingAtMost(own.longestStep()));
            }
        }
        Minimum minimum = Minimiser.minimise(joint.cost(), variables);
        return new ShapeProblem(
                WeightedFit.sandwich(minimum, joint.scatter(), names),
                guesses,
                List.of(),
                (estimate, solution) ->
                        judge(estimate, new Solution(solution.modes(), minimum::value, solution.errors()), charges));
    }

    private Estimate judge(Estimate estimate, Solution solution, List<ChargeEvents> charges) {
        double[] coefficients =
                polynomial.names().stream().mapToDouble(solution.nuisances()).toArray();
        Function<PhaseCorrectedMeans, Complex> turned = own -> {
            List<Expansion> parts = own.at(coefficients);
            return new Complex(parts.get(0).value(), parts.get(1).value());
        };
        Complex mean = turned.apply(means);
        return plain.goodness()
                .withInterference(ofMonomials.stream().map(turned).toList())
                .judge(
                        estimate,
                        solution,
                        charges.stream()
                                .map(charge -> charge.withMeans(mean.getReal(), mean.getImaginary()))
                                .toList());
    }

    /** The samples of one data set. */
    private final class Joint {
        private final List<Cost> costs = new ArrayList<>();
        private final List<Cost> scatters = new ArrayList<>();
        private boolean weighted;

        Joint(Observation observation, List<ChargeEvents> charges) {
            DataSet data = observation.data();
            Function<Events, PhaseCorrectedLikelihood.Meson> meson = events ->
                    new PhaseCorrectedLikelihood.Meson(events, observation.interference(untagged.model(), events));
            for (ChargeEvents charge : charges) {
                addSingles(
                        charge.mode(),
                        new PhaseCorrectedLikelihood.Meson(charge.events(), charge.interference()),
                        charge.constant(),
                        charge.slopes());
            }
            for (Sample sample : List.of(Sample.CP_EVEN, Sample.CP_ODD)) {
                if (data.get(sample).size() > 0) {
                    addSingles(
                            Mode.ONLY,
                            meson.apply(FitFailure.requireEvents(data, sample, 1)),
                            Polynomial.ONE,
                            List.of(
                                    Polynomial.constant(sample == Sample.CP_EVEN ? 1 : -1),
                                    Polynomial.ZERO,
                                    Polynomial.ZERO));
                }
            }
            if (data.get(Sample.DD).size() > 0) {
                Events first = FitFailure.requireEvents(data, Sample.DD, 1);
                if (Weighting.of(first).untaggedShare() > 0) {
                    throw new FitFailure("phaseCorrection cannot use DD pairs with negative weights");
                }
                Polynomial minus = Polynomial.constant(-1);
                add(
                        Mode.ONLY,
                        List.of(meson.apply(first), meson.apply(data.tags())),
                        density(
                                Polynomial.ONE,
                                List.of(minus, Polynomial.ZERO, minus),
                                Polynomial.ONE.minus(dot(centre)),
                                0));
            }
        }

        private void addSingles(Mode mode, PhaseCorrectedLikelihood.Meson meson, Polynomial a, List<Polynomial> b) {
            Weighting weighting = Weighting.of(meson.events());
            double share = weighting.untaggedShare();
            Prediction density = density(a, b, a.plus(dot(b)), share);
            add(mode, List.of(meson), density);
            if (share > 0) {
                DataTerm nodes = new PhaseCorrectedLikelihood(
                        polynomial,
                        List.of(new PhaseCorrectedLikelihood.Meson(untagged.nodes(), untagged.interference())));
                costs.add(mode.own(density.fittedTo(nodes.times(weighting.untaggedWeight()))));
            }
        }

        private void add(Mode mode, List<PhaseCorrectedLikelihood.Meson> mesons, Prediction density) {
            PhaseCorrectedLikelihood events = new PhaseCorrectedLikelihood(polynomial, mesons);
            double scale = Weighting.of(mesons.get(0).events()).scale();
            DataTerm scatter = events::scatter;
            weighted |= mesons.get(0).events().isWeighted();
            costs.add(mode.own(density.fittedTo(events.times(scale))));
            scatters.add(mode.own(density.fittedTo(scatter.times(scale * scale))));
        }

        Cost cost() {
            return inCoefficients(costs);
        }

        Cost scatter() {
            return inCoefficients(scatters);
        }

        private Cost inCoefficients(List<Cost> parts) {
            return new Substitution(Cost.sum(parts), polynomial.names(), MEANS, means::at);
        }
    }

    /** The arguments of {@link PhaseCorrectedLikelihood}, for a density with this share of the untagged one. */
    private Prediction density(Polynomial a, List<Polynomial> b, Polynomial g, double share) {
        List<Polynomial> numerators = new ArrayList<>(
                List.of(a.times((1 - share) * (1 + LogLikelihood.FLOOR)).plus(g.times(share))));
        b.forEach(term -> numerators.add(term.times(1 - share)));
        polynomial.names().forEach(name -> numerators.add(Polynomial.of(name).times(g)));
        return new Prediction(numerators, g);
    }

    /** With the untagged means of C, S and U. */
    private Polynomial dot(List<Polynomial> vector) {
        return Polynomial.sum(IntStream.range(0, vector.size())
                .mapToObj(k -> vector.get(k).times(centre.get(k)))
                .toList());
    }
}
