package org.gammatoys.runner.extract;

import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.measurement.Fingerprint;
import org.gammatoys.runner.measurement.SharedData;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyModes;

/** The B data that one estimator fits, which must not come in again through a measurement file. */
public final class FittedData {
    private FittedData() {}

    /** Of the data that the estimator of this name fitted. */
    public static Fingerprint of(Extraction extraction, String estimator) {
        return of(
                extraction.data(),
                extraction.study().setup().modes(),
                extraction.study().setup().entryOf(estimator));
    }

    /** An estimate's x and y leave its constraints out, so they can be compared with them. */
    static List<String> inConstraints(EstimatorEntry entry, Extraction.Data data, StudyModes modes, Analysis analysis) {
        if (entry.constraints().isEmpty()) {
            return List.of();
        }
        String place = data instanceof Extraction.OfYields yields
                ? yields.table().source().file()
                : entry.where().toString();
        Measurement own = analysis.estimate()
                .cartesian()
                .orElse(Measurement.exact("", List.of(), new double[0]))
                .withFingerprint(of(data, modes, entry).text());
        return entry.constraints().stream()
                .flatMap(constraint -> SharedData.check(
                        own,
                        constraint,
                        place + ": this fit and its constraint " + Words.quote(constraint.name()),
                        "Take that file out of 'constraints'")
                        .stream())
                .toList();
    }

    private static Fingerprint of(Extraction.Data data, StudyModes modes, EstimatorEntry entry) {
        List<Channel> channels = entry.channels().stream().map(modes::written).toList();
        if (data instanceof Extraction.OfYields yields) {
            return Fingerprint.ofYields(yields.table().samples().stream()
                    .filter(sample -> sample.sample() != Sample.D && channels.contains(sample.channel()))
                    .toList());
        }
        EventFiles.Loaded events = ((Extraction.OfEvents) data).events();
        return Fingerprint.ofEvents(channels.stream()
                .flatMap(channel ->
                        Stream.of(Sample.B_PLUS, Sample.B_MINUS).map(sample -> events.sample(channel, sample)))
                .toList());
    }
}
