package org.gammatoys.extractor.internal.mass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.mass.internal.MassModel;

/** The extended unbinned fit to the masses of one mode. Its charges share the shapes, and each has its own yields. It is immutable. */
public final class MassFit {
    public static final String POOR = "poor-mass-fit";
    public static final String WEAK = "weak-mass-fit";

    private static final double HOPELESS = 1e-4;

    /** A signal yield that is correlated with another this strongly has weights that are mostly noise. */
    private static final double ALIKE = 0.95;

    private final MassModel model;
    private final List<MassLikelihood.Floated> floated;
    private final Minimum minimum;
    private final Map<BCharge, double[]> yields = new EnumMap<>(BCharge.class);
    private final Map<BCharge, double[]> weights = new EnumMap<>(BCharge.class);
    private final MassHistogram histogram;

    /** A fitted number. Its error is NaN if it ended on a bound, as a yield of 0 has. */
    public record Value(double value, double error) {}

    /** The events must have masses, within the model's range. It throws {@link FitFailure} if they cannot be fitted. */
    public static MassFit of(MassModel model, Events plus, Events minus) {
        return new MassFit(model, List.of(Masses.of(plus), Masses.of(minus)));
    }

    /** Takes B+, and then B-. */
    MassFit(MassModel start, List<Masses> charges) {
        floated = floated(start);
        List<Variable> variables = new ArrayList<>(
                floated.stream().map(own -> variable(start, own)).toList());
        for (BCharge charge : BCharge.values()) {
            double events = StatUtils.sum(charges.get(charge.ordinal()).counts());
            IntStream.range(0, start.components().size())
                    .forEach(k -> variables.add(Variable.free(
                                    MassLikelihood.yieldName(k, charge),
                                    events / start.components().size())
                            .within(0, Double.POSITIVE_INFINITY)));
        }

        // The yields first, since a shape without events has no slope to follow.
        List<Masses> coarse =
                charges.stream().map(masses -> masses.coarse(start.range())).toList();
        Minimum rough = Minimiser.minimise(Cost.sum(List.copyOf(likelihoods(start, coarse, List.of()))), variables);
        if (!floated.isEmpty()) {
            rough = Minimiser.minimise(
                    Cost.sum(List.copyOf(likelihoods(start, coarse, floated))),
                    Stream.concat(variables.stream(), rough.variables().stream())
                            .toList());
        }
        List<MassLikelihood> exact = likelihoods(start, charges, floated);
        minimum = Minimiser.minimise(Cost.sum(List.copyOf(exact)), rough.variables());
        if (!minimum.valid()) {
            throw new FitFailure(
                    Double.isFinite(minimum.statistic())
                            ? "the mass fit did not converge"
                                    + (floated.isEmpty() ? "" : "; float fewer parameters, or start them closer")
                            : "some masses lie where no shape of the mass fit has any events");
        }

        // The weights sum to the yields only if those are exactly the best for the final shapes.
        model = withFitted(start);
        for (BCharge charge : BCharge.values()) {
            MassLikelihood own = floated.isEmpty()
                    ? exact.get(charge.ordinal())
                    : new MassLikelihood(model, charge, charges.get(charge.ordinal()), List.of());
            Minimum best = floated.isEmpty() ? minimum : Minimiser.minimise(own, minimum.variables());
            yields.put(
                    charge, own.parameters().stream().mapToDouble(best::value).toArray());
            weights.put(charge, SWeights.of(own, requireNonNull(yields.get(charge))));
        }
        histogram = MassHistogram.of(
                model,
                charges,
                IntStream.range(0, model.components().size())
                        .mapToDouble(k -> total(k).value)
                        .toArray(),
                floated.size());
    }

    private static List<MassLikelihood> likelihoods(
            MassModel model, List<Masses> charges, List<MassLikelihood.Floated> floated) {
        return Stream.of(BCharge.values())
                .map(charge -> new MassLikelihood(model, charge, charges.get(charge.ordinal()), floated))
                .toList();
    }

    private static List<MassLikelihood.Floated> floated(MassModel model) {
        List<MassLikelihood.Floated> floated = new ArrayList<>();
        for (int k = 0; k < model.components().size(); k++) {
            MassModel.Component component = model.components().get(k);
            Map<String, Double> values = component.shape().parameters();
            for (String parameter : component.shape().floated()) {
                double size = Math.abs(requireNonNull(values.get(parameter)));
                double scale = switch (parameter) {
                    case "mean" ->
                        Math.abs(values.getOrDefault("sigma", model.range().width() / 10));
                    case "slope" -> Math.max(size, 3 / model.range().width());
                    default -> size > 0 ? size : 1;
                };
                floated.add(new MassLikelihood.Floated(k, parameter, component.name() + "." + parameter, scale));
            }
        }
        return floated;
    }

    private static Variable variable(MassModel model, MassLikelihood.Floated own) {
        double start = requireNonNull(
                model.components().get(own.component()).shape().parameters().get(own.parameter()));
        Variable free = Variable.free(own.name(), start).steppingAtMost(own.scale() / 2);
        return own.parameter().matches("sigma|(alpha|n)(Low|High)") ? free.within(start / 20, start * 20) : free;
    }

    private MassModel withFitted(MassModel start) {
        List<MassModel.Component> components = new ArrayList<>(start.components());
        for (MassLikelihood.Floated own : floated) {
            MassModel.Component old = components.get(own.component());
            components.set(
                    own.component(),
                    new MassModel.Component(
                            old.name(),
                            old.shape().with(own.parameter(), minimum.value(own.name())),
                            old.perSignal(),
                            old.dalitz()));
        }
        return new MassModel(start.range(), List.copyOf(components));
    }

    /** With the fitted values of its parameters. */
    public MassModel model() {
        return model;
    }

    /** A component's yield in one charge. */
    public Value yieldIn(int component, BCharge charge) {
        return new Value(
                requireNonNull(yields.get(charge))[component],
                error(List.of(MassLikelihood.yieldName(component, charge))));
    }

    /** Its yield in both. */
    public Value total(int component) {
        return new Value(
                yields.values().stream().mapToDouble(own -> own[component]).sum(),
                error(Stream.of(BCharge.values())
                        .map(charge -> MassLikelihood.yieldName(component, charge))
                        .filter(name -> !minimum.isOnBound(name))
                        .toList()));
    }

    /** The floated ones, by names such as signal.mean. */
    public Map<String, Value> parameters() {
        Map<String, Value> values = new LinkedHashMap<>();
        floated.forEach(own ->
                values.put(own.name(), new Value(minimum.value(own.name()), error(List.of(own.name())))));
        return values;
    }

    /** That of the sum of these parameters. */
    private double error(List<String> names) {
        return minimum.covariance(names)
                .filter(any -> !names.isEmpty())
                .map(covariance -> Math.sqrt(
                        Arrays.stream(covariance).mapToDouble(StatUtils::sum).sum()))
                .orElse(Double.NaN);
    }

    /** The sWeight of one of a charge's events. */
    public double weight(BCharge charge, int event) {
        return requireNonNull(weights.get(charge))[event];
    }

    public MassHistogram histogram() {
        return histogram;
    }

    /** The place, such as " of DK", follows the words "the mass fit". */
    public List<Warning> warnings(String place) {
        List<Warning> warnings = new ArrayList<>();
        if (histogram.pValue() < HOPELESS) {
            warnings.add(
                    new Warning(
                            POOR,
                            "The mass fit" + place + " does not describe the masses (chi-square is "
                                    + Math.round(histogram.chiSquare()) + " for " + histogram.ndf()
                                    + " degrees of freedom), so its sWeights may leave some background in. Look at its plot, and float parameters, change a shape or add a background."));
        }
        for (int k = 1; k < model.components().size(); k++) {
            if (minimum.covariance(List.of(
                            MassLikelihood.yieldName(0, BCharge.MINUS), MassLikelihood.yieldName(k, BCharge.MINUS)))
                    .filter(c -> c[0][1] * c[0][1] > ALIKE * ALIKE * c[0][0] * c[1][1])
                    .isPresent()) {
                warnings.add(
                        new Warning(
                                WEAK,
                                "The mass fit" + place + " can barely tell the signal from '"
                                        + model.components().get(k).name()
                                        + "', so its sWeights are large, and rest on fine details of both shapes. Widen the range, or fix more parameters."));
            }
        }
        floated.stream()
                .filter(own -> minimum.isOnBound(own.name()))
                .forEach(
                        own -> warnings.add(
                                new Warning(
                                        WEAK,
                                        "In the mass fit" + place + ", " + own.name()
                                                + " has run to a factor of 20 from its start, so the masses do not measure it. Fix it, or start it closer.")));
        return warnings;
    }
}
