package org.gammatoys.runner.run;

import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.extractor.moments.YieldFit;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.results.YieldExtraction;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Fingerprint;
import org.gammatoys.runner.study.SharedData;
import org.gammatoys.runner.study.YieldEntry;

/** The B data that one estimator fits, which must not come in again through a measurement file. */
public final class FittedData {
    private FittedData() {}

    /** Of the events that the estimator of this name fitted. */
    public static Fingerprint of(Extraction extraction, String estimator) {
        return of(
                extraction.events(),
                extraction.recipe().setup().entries().stream()
                        .filter(entry -> entry.names().contains(estimator))
                        .findFirst()
                        .orElseThrow());
    }

    /** Of the yields that the estimator of this name fitted. */
    public static Fingerprint of(YieldExtraction extraction, String estimator) {
        return of(
                extraction.table(),
                extraction.fits().stream()
                        .filter(fit -> fit.named().name().equals(estimator))
                        .findFirst()
                        .orElseThrow()
                        .fitted());
    }

    static List<String> inConstraints(EstimatorEntry entry, EventFiles.Loaded events, Analysis analysis) {
        return entry.constraints().isEmpty()
                ? List.of()
                : check(entry.constraints(), analysis, of(events, entry), entry.where() + ": ");
    }

    static List<String> inConstraints(YieldEntry entry, YieldTable table, YieldFit.Result result) {
        return check(
                entry.constraints(),
                result.analysis(),
                of(table, result.fitted()),
                table.source().file() + ": ");
    }

    /** An estimate's x and y leave its constraints out, so they can be compared with them. */
    private static List<String> check(
            List<Measurement> constraints, Analysis analysis, Fingerprint data, String place) {
        Measurement own = analysis.estimate()
                .cartesian()
                .orElse(Measurement.exact("", List.of(), new double[0]))
                .withFingerprint(data.text());
        return constraints.stream()
                .flatMap(constraint -> SharedData.check(
                        own,
                        constraint,
                        place + "this fit and its constraint " + Words.quote(constraint.name()),
                        "Take that file out of 'constraints'")
                        .stream())
                .toList();
    }

    private static Fingerprint of(EventFiles.Loaded events, EstimatorEntry entry) {
        return Fingerprint.ofEvents(entry.channels().stream()
                .flatMap(channel ->
                        Stream.of(Sample.B_PLUS, Sample.B_MINUS).map(sample -> events.sample(channel, sample)))
                .toList());
    }

    private static Fingerprint of(YieldTable table, List<BinYields> fitted) {
        return Fingerprint.ofYields(table.samples().stream()
                .filter(sample -> sample.sample() != Sample.D
                        && fitted.stream()
                                .anyMatch(one -> one.sample() != Sample.D
                                        && one.channel().equals(sample.channel())))
                .toList());
    }
}
