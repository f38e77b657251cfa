package org.gammatoys.runner.eventfile;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;

/** Gathers the events of one or more files, and sets aside those that are outside the plot. */
final class Collector {
    /** The heap that an event takes, on its way in and in an estimator. */
    private static final int BYTES_PER_EVENT = 90;

    private final AmplitudeModel model;
    private final Map<Sample, Events.Builder> samples = new EnumMap<>(Sample.class);
    private final Events.Builder tags = new Events.Builder(0);
    private final Map<Sample, Diagnosis> diagnoses = new EnumMap<>(Sample.class);
    private final long limit =
            Math.min(EventFiles.MAX_EVENTS, Runtime.getRuntime().maxMemory() / BYTES_PER_EVENT);
    private final Map<Part, Long> leftOut = new LinkedHashMap<>();
    private final Set<Part> wanted = new HashSet<>();
    private long count;

    private record Part(String file, Sample sample) {}

    Collector(AmplitudeModel model) {
        this.model = model;
    }

    /** Adds an event, whose point is s12 and s13, followed for DD by those of the tag. */
    void add(Sample sample, double[] point, double weight, Supplier<Location> where) {
        if (++count > limit) {
            throw where.get()
                    .error("there are more events than the limit of " + limit
                            + (limit < EventFiles.MAX_EVENTS
                                    ? " that this heap allows; raise it, as in JAVA_OPTS=-Xmx8g"
                                    : ""));
        }
        Diagnosis diagnosis = diagnoses.computeIfAbsent(sample, key -> new Diagnosis(model, sample, where.get()));
        if (diagnosis.accepts(point, weight, where)) {
            samples.computeIfAbsent(sample, key -> new Events.Builder(0)).add(point[0], point[1], weight);
            if (sample == Sample.DD) {
                tags.add(point[2], point[3]);
            }
        }
    }

    long count() {
        return count;
    }

    /** Notes a row that is left out, because its file was given for another sample. */
    void leaveOut(InputFile file, Sample sample) {
        leftOut.merge(new Part(file.name(), sample), 1L, Long::sum);
    }

    /** Notes that the file's rows of this sample are wanted, as when one file is given for several samples. */
    void want(InputFile file, Sample sample) {
        wanted.add(new Part(file.name(), sample));
    }

    EventFiles.Loaded finish(List<Source> sources, List<String> warnings) {
        Stream<String> unwanted = leftOut.entrySet().stream()
                .filter(part -> !wanted.contains(part.getKey()))
                .map(
                        part -> part.getKey().file + ": its " + part.getValue() + " "
                                + part.getKey().sample.label()
                                + " events are left out, because the file was given for another sample. Give it as EVENTS to use all.");
        diagnoses.values().forEach(Diagnosis::requireSound);
        Map<Sample, Events> built = new EnumMap<>(Sample.class);
        samples.forEach((sample, events) -> built.put(sample, events.build()));
        return new EventFiles.Loaded(
                new DataSet(built, tags.build()),
                diagnoses.values().stream().mapToLong(Diagnosis::outside).sum(),
                Stream.of(
                                warnings.stream(),
                                unwanted,
                                diagnoses.values().stream().flatMap(diagnosis -> diagnosis.warning().stream()))
                        .flatMap(sentences -> sentences)
                        .distinct()
                        .toList(),
                List.copyOf(sources));
    }
}
