package org.gammatoys.runner.data.events;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.table.Format;
import org.gammatoys.runner.table.MathematicaLists;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.TableFile;
import org.gammatoys.runner.table.TextTable;
import org.jspecify.annotations.Nullable;

/** Reads event files of any of the formats, which it tells apart by their content. */
public final class EventFiles {
    public static final int MAX_EVENTS = 100_000_000;

    /** Plain deltaB, rB, x and y are those of the first mode, and published ones are of DK. */
    public static final Comparator<String> DK_FIRST = Comparator.comparing(mode -> !mode.equalsIgnoreCase("DK"));

    private static final long MAX_BYTES = 16L << 30;

    private final Columns columns;
    private final Collector events;
    private final List<Source> sources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final TakenRows taken = new TakenRows();
    private boolean masses;

    /**
     * A data set, with the number of events that were outside the plot, and what to tell the user of its files.
     *
     * @param modes the study's, or else the events' own
     * @param channels in the study's order. Each event is there once: a decay's charm samples are with its first channel
     * @param pooled warnings that several modes or decays were taken for one
     * @param cuts one for each sample of each file, whether it is cut or not
     */
    public record Loaded(
            List<String> modes,
            Map<Channel, DataSet> channels,
            long outside,
            List<String> warnings,
            List<String> pooled,
            List<Source> sources,
            List<DalitzCut> cuts) {
        /** The first channel's, which in a study of one mode and one decay is all. */
        public DataSet data() {
            return channels.values().iterator().next();
        }

        /** A channel's B sample, or its decay's charm sample. */
        public Events sample(Channel channel, Sample sample) {
            return channels.entrySet().stream()
                    .filter(entry -> sample.isB()
                            ? entry.getKey().equals(channel)
                            : entry.getKey().decay().equals(channel.decay()))
                    .findFirst()
                    .map(entry -> entry.getValue().get(sample))
                    .orElse(Events.NONE);
        }
    }

    /** For a study of one mode and one decay, which it does not name. */
    public EventFiles(AmplitudeModel model, Columns columns) {
        this(Map.of("", model), List.of(""), columns);
    }

    /** Takes each decay's model by its name, and the names of the modes, both in the study's order. */
    public EventFiles(Map<String, AmplitudeModel> decays, List<String> modes, Columns columns) {
        this(new Collector(decays, modes, false), columns);
    }

    private EventFiles(Collector events, Columns columns) {
        this.columns = columns;
        this.events = events;
    }

    /** For events that name their own modes, and also their decays if the only model has no name. */
    public static EventFiles open(Map<String, AmplitudeModel> decays, Columns columns) {
        return new EventFiles(new Collector(decays, List.of(), true), columns);
    }

    /**
     * Adds a file. One that holds a single sample, given here, needs no labels. Its path may end in ":" and the name of a
     * tree or an array; else a ROOT file's is {@code tree}.
     */
    public EventFiles add(Path typed, @Nullable String tree, @Nullable Sample only) {
        TableFile file = TableFile.of(typed);
        Location where = file.file().at(0);
        long before = events.count();
        read(file, tree, Request.of(columns, only), new ItemFiles(where));
        if (events.count() == before) {
            throw where.error(only == null ? "the file has no events" : "the " + only.label() + " sample is empty");
        }
        return this;
    }

    /** Adds the files of an item of a study's data. Some of them may have no events, as a grid job's may. */
    public EventFiles add(DataEntry entry) {
        long before = events.count();
        int firstSource = sources.size();
        int firstWarning = warnings.size();
        ItemFiles item = new ItemFiles(entry.where());
        DataFiles.of(entry).forEach(file -> read(file, entry.tree().orElse(null), Request.of(entry), item));
        item.requireAlike();
        if (events.count() == before) {
            List<CutFlow> flows = sources.stream()
                    .skip(firstSource)
                    .flatMap(source -> source.cutFlow().stream())
                    .toList();
            throw entry.where()
                    .error("data: this gives no events: "
                            + flows.stream().mapToLong(CutFlow::read).sum() + " entries were read, and "
                            + flows.stream().mapToLong(CutFlow::passing).sum() + " pass"
                            + (warnings.size() > firstWarning ? ". " + warnings.get(firstWarning) : ""));
        }
        return this;
    }

    /** Makes the files that are added from now on give the B events their masses, where they have any. */
    public EventFiles withMasses() {
        masses = true;
        return this;
    }

    public Loaded finish() {
        ItemFiles.weightedForOneCharge(sources).ifPresent(warnings::add);
        return events.finish(sources, warnings);
    }

    private void read(TableFile file, @Nullable String tree, Request asked, ItemFiles item) {
        Request request = masses ? asked : asked.withoutMasses(file.file().at(0));
        sources.add(file.read(MAX_BYTES, tree, request.howToNameTree(), new TableFile.Use<Source>() {
            @Override
            public RowReader ofText(Format format, Reader text) throws IOException {
                return format == Format.MATHEMATICA
                        ? new MathematicaLists(
                                file.file(), text, request.label().map(Label::text))
                        : new TextTable(file.file(), text, request::isHeader);
            }

            @Override
            public Source read(RowReader table) throws IOException {
                return table instanceof MathematicaLists && request.entry().isEmpty()
                        ? readLists(file.file(), table, request, item)
                        : readRows(file.file(), table, request, item);
            }
        }));
    }

    /** The lists' columns have no names for --columns to give. */
    private Source readLists(InputFile file, RowReader lists, Request request, ItemFiles item) throws IOException {
        return new Source(
                file.name(),
                new TreeMap<>(Map.of(Columns.S12, "first of each pair", Columns.S13, "second")),
                List.of(),
                readRows(file, lists, request.withStandardColumns(), item).cutFlow());
    }

    private Source readRows(InputFile file, RowReader table, Request request, ItemFiles item) throws IOException {
        Operands operands = new Operands(table, item.entries());
        Layout layout = new Layout(operands, request, decay -> events.plot(decay, table::where));
        TableEvents rows = new TableEvents(operands, request, layout);
        Source source = rows.read(
                events,
                request.entry().isPresent()
                        ? taken.watch(request.entry().get(), file, table, layout.coordinates())
                        : row -> {});
        warnings.addAll(rows.warnings());
        item.add(rows.reading(), source.cutFlow().orElseThrow());
        return source;
    }
}
