package org.gammatoys.runner.data.yields;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.data.Names;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.table.DoubtfulRows;

/**
 * A table of binned yields, in which every sample is whole.
 *
 * @param samples Dbar rows are mirrored and added to the D sample, whose mode is empty
 * @param modes those of the B rows, in their order there. The name is empty if neither table nor study gives one
 * @param decays likewise
 */
public record YieldTable(
        List<BinYields> samples, List<String> modes, List<String> decays, Source source, List<String> warnings) {
    private record Key(Channel channel, Label label) {}

    /** The modes and decays are those that the study has; where it names none, the table's own are taken. */
    public static YieldTable read(InputFile file, Columns columns, List<String> studyModes, List<String> studyDecays) {
        YieldReader reader = YieldReader.read(file, columns);
        Names modes = new Names(Columns.MODE, studyModes);
        Names decays = new Names(Columns.DECAY, studyDecays);
        Map<Key, Map<Integer, YieldRow>> groups = new LinkedHashMap<>();
        DoubtfulRows fractions = new DoubtfulRows(
                "yields have no error and are not whole numbers, the first here. They are fitted as counts,"
                        + " which makes the errors too small if they come from a mass fit or from weights: give those the column 'error'.");
        for (YieldRow row : reader.rows) {
            Channel channel = new Channel(
                    decays.resolve(row.channel().decay(), row::where),
                    row.label().sample() == Sample.D
                            ? ""
                            : modes.resolve(row.channel().mode(), row::where));
            YieldRow earlier = groups.computeIfAbsent(new Key(channel, row.label()), key -> new LinkedHashMap<>())
                    .put(row.bin(), row);
            if (earlier != null) {
                throw row.where()
                        .error(
                                "bin " + row.bin() + " of " + row.sampleName() + " is repeated; it is also at "
                                        + earlier.where()
                                        + (reader.source.unused().isEmpty()
                                                ? ""
                                                : ". If another column tells them apart, name it with --columns mode=NAME or decay=NAME"));
            }
            if (row.error().isEmpty() && row.value() != Math.rint(row.value())) {
                fractions.add(row.where());
            }
        }
        // The smallest first, since a misspelt name makes a sample of one row, and a gap in another.
        groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> group.getValue().size()))
                .forEach(group -> requireWhole(group.getKey(), group.getValue(), groups));
        List<Channel> channels = groups.keySet().stream()
                .filter(key -> key.label.sample() != Sample.D)
                .map(Key::channel)
                .toList();
        if (channels.isEmpty()) {
            throw reader.start.error("the table has no B+ or B- rows");
        }
        return new YieldTable(
                samples(groups),
                channels.stream().map(Channel::mode).distinct().toList(),
                channels.stream().map(Channel::decay).distinct().toList(),
                reader.source,
                Stream.concat(reader.warnings.stream(), fractions.warning().stream())
                        .toList());
    }

    /** The number of pairs of bins in one of its decays. */
    public int pairs(String decay) {
        return of(decay).findFirst().orElseThrow().pairs();
    }

    public Stream<BinYields> of(String decay) {
        return samples.stream().filter(sample -> sample.channel().decay().equals(decay));
    }

    /** As in "KSpipi DK B+". */
    public static String name(BinYields sample) {
        return words(
                sample.channel().decay(),
                sample.channel().mode(),
                sample.sample().label());
    }

    public static double value(BinYields sample, int bin) {
        return requireNonNull(sample.yields().get(bin));
    }

    /** The square of the error, which for a count is the count. */
    public static double variance(BinYields sample, int bin) {
        return Optional.ofNullable(sample.errors().get(bin))
                .map(error -> error * error)
                .orElse(value(sample, bin));
    }

    /** In the order of the bins, so that rounding is the same on every run. */
    public static double total(BinYields sample) {
        return new TreeMap<>(sample.yields())
                .values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Joins the names that are not empty. */
    public static String words(String... names) {
        return Stream.of(names).filter(name -> !name.isEmpty()).collect(joining(" "));
    }

    private static void requireWhole(Key key, Map<Integer, YieldRow> rows, Map<Key, Map<Integer, YieldRow>> all) {
        YieldRow first = rows.values().iterator().next();
        YieldRow highest = all.entrySet().stream()
                .filter(group -> group.getKey().channel.decay().equals(key.channel.decay()))
                .flatMap(group -> group.getValue().values().stream())
                .max(Comparator.comparingInt(row -> Math.abs(row.bin())))
                .orElseThrow();
        int pairs = Math.abs(highest.bin());
        List<Integer> missing = IntStream.rangeClosed(-pairs, pairs)
                .filter(bin -> bin != 0 && !rows.containsKey(bin))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            throw first.where()
                    .error(first.sampleName() + ", which starts here, lacks bin" + (missing.size() > 1 ? "s " : " ")
                            + missing.stream().limit(8).map(String::valueOf).collect(joining(", "))
                            + (missing.size() > 8 ? " and more" : "")
                            + ". With bin " + highest.bin() + " at " + highest.where()
                            + ", each sample needs a row for every bin from -" + pairs + " to " + pairs
                            + " but 0, even an empty one"
                            + (rows.size() == 1 ? ". Is a name in this row misspelt?" : ""));
        }
        for (YieldRow row : rows.values()) {
            if (row.error().isPresent() != first.error().isPresent()) {
                Location where = row.error().isEmpty() ? row.where() : first.where();
                throw where.error("the error is missing, and other bins of " + row.sampleName() + " have one");
            }
        }
        if (!(rows.values().stream().mapToDouble(YieldRow::value).sum() > 0)) {
            throw first.where()
                    .error("the yields of " + first.sampleName()
                            + ", which start here, must add up to a positive number");
        }
        Sample other = key.label.sample() == Sample.B_PLUS ? Sample.B_MINUS : Sample.B_PLUS;
        if (key.label.sample() != Sample.D && !all.containsKey(new Key(key.channel, new Label(other, false)))) {
            throw first.where()
                    .error(first.sampleName() + " starts here, but there are no " + other.label()
                            + " rows to go with it");
        }
    }

    private static List<BinYields> samples(Map<Key, Map<Integer, YieldRow>> groups) {
        Map<Key, List<YieldRow>> joined = new LinkedHashMap<>();
        groups.forEach((key, rows) -> joined.computeIfAbsent(
                        new Key(key.channel, new Label(key.label.sample(), false)), any -> new ArrayList<>())
                .addAll(rows.values()));
        return joined.entrySet().stream()
                .map(group -> sample(group.getKey(), group.getValue()))
                .toList();
    }

    private static BinYields sample(Key key, List<YieldRow> rows) {
        Map<Integer, Double> yields = new HashMap<>();
        Map<Integer, Double> errors = new HashMap<>();
        boolean counts = rows.stream().allMatch(row -> row.error().isEmpty());
        for (YieldRow row : rows) {
            int bin = row.label().mirrored() ? -row.bin() : row.bin();
            yields.merge(bin, row.value(), Double::sum);
            if (!counts) {
                String missing = "the error is missing; D and Dbar rows are added, so both need errors or neither";
                errors.merge(bin, row.error().orElseThrow(() -> row.where().error(missing)), FastMath::hypot);
            }
        }
        return new BinYields(key.channel, key.label.sample(), yields, errors);
    }
}
