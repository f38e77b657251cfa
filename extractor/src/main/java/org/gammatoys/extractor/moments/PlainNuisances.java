package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.external.DecayWidths;
import org.gammatoys.extractor.internal.external.ExternalInputs;

/** HadronicParameters that are each a number or a parameter of their own. */
record PlainNuisances(PreparedBasis basis, Moments.Phases phases, Normalisation normalisation, Assumptions assumptions)
        implements CharmNuisances {
    static final String INTERFERENCE = "T";
    private static final String KAPPA = "kappa";
    private static final String FLAVOUR = "P";

    @Override
    public HadronicParameters terms() {
        return new HadronicParameters(
                basis.projector().even(),
                basis.exactFlavour().map(HadronicParameters::constants).orElseGet(() -> parameters(FLAVOUR)),
                phases == Moments.Phases.KNOWN
                        ? HadronicParameters.constants(basis.interference())
                        : parameters(INTERFERENCE),
                hasKappa()
                        ? Polynomial.of(KAPPA)
                        : Polynomial.constant(assumptions.mixing().isNone() ? 0 : assumptions.kappa()));
    }

    /** Measured widths leave kappa only in the charm tags, and in a correction for mixing that the model's serves well enough. */
    private boolean hasKappa() {
        return !(normalisation instanceof Normalisation.Measured) || phases == Moments.Phases.TAGGED;
    }

    private List<Polynomial> parameters(String term) {
        return IntStream.range(0, basis.projector().size())
                .mapToObj(f -> Polynomial.of(term + f))
                .toList();
    }

    @Override
    public List<Variable> variables(double[] flavour, ExternalInputs.OfDecay inputs) {
        List<Variable> variables = new ArrayList<>();
        for (int f = 0; f < flavour.length; f++) {
            if (basis.exactFlavour().isEmpty()) {
                variables.add(Variable.free(FLAVOUR + f, flavour[f]));
            }
            if (phases != Moments.Phases.KNOWN) {
                variables.add(Variable.free(INTERFERENCE + f, basis.interference()[f]));
            }
        }
        widths(inputs).ifPresent(widths -> {
            Variable kappa = Variable.free(KAPPA, widths.kappa()).within(-DecayWidths.MAX_KAPPA, DecayWidths.MAX_KAPPA);
            variables.add(widths.kappaError() > 0 ? kappa : kappa.fixed());
        });
        return variables;
    }

    @Override
    public List<Cost> constraints(ExternalInputs.OfDecay inputs) {
        return widths(inputs).filter(widths -> widths.kappaError() > 0).stream()
                .map(widths -> DataTerm.independent(new double[] {widths.kappa()}, new double[] {widths.kappaError()})
                        .of(List.of(KAPPA)))
                .toList();
    }

    private Optional<DecayWidths> widths(ExternalInputs.OfDecay inputs) {
        return Optional.of(DecayWidths.of(normalisation, assumptions, inputs))
                .filter(any -> hasKappa())
                .map(widths -> phases == Moments.Phases.FREE ? widths.mixed(assumptions.mixing()) : widths);
    }
}
