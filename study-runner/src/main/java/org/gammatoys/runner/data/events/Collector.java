package org.gammatoys.runner.data.events;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.data.Names;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.yields.YieldTable;

/** Gathers the events of one or more files, and sets aside those that are outside the plot. */
final class Collector {
    /** The heap that an event takes, on its way in and in an estimator. */
    private static final int BYTES_PER_EVENT = 90;

    private final Map<String, AmplitudeModel> models;
    private final List<String> studyModes;
    private final boolean openDecays;
    private final Names decayNames;
    private final Names modeNames;
    private final Map<Key, Gathered> samples = new LinkedHashMap<>();
    private final long limit =
            Math.min(EventFiles.MAX_EVENTS, Runtime.getRuntime().maxMemory() / BYTES_PER_EVENT);
    private final Map<Part, Long> leftOut = new LinkedHashMap<>();
    private final Set<Part> wanted = new HashSet<>();
    private final List<DalitzCut> cuts = new ArrayList<>();
    private long count;

    /** Says what a file's cut does to one of its samples. */
    interface Cutter {
        DalitzCut of(Channel channel, Label label, DalitzPlot plot);
    }

    private record Part(String file, Sample sample) {}

    /** A charm sample's mode is empty. */
    private record Key(String decay, String mode, Sample sample) {}

    /** The last is what the file that is being read has added. */
    private record Gathered(
            Diagnosis diagnosis,
            Events.Builder events,
            Events.Builder tags,
            DoubleStream.Builder masses,
            boolean hasMasses,
            Sum ofFile) {}

    private static final class Sum {
        long events;
        long mirrored;
        double weights;
    }

    Collector(Map<String, AmplitudeModel> models, List<String> modes, boolean open) {
        this.models = models;
        studyModes = open ? List.of() : modes;
        openDecays = open && models.containsKey("");
        decayNames =
                openDecays ? Names.ofEvents(Columns.DECAY) : new Names(Columns.DECAY, List.copyOf(models.keySet()));
        modeNames = open ? Names.ofEvents(Columns.MODE) : new Names(Columns.MODE, modes);
    }

    private AmplitudeModel model(String decay) {
        return requireNonNull(models.get(openDecays ? "" : decay));
    }

    /** Adds an event, with its names as typed. Its point is s12 and s13, followed for DD by those of the tag. Its mass is NaN if it has none. */
    void add(Channel typed, Label label, double[] point, double weight, double mass, Supplier<Location> where) {
        Sample sample = label.sample();
        if (++count > limit) {
            throw where.get()
                    .error("there are more events than the limit of " + limit
                            + (limit < EventFiles.MAX_EVENTS
                                    ? " that this heap allows; raise it, as in JAVA_OPTS=-Xmx8g"
                                    : ""));
        }
        String decay = decayNames.resolve(typed.decay(), where);
        String mode = sample.isB() ? modeNames.resolve(typed.mode(), where) : "";
        Gathered gathered = samples.computeIfAbsent(new Key(decay, mode, sample), key -> {
            String name = YieldTable.words(decay, mode, sample.label());
            Diagnosis diagnosis = new Diagnosis(model(decay), sample, name, where.get());
            return new Gathered(
                    diagnosis,
                    new Events.Builder(0),
                    new Events.Builder(0),
                    DoubleStream.builder(),
                    !Double.isNaN(mass),
                    new Sum());
        });
        if (gathered.hasMasses == Double.isNaN(mass)) {
            throw where.get()
                    .error("this event has "
                            + (gathered.hasMasses
                                    ? "no mass, and earlier ones of its sample have"
                                    : "a mass, and earlier ones of its sample have none")
                            + "; the mass fit needs one for each");
        }
        gathered.ofFile.events++;
        gathered.ofFile.mirrored += label.mirrored() ? 1 : 0;
        gathered.ofFile.weights += weight;
        if (gathered.diagnosis.accepts(point, weight, where)) {
            gathered.events.add(point[0], point[1], weight);
            if (gathered.hasMasses) {
                gathered.masses.add(mass);
            }
            if (sample == Sample.DD) {
                gathered.tags.add(point[2], point[3]);
            }
        }
    }

    long count() {
        return count;
    }

    DalitzPlot plot(String typedDecay, Supplier<Location> where) {
        return model(openDecays ? typedDecay : decayNames.resolve(typedDecay, where))
                .plot();
    }

    /** Notes the cut of each sample that got events since the last call, and gives what each got. */
    List<CutFlow.Share> endFile(Cutter cutter) {
        List<CutFlow.Share> shares = new ArrayList<>();
        samples.forEach((key, gathered) -> {
            Channel channel = new Channel(key.decay, key.mode);
            Sum sum = gathered.ofFile;
            for (boolean mirrored : List.of(false, true)) {
                if ((mirrored ? sum.mirrored : sum.events - sum.mirrored) > 0) {
                    cuts.add(cutter.of(
                            channel,
                            new Label(key.sample, mirrored),
                            model(key.decay).plot()));
                }
            }
            if (sum.events > 0) {
                shares.add(new CutFlow.Share(channel, key.sample, sum.events, sum.weights));
            }
            sum.events = 0;
            sum.mirrored = 0;
            sum.weights = 0;
        });
        shares.sort(Comparator.comparing(CutFlow.Share::sample));
        return List.copyOf(shares);
    }

    /** Notes a row that is left out, because its file was given for another sample. */
    void leaveOut(String file, Sample sample) {
        leftOut.merge(new Part(file, sample), 1L, Long::sum);
    }

    /** Notes that the file's rows of this sample are wanted, as when one file is given for several samples. */
    void want(String file, Sample sample) {
        wanted.add(new Part(file, sample));
    }

    EventFiles.Loaded finish(List<Source> sources, List<String> warnings) {
        Set<String> sentences = new LinkedHashSet<>(warnings);
        leftOut.keySet().removeAll(wanted);
        leftOut.forEach(
                (part, rows) -> sentences.add(
                        part.file + ": its " + rows + " " + part.sample.label()
                                + " events are left out, because the file was given for another sample. Give it as EVENTS, or with no 'sample' in the study's data, to use all."));
        List<Diagnosis> diagnoses = samples.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().sample))
                .map(entry -> entry.getValue().diagnosis)
                .toList();
        diagnoses.forEach(Diagnosis::requireSound);
        diagnoses.forEach(diagnosis -> diagnosis.warning().ifPresent(sentences::add));
        return new EventFiles.Loaded(
                modes(),
                channels(modes()),
                diagnoses.stream().mapToLong(Diagnosis::outside).sum(),
                List.copyOf(sentences),
                Stream.of(decayNames, modeNames)
                        .flatMap(names -> names.pooled().stream())
                        .toList(),
                List.copyOf(sources),
                List.copyOf(cuts));
    }

    private List<String> modes() {
        List<String> found = samples.keySet().stream()
                .filter(key -> key.sample.isB())
                .map(Key::mode)
                .distinct()
                .sorted(EventFiles.DK_FIRST)
                .toList();
        return !studyModes.isEmpty() ? studyModes : found.isEmpty() ? List.of("") : found;
    }

    private Map<Channel, DataSet> channels(List<String> modes) {
        Map<Channel, DataSet> channels = new LinkedHashMap<>();
        for (String decay : openDecays
                ? samples.keySet().stream().map(Key::decay).distinct().toList()
                : models.keySet()) {
            List<String> present = modes.stream()
                    .filter(mode -> samples.keySet().stream()
                            .anyMatch(key -> key.decay.equals(decay) && key.sample.isB() && key.mode.equals(mode)))
                    .toList();
            List<String> shown = present.isEmpty() ? modes.subList(0, 1) : present;
            shown.forEach(
                    mode -> channels.put(new Channel(decay, mode), dataSet(decay, mode, mode.equals(shown.get(0)))));
        }
        return channels;
    }

    private DataSet dataSet(String decay, String mode, boolean withCharm) {
        Map<Sample, Events> built = new EnumMap<>(Sample.class);
        Events tags = Events.NONE;
        for (Sample sample : Sample.values()) {
            Gathered gathered = samples.get(new Key(decay, sample.isB() ? mode : "", sample));
            if (gathered != null && (withCharm || sample.isB())) {
                double[] masses = gathered.masses.build().toArray();
                built.put(
                        sample,
                        gathered.hasMasses
                                ? gathered.events.build().withMasses(i -> masses[i])
                                : gathered.events.build());
                tags = sample == Sample.DD ? gathered.tags.build() : tags;
            }
        }
        return new DataSet(built, tags);
    }
}
