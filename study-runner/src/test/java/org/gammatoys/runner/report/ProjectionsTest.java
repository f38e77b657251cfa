package org.gammatoys.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.ToyId;
import org.gammatoys.generator.Yields;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.study.Assumed;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectionsTest {
    @ParameterizedTest
    @EnumSource(Pair.class)
    void theCurveDescribesEventsOfTheSameParametersAlone(Pair pair) {
        Parameters truth = new Parameters(70, 130, 0.3);
        AmplitudeModel model = Models.builtIn();
        int size = 20_000;
        DataSet data = ToyGenerator.of(Envelope.of(model), truth, Yields.of(0, size, 0), Detector.PERFECT)
                .generate(new ToyId(1, 0, 0))
                .data();
        Assumed assumed = StudyFile.find("paper")
                .study()
                .points()
                .get(0)
                .setup()
                .entries()
                .get(0)
                .decays()
                .get(0)
                .assumed();
        Projections projections = new Projections("fit", new Channel("", ""), data, assumed, truth);
        Bins bins = Bins.over(model.plot().range(pair), 20);
        Events events = data.get(Sample.B_MINUS);
        long[] seen = new long[bins.count()];
        IntStream.range(0, size)
                .forEach(i -> seen[
                        bins.of(pair.of(
                                events.s12(i), events.s13(i), model.plot().s23(events.s12(i), events.s13(i))))]++);

        assertThat(new ChiSquareTest().chiSquareTest(projections.expected(BCharge.MINUS, pair, bins, size), seen))
                .isGreaterThan(0.001);
        assertThat(new ChiSquareTest().chiSquareTest(projections.expected(BCharge.PLUS, pair, bins, size), seen))
                .isLessThan(1e-6);
    }
}
