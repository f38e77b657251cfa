package org.gammatoys.amplitude;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/** Measures the tables against the formulas. */
final class Accuracy {
    private Accuracy() {}

    /** The largest error of the table's Abar, over |A| plus its root mean square, on the nodes for smooth functions. */
    static double ofTable(AmplitudeModel model, double integral) {
        Events nodes = Quadrature.forSmooth(model);
        double rms = Math.sqrt(integral / nodes.sumOfWeights());
        double[] a = new double[AmplitudeTable.VALUES];
        double worst = 0;
        for (int i = 0; i < nodes.size(); i++) {
            model.table().evaluate(nodes.s13(i), nodes.s12(i), a);
            Complex exact = model.at(nodes.s12(i), nodes.s13(i));
            Complex mirrored = new Complex(a[2], a[3]).multiply(model.table().unit());
            worst = Math.max(worst, mirrored.subtract(exact).abs() / (exact.abs() + rms));
        }
        return worst;
    }

    /** The integral of the table's |A|^2 on these nodes, in the model's unit. */
    static double integral(AmplitudeModel model, Events nodes) {
        double[] a = new double[AmplitudeTable.VALUES];
        double sum = 0;
        for (int i = 0; i < nodes.size(); i++) {
            model.table().evaluate(nodes.s12(i), nodes.s13(i), a);
            sum += nodes.weight(i) * (a[0] * a[0] + a[1] * a[1]);
        }
        return sum * model.table().unit() * model.table().unit();
    }

    /** Walks the edge in each pair's variable, so as to meet every threshold, and a little beyond, as rounding may. */
    static void assertFiniteOnTheEdge(AmplitudeModel model) {
        DalitzPlot plot = model.plot();
        double[] a = new double[AmplitudeTable.VALUES];
        for (Pair pair : List.of(Pair.S12, Pair.S23)) {
            Interval across = plot.range(pair);
            for (int i = 0; i <= 100; i++) {
                double s = across.low() + across.width() * i / 100 + (i - 50) * 1e-15;
                Interval along = plot.range(Pair.S13, pair, across.clamp(s));
                for (double s13 : new double[] {along.low(), along.high()}) {
                    double s12 = pair == Pair.S12 ? s : plot.total() - s - s13;
                    model.table().evaluate(s12, s13, a);
                    assertThat(model.at(s12, s13).abs() + model.at(s13, s12).abs() + a[0] + a[1] + a[2] + a[3])
                            .isFinite();
                }
            }
        }
    }
}
