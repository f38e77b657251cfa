package org.gammatoys.extractor.internal.external;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.costs.Substitution;
import org.gammatoys.extractor.internal.rates.PolarForm;

/**
 * What a measurement may hold, and what predicts it. With z+- = x+- + i y+- = rB exp(i (deltaB +- gamma)):
 *
 * <pre>
 * rCP   = (G- + G+) / 2,   aCP = (G- - G+) / (G- + G+),   where G+- = |1 + z+-|^2
 * ads+- = |z+- + rD exp(-i deltaD)|^2 / |1 + rD z+- exp(-i deltaD)|^2
 * </pre>
 *
 * Every other value is a parameter itself: x+- and y+-, a further mode's xi, and the charm inputs. D mixing is left out.
 */
public final class Observables {
    public static final List<String> CARTESIAN = PolarForm.CARTESIAN;
    public static final List<String> GLW = List.of("rCP", "aCP");
    public static final List<String> ADS = List.of("adsPlus", "adsMinus");
    public static final String R_D = "rD";
    public static final String DELTA_D = "deltaD";

    private static final Pattern XI = Pattern.compile("[xy]Xi\\.(.+)");
    private static final Pattern PHASE = Pattern.compile("[cs][1-9]\\d{0,2}");

    private Observables() {}

    public static boolean isKnown(String name) {
        return needsGamma(name) || isCharm(name) || modeOf(name).isPresent();
    }

    /** Whether it is a function of the first mode's z+ or z-. */
    public static boolean needsGamma(String name) {
        return CARTESIAN.contains(name) || GLW.contains(name) || ADS.contains(name);
    }

    /** Whether it belongs to the D decay alone. */
    public static boolean isCharm(String name) {
        return name.equals(R_D) || name.equals(DELTA_D) || PHASE.matcher(name).matches();
    }

    /** The mode M of {@code xXi.M} or {@code yXi.M}. */
    public static Optional<String> modeOf(String name) {
        Matcher match = XI.matcher(name);
        return match.matches() ? Optional.of(match.group(1)) : Optional.empty();
    }

    /** The value in the first measurement that has it. */
    public static Optional<Double> firstValue(List<Measurement> measurements, String name) {
        return measurements.stream()
                .filter(one -> one.names().contains(name))
                .findFirst()
                .map(one -> one.value(name));
    }

    /** The chi-square. Its parameters are among {@link #CARTESIAN}, the xi, and the charm inputs. */
    public static Cost cost(Measurement measurement) {
        Cost cost = measurement.cost();
        for (Relation relation : Relation.values()) {
            if (!Collections.disjoint(relation.outputs, measurement.names())) {
                cost = Substitution.of(cost, relation.inputs, relation.outputs, relation::apply);
            }
        }
        return cost;
    }

    /** The value of an observable, given those of the parameters of {@link #cost}. */
    public static double predict(String name, ToDoubleFunction<String> parameters) {
        for (Relation relation : Relation.values()) {
            if (relation.outputs.contains(name)) {
                DerivativeStructure[] inputs = relation.inputs.stream()
                        .map(input -> new DerivativeStructure(0, 0, parameters.applyAsDouble(input)))
                        .toArray(DerivativeStructure[]::new);
                return relation.apply(inputs)[relation.outputs.indexOf(name)].getValue();
            }
        }
        return parameters.applyAsDouble(name);
    }

    /** The values of {@link #CARTESIAN} at a point, and the others' for any other name. */
    public static ToDoubleFunction<String> at(Parameters point, ToDoubleFunction<String> others) {
        double[] own = {
            point.zPlus().getReal(),
            point.zPlus().getImaginary(),
            point.zMinus().getReal(),
            point.zMinus().getImaginary()
        };
        return name -> CARTESIAN.contains(name) ? own[CARTESIAN.indexOf(name)] : others.applyAsDouble(name);
    }

    /** Each is differentiated by itself, since that work grows fast with the number of inputs. */
    @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
    private enum Relation {
        CP(CARTESIAN, GLW),
        ADS_PLUS(List.of("xPlus", "yPlus", R_D, DELTA_D), List.of("adsPlus")),
        ADS_MINUS(List.of("xMinus", "yMinus", R_D, DELTA_D), List.of("adsMinus"));

        final List<String> inputs;
        final List<String> outputs;

        Relation(List<String> inputs, List<String> outputs) {
            this.inputs = inputs;
            this.outputs = outputs;
        }

        DerivativeStructure[] apply(DerivativeStructure[] v) {
            return this == CP
                    ? glw(norm(v[0].add(1), v[1]), norm(v[2].add(1), v[3]))
                    : new DerivativeStructure[] {ads(v[0], v[1], v[2], v[3].multiply(Math.PI / 180))};
        }
    }

    private static DerivativeStructure[] glw(DerivativeStructure plus, DerivativeStructure minus) {
        DerivativeStructure sum = minus.add(plus);
        return new DerivativeStructure[] {sum.divide(2), minus.subtract(plus).divide(sum)};
    }

    private static DerivativeStructure ads(
            DerivativeStructure x, DerivativeStructure y, DerivativeStructure rD, DerivativeStructure deltaD) {
        DerivativeStructure re = rD.multiply(deltaD.cos());
        DerivativeStructure im = rD.multiply(deltaD.sin());
        return norm(x.add(re), y.subtract(im))
                .divide(norm(
                        x.multiply(re).add(y.multiply(im)).add(1),
                        y.multiply(re).subtract(x.multiply(im))));
    }

    private static DerivativeStructure norm(DerivativeStructure re, DerivativeStructure im) {
        return re.multiply(re).add(im.multiply(im));
    }

    /** c1 to cN, and then s1 to sN. */
    public static List<String> phaseNames(int pairs) {
        return Stream.of("c", "s")
                .flatMap(letter -> IntStream.rangeClosed(1, pairs).mapToObj(pair -> letter + pair))
                .toList();
    }
}
