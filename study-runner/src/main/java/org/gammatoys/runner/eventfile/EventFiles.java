package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.jspecify.annotations.Nullable;

/** Reads event files of any of the formats, which it tells apart by their content. */
public final class EventFiles {
    public static final int MAX_EVENTS = 100_000_000;

    private static final long MAX_BYTES = 16L << 30;

    private static final double MAX_WEIGHT = 1e12;

    private final Columns columns;
    private final Collector events;
    private final List<Source> sources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * A data set, with the number of events that were outside the plot, and what to tell the user of its files.
     *
     * @param channels in the study's order. Each event is there once: a decay's charm samples are with its first channel
     * @param pooled warnings that several modes or decays were taken for one
     */
    public record Loaded(
            Map<Channel, DataSet> channels,
            long outside,
            List<String> warnings,
            List<String> pooled,
            List<Source> sources) {
        /** The first channel's, which in a study of one mode and one decay is all. */
        public DataSet data() {
            return channels.values().iterator().next();
        }

        /** A channel's B sample, or its decay's charm sample. */
        public Events sample(Channel channel, Sample sample) {
            return channels.entrySet().stream()
                    .filter(entry -> Collector.isB(sample)
                            ? entry.getKey().equals(channel)
                            : entry.getKey().decay().equals(channel.decay()))
                    .findFirst()
                    .map(entry -> entry.getValue().get(sample))
                    .orElseGet(() -> new Events.Builder(0).build());
        }
    }

    /** For a study of one mode and one decay, which it does not name. */
    public EventFiles(AmplitudeModel model, Columns columns) {
        this(Map.of("", model), List.of(""), columns);
    }

    /** Takes each decay's model by its name, and the names of the modes, both in the study's order. */
    public EventFiles(Map<String, AmplitudeModel> decays, List<String> modes, Columns columns) {
        this.columns = columns;
        events = new Collector(decays, modes);
    }

    /** Adds a file. One that holds a single sample, given here, needs no labels. */
    public EventFiles add(InputFile file, @Nullable Sample only) {
        long before = events.count();
        Stream.of(Sample.values())
                .filter(sample -> only == null || sample == only)
                .forEach(sample -> events.want(file, sample));
        try (InputStream in = file.open(MAX_BYTES)) {
            Format format = Format.of(file, in);
            if (format == Format.NPY) {
                read(file, new NpyTable(file, in), only);
            } else if (format == Format.MATHEMATICA) {
                MathematicaLists.read(file, InputFile.decode(in), only, events);
                sources.add(new Source(
                        file.name(),
                        new TreeMap<>(Map.of(Columns.S12, "first of each pair", Columns.S13, "second")),
                        List.of()));
            } else {
                read(file, new TextTable(file, InputFile.decode(in), columns::isHeader), only);
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        if (events.count() == before) {
            throw file.at(0)
                    .error(only == null ? "the file has no events" : "the " + only.label() + " sample is empty");
        }
        return this;
    }

    public Loaded finish() {
        return events.finish(sources, warnings);
    }

    private void read(InputFile file, RowReader table, @Nullable Sample only) throws IOException {
        Map<String, Integer> at = columns.locate(
                table,
                only == Sample.DD
                        ? List.of(Columns.S12, Columns.S13, Columns.TAG12, Columns.TAG13)
                        : List.of(Columns.S12, Columns.S13));
        table.use(at);
        Source source = Source.of(file, table, at);
        sources.add(source);
        columns.unusedWeights(table, source.unused()).ifPresent(warnings::add);
        int labels = at.getOrDefault(Columns.SAMPLE, -1);
        int weights = at.getOrDefault(Columns.WEIGHT, -1);
        int decays = at.getOrDefault(Columns.DECAY, -1);
        int modes = at.getOrDefault(Columns.MODE, -1);
        while (table.next()) {
            Label label = labels >= 0 ? label(table, labels) : new Label(unlabelled(table, only), false);
            double weight = weights < 0 ? 1 : table.number(weights, Columns.WEIGHT);
            if (Math.abs(weight) > MAX_WEIGHT) {
                throw table.where().error("a weight must be within +-1e12, not " + weight);
            }
            double[] point = point(table, at, label);
            if (only == null || label.sample() == only) {
                events.add(
                        new Channel(decays < 0 ? "" : table.text(decays), modes < 0 ? "" : table.text(modes)),
                        label.sample(),
                        point,
                        weight,
                        table::where);
            } else {
                events.leaveOut(file, label.sample());
            }
        }
        warnings.addAll(table.warnings());
    }

    private static Sample unlabelled(RowReader table, @Nullable Sample only) {
        if (only == null) {
            throw table.start()
                    .error(
                            "there is no column 'sample', with " + Label.NAMES
                                    + "; name it with --columns sample=NAME, or give one file for each sample with --b-plus, --b-minus and --d");
        }
        return only;
    }

    private static Label label(RowReader table, int column) {
        return Label.of(table.text(column))
                .orElseThrow(() -> table.where()
                        .error("the sample must be " + Label.NAMES + ", not " + Words.quote(table.text(column))));
    }

    private static double[] point(RowReader table, Map<String, Integer> at, Label label) {
        double s12 = number(table, at, Columns.S12);
        double s13 = number(table, at, Columns.S13);
        if (label.sample() == Sample.DD) {
            return new double[] {s12, s13, number(table, at, Columns.TAG12), number(table, at, Columns.TAG13)};
        }
        return label.mirrored() ? new double[] {s13, s12} : new double[] {s12, s13};
    }

    private static double number(RowReader table, Map<String, Integer> at, String name) {
        Integer column = at.get(name);
        if (column == null) {
            throw table.where().error("a DD event needs the columns tag12 and tag13, for its second meson");
        }
        return table.number(column, name);
    }
}
