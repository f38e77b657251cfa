package org.gammatoys.benchmarks;

import java.util.SplittableRandom;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.extractor.cumulative.Statistic;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.Toy;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.ToyId;
import org.gammatoys.generator.Yields;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The steps of one toy at the paper's point. */
@State(Scope.Thread)
public class Steps {
    private static final int POINTS = 4096;
    static final int EVENTS = 19_500;

    /** Above the largest |A|^2, apart from a spike at threshold that holds 4e-11 of the events. */
    private static final double FLAT_HEIGHT = 6000;

    private final AmplitudeModel model = Models.builtIn();
    private final ToyGenerator generator = generator(model);
    private final DataSet data = generator.generate(new ToyId(1, 0, 0)).data();
    private final Lattice lattice =
            new Lattice(new Lattice.Steps(91, 179, 2), new Lattice.Steps(1, 89, 2), new Lattice.Steps(0.8, 1, 0.01));
    private final Assumptions assumptions = Assumptions.of(model);
    private final Estimator cumulative =
            Cumulative.of(lattice).withStatistic(Statistic.PAPER).prepare(assumptions);
    private final Estimator moments =
            Moments.of(Basis.optimal(), Moments.Phases.FREE).prepare(assumptions);
    private final Estimator likelihood = Likelihood.of().prepare(assumptions);
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] amplitudes = new double[AmplitudeTable.VALUES];
    private int toy;

    @Benchmark
    @OperationsPerInvocation(POINTS)
    public double amplitudeFromTables() {
        Events events = data.get(Sample.B_MINUS);
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            model.table().evaluate(events.s12(i), events.s13(i), amplitudes);
            sum += amplitudes[0] + amplitudes[2];
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(POINTS)
    public double amplitudeFromFormulas() {
        Events events = data.get(Sample.B_MINUS);
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += model.at(events.s12(i), events.s13(i)).getReal()
                    + model.at(events.s13(i), events.s12(i)).getReal();
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(EVENTS)
    public Toy eventUnderEnvelope() {
        return generator.generate(new ToyId(1, 0, toy++));
    }

    /** A D event, with the same tables. */
    @Benchmark
    public double eventUnderFlatHeight() {
        Interval range = model.plot().range(Pair.S12);
        double height = FLAT_HEIGHT / (model.table().unit() * model.table().unit());
        while (true) {
            double s12 = random.nextDouble(range.low(), range.high());
            double s13 = random.nextDouble(range.low(), range.high());
            if (model.plot().contains(s12, s13)) {
                model.table().evaluate(s12, s13, amplitudes);
                if (height * random.nextDouble() < amplitudes[0] * amplitudes[0] + amplitudes[1] * amplitudes[1]) {
                    return s12;
                }
            }
        }
    }

    @Benchmark
    public double cumulativeSearch() {
        return fit(cumulative);
    }

    @Benchmark
    public double cumulativeFullScan() {
        return new FullScan(data, assumptions.kappa()).minimum(lattice);
    }

    @Benchmark
    public double momentsFit() {
        return fit(moments);
    }

    @Benchmark
    public double likelihoodFit() {
        return fit(likelihood);
    }

    static ToyGenerator generator(AmplitudeModel model) {
        return ToyGenerator.of(
                Envelope.of(model), new Parameters(150, 60, 0.9), Yields.of(7000, 7000, 5500), Detector.PERFECT);
    }

    /** A baseline means nothing unless it finds the same minimum. */
    void requireSameMinimum() {
        double ratio = cumulativeFullScan() / cumulativeSearch();
        if (!(Math.abs(ratio - 1) < 1e-6)) {
            throw new IllegalStateException("the full scan's minimum is " + ratio + " times the search's");
        }
    }

    private double fit(Estimator estimator) {
        return estimator.estimate(Observation.of(data, 1, 0)).get(0).get(Quantity.STATISTIC);
    }
}
