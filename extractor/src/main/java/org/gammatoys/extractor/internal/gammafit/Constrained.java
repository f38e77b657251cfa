package org.gammatoys.extractor.internal.gammafit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.costs.Substitution;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * A method's fit problem, with other measurements of its parameters added as chi-squares. Their {@link Observables} are those
 * of the fit's first mode, and rD and deltaD become nuisances of the whole fit.
 */
public final class Constrained implements FitProblem {
    private static final double LONGEST_TURN = 30;

    private final FitProblem own;
    private final List<Measurement> measurements;
    private final List<Variable> charm = new ArrayList<>();
    private final Cost added;
    private final Cost cost;

    private Constrained(FitProblem own, List<Measurement> measurements) {
        this.own = own;
        this.measurements = measurements;
        Cost sum = Cost.sum(measurements.stream().map(Observables::cost).toList());
        for (Mode mode : own.guesses().keySet()) {
            sum = sum.parameters().contains(mode.xXi()) || sum.parameters().contains(mode.yXi()) ? inZ(sum, mode) : sum;
        }
        for (String name : List.of(Observables.R_D, Observables.DELTA_D)) {
            Observables.firstValue(measurements, name)
                    .ifPresent(start -> charm.add(Variable.free(name, start).steppingAtMost(LONGEST_TURN)));
        }
        added = sum;
        cost = Cost.sum(own.cost(), added);
    }

    /** Without measurements, the problem itself. */
    public static FitProblem of(FitProblem own, List<Measurement> measurements) {
        return measurements.isEmpty() ? own : new Constrained(own, measurements);
    }

    /**
     * A fit's own xi may be a ratio to another mode than the first, so this one is worked out anew: xi = z+(mode) / z+(first).
     * Both are taken over the scale, which leaves them finite at rB = 0.
     */
    private static Cost inZ(Cost cost, Mode mode) {
        String cos = BCharge.PLUS.cos();
        String sin = BCharge.PLUS.sin();
        return Substitution.of(
                cost,
                List.of(cos, sin, cos + mode.suffix(), sin + mode.suffix()),
                List.of(mode.xXi(), mode.yXi()),
                v -> {
                    DerivativeStructure norm = v[0].multiply(v[0]).add(v[1].multiply(v[1]));
                    return new DerivativeStructure[] {
                        v[2].multiply(v[0]).add(v[3].multiply(v[1])).divide(norm),
                        v[3].multiply(v[0]).subtract(v[2].multiply(v[1])).divide(norm)
                    };
                });
    }

    /** The method's fit problem alone. */
    FitProblem own() {
        return own;
    }

    List<String> names() {
        return measurements.stream().map(Measurement::name).toList();
    }

    /** The measured values, less the nuisances that they must fix. */
    int count() {
        return measurements.stream().mapToInt(one -> one.names().size()).sum() - charm.size();
    }

    /** The measurements' own part of the statistic at a minimum. */
    double chiSquare(PolarCost polar, Minimum minimum) {
        Cost alone = polar.of(added);
        return alone.at(alone.parameters().stream().mapToDouble(minimum::value).toArray())
                .value();
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public Optional<Cost> costWithoutResiduals() {
        return own.constrainedCostWithoutResiduals().map(part -> Cost.sum(part, added));
    }

    @Override
    public Map<Mode, Guess> guesses() {
        return own.guesses();
    }

    /** The guesses know nothing of the measurements, and two-body observables have several solutions. */
    @Override
    public boolean hasSureGuesses() {
        return false;
    }

    @Override
    public boolean hasRoughStarts() {
        return own.hasRoughStarts();
    }

    @Override
    public OptionalInt observables() {
        return own.observables().stream().map(observed -> observed + count()).findFirst();
    }

    @Override
    public List<Variable> nuisances() {
        return Stream.concat(own.nuisances().stream(), charm.stream()).toList();
    }

    @Override
    public boolean hasPhases() {
        return own.hasPhases();
    }

    @Override
    public int preference(Solution solution) {
        return own.preference(solution);
    }

    @Override
    public Estimate annotate(Estimate estimate, Solution solution) {
        return own.annotate(estimate, solution);
    }
}
