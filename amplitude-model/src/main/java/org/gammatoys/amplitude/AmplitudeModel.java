package org.gammatoys.amplitude;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;

/**
 * The amplitude A(s12, s13) of D0 to KS pi- pi+, as a sum of components. That of the D0bar is Abar(s12, s13) =
 * A(s13, s12). Instances are immutable, and may be shared between threads.
 */
public final class AmplitudeModel {
    private final DalitzPlot plot;
    private final List<Component> components;
    private final AmplitudeTable table;

    /** The rules without maps, by whether they are for steps. They take 35 MB, which the heap may claim back. */
    private final Map<Boolean, SoftReference<Events>> rules = new HashMap<>();

    private AmplitudeModel(DalitzPlot plot, List<Component> components) {
        this.plot = plot;
        this.components = List.copyOf(components);
        table = new AmplitudeTable(plot, this.components);
    }

    /** The sum of these components, which must be finite and must not vanish everywhere. */
    public static AmplitudeModel of(DalitzPlot plot, List<Component> components) {
        return new AmplitudeModel(plot, components);
    }

    public DalitzPlot plot() {
        return plot;
    }

    public List<Component> components() {
        return components;
    }

    /** The amplitude from the formulas. Points outside the plot are refused. */
    public Complex at(double s12, double s13) {
        if (!plot.contains(s12, s13)) {
            throw new IllegalArgumentException("s12 = " + s12 + ", s13 = " + s13 + " is outside the Dalitz plot");
        }
        Complex sum = Complex.ZERO;
        for (Component component : components) {
            sum = sum.add(component.at(plot, s12, s13));
        }
        return sum;
    }

    /** The fast form of the amplitude, which the generator and the estimators use. */
    public AmplitudeTable table() {
        return table;
    }

    /**
     * The coherence kappa = Re integral(A Abar*) / integral(|A|^2), with the mirror-symmetric part of the efficiency
     * inside both integrals. The CP-even fraction is F+ = (1 + kappa)/2.
     */
    public double kappa(Efficiency efficiency) {
        return kappa(efficiency, Quadrature.forMaps(this, efficiency.maps(), efficiency.hasSteps()));
    }

    /** The coherence, integrated on the nodes of one of {@link Quadrature}'s rules. */
    public double kappa(Efficiency efficiency, Events nodes) {
        double[] a = new double[AmplitudeTable.VALUES];
        double coherent = 0;
        double total = 0;
        for (int i = 0; i < nodes.size(); i += 2) {
            double s12 = nodes.s12(i);
            double s13 = nodes.s13(i);
            table.evaluate(s12, s13, a);
            double weight = nodes.weight(i) * (efficiency.at(s12, s13) + efficiency.at(s13, s12));
            coherent += weight * 2 * (a[0] * a[2] + a[1] * a[3]);
            total += weight * (a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3]);
        }
        return coherent / total;
    }

    /** Builds a rule once, for all the estimators and points of a study. */
    synchronized Events rule(boolean steps, Supplier<Events> builder) {
        Events nodes =
                Optional.ofNullable(rules.get(steps)).map(SoftReference::get).orElseGet(builder);
        rules.put(steps, new SoftReference<>(nodes));
        return nodes;
    }
}
