package org.gammatoys.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;

/** The data sets that the methods' tests share. */
public final class Fixtures {
    public static final AmplitudeModel MODEL = Models.builtIn();
    public static final Assumptions ASSUMPTIONS = Assumptions.of(MODEL);
    public static final Parameters PAPER = new Parameters(150, 60, 0.9);
    public static final Parameters NATURE = new Parameters(65.9, 127.7, 0.0984);
    public static final DataSet REFERENCE = reference();

    private static final Events NODES = Quadrature.forSmooth(MODEL);

    private Fixtures() {}

    public static Observation observe(DataSet data) {
        return Observation.of(data, 1, 0);
    }

    public static Estimate estimate(Method method, DataSet data) {
        return method.prepare(ASSUMPTIONS).estimate(observe(data)).get(0);
    }

    /** Integration nodes weighted by the densities, with as many B+ as B- events. */
    public static DataSet noiseFree(Parameters truth) {
        return DataSet.of(
                density(truth.zPlus(), Complex.ONE),
                density(Complex.ONE, truth.zMinus()),
                density(Complex.ONE, Complex.ZERO));
    }

    /** The same events, each sample changed in the same way. */
    public static DataSet changed(DataSet data, UnaryOperator<Events> change) {
        return DataSet.of(
                change.apply(data.get(Sample.B_PLUS)),
                change.apply(data.get(Sample.B_MINUS)),
                change.apply(data.get(Sample.D)));
    }

    public static Events mirrored(Events events) {
        Events.Builder mirrored = new Events.Builder(events.size());
        for (int i = 0; i < events.size(); i++) {
            mirrored.add(events.s13(i), events.s12(i), events.weight(i));
        }
        return mirrored.build();
    }

    public static Events slice(Events events, int from, int count) {
        Events.Builder slice = new Events.Builder(count);
        for (int i = from; i < from + count; i++) {
            slice.add(events.s12(i), events.s13(i), events.weight(i));
        }
        return slice.build();
    }

    public static void assertNear(Estimate estimate, Parameters truth, double degrees, double rB) {
        assertThat(estimate.status()).as(estimate.toString()).isEqualTo(Estimate.Status.OK);
        Parameters found = estimate.parameters().nearestTo(truth);
        assertThat(found.gamma()).isCloseTo(truth.gamma(), within(degrees));
        assertThat(found.deltaB()).isCloseTo(truth.deltaB(), within(degrees));
        assertThat(found.rB()).isCloseTo(truth.rB(), within(rB));
    }

    private static Events density(Complex ofA, Complex ofAbar) {
        double[] v = new double[AmplitudeTable.VALUES];
        Events density = NODES.reweighted(i -> {
            MODEL.table().evaluate(NODES.s12(i), NODES.s13(i), v);
            return Math.pow(
                    ofA.multiply(new Complex(v[0], v[1]))
                            .add(ofAbar.multiply(new Complex(v[2], v[3])))
                            .abs(),
                    2);
        });
        return density.reweighted(i -> 7000 / density.sumOfWeights());
    }

    private static DataSet reference() {
        Map<String, Events.Builder> samples = new HashMap<>();
        InputFile.resource("events.csv")
                .orElseThrow()
                .text(1 << 20)
                .lines()
                .skip(2)
                .map(line -> line.split(",", -1))
                .forEach(row -> samples.computeIfAbsent(row[0], label -> new Events.Builder(0))
                        .add(Double.parseDouble(row[1]), Double.parseDouble(row[2])));
        return DataSet.of(
                samples.get("B+").build(),
                samples.get("B-").build(),
                samples.get("D").build());
    }
}
