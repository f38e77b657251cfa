package org.gammatoys.runner.eventfile;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.internal.Location;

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
    private long count;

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

    EventFiles.Loaded finish() {
        diagnoses.values().forEach(Diagnosis::requireSound);
        Map<Sample, Events> built = new EnumMap<>(Sample.class);
        samples.forEach((sample, events) -> built.put(sample, events.build()));
        return new EventFiles.Loaded(
                new DataSet(built, tags.build()),
                diagnoses.values().stream().mapToLong(Diagnosis::outside).sum(),
                diagnoses.values().stream()
                        .flatMap(diagnosis -> diagnosis.warning().stream())
                        .toList());
    }
}
