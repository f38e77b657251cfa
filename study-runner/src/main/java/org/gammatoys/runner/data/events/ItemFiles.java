package org.gammatoys.runner.data.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Source;

/** The files of one item of a study's data are parts of one sample. This sees that they are read alike. */
final class ItemFiles {
    private final Location item;
    private final List<Reading> readings = new ArrayList<>();
    private long entries;

    /**
     * What one file's own columns made of its events.
     *
     * @param labelsMatter whether its column of samples names another one than the item does
     * @param columns the names of all that were read
     */
    record Reading(String file, boolean weighted, boolean labelled, boolean labelsMatter, List<String> columns) {}

    ItemFiles(Location item) {
        this.item = item;
    }

    /** The number of entries in the files so far. */
    long entries() {
        return entries;
    }

    /** A file that gives no events may lack any column. */
    void add(Reading reading, CutFlow flow) {
        entries += flow.read();
        if (flow.passing() > 0) {
            readings.add(reading);
        }
    }

    void requireAlike() {
        requireInAll(
                Reading::weighted,
                Reading::weighted,
                Columns.WEIGHT,
                "Its events would count 1 each. Add the column; or if that is meant, give that file an item of its own");
        requireInAll(
                Reading::labelsMatter,
                Reading::labelled,
                Columns.SAMPLE,
                "All its events would count as the item's sample. Add the column; or if that is meant, give that file an item of its own");
        Map<String, Map.Entry<String, String>> units = new HashMap<>();
        for (Reading reading : readings) {
            for (String column : reading.columns) {
                if (column.matches(".+[\\[(].*\\p{L}.*")) {
                    String name = column.replaceFirst("[\\[(].*", "").strip().toLowerCase(Locale.ROOT);
                    Map.Entry<String, String> first =
                            units.computeIfAbsent(name, any -> Map.entry(reading.file, column));
                    if (!first.getKey().equals(reading.file)
                            && !reading.columns.contains(first.getValue())
                            && !unit(first.getValue()).equals(unit(column))) {
                        throw item.error("data: " + reading.file + " has the column " + Words.quote(column) + " where "
                                + first.getKey() + " has " + Words.quote(first.getValue())
                                + ". One formula cannot serve two units; give each unit an item of its own");
                    }
                }
            }
        }
    }

    /** Weights for one charge of a mode and not for the other make an asymmetry of their own, even between items. */
    static Optional<String> weightedForOneCharge(List<Source> sources) {
        record Charge(Channel channel, Sample sample) {}
        Map<Charge, String> weighted = new LinkedHashMap<>();
        Map<Charge, String> all = new HashMap<>();
        for (Source source : sources) {
            for (CutFlow.Share share : source.cutFlow().orElseThrow().samples()) {
                Charge charge = new Charge(share.channel(), share.sample());
                all.putIfAbsent(charge, source.file());
                if (source.isWeighted() && charge.sample.isB()) {
                    weighted.putIfAbsent(charge, source.file());
                }
            }
        }
        for (Charge own : weighted.keySet()) {
            Charge other = new Charge(own.channel, own.sample == Sample.B_PLUS ? Sample.B_MINUS : Sample.B_PLUS);
            if (all.containsKey(other) && !weighted.containsKey(other)) {
                return Optional.of(all.get(other) + ": its " + other.sample.label()
                        + " events have no weights, and those of the other charge, in " + weighted.get(own)
                        + ", have. Unless that is meant, the asymmetry is wrong: give both charges their weights.");
            }
        }
        return Optional.empty();
    }

    /** The letters in the brackets, so that GeV^2 and GeV2 are one. */
    private static String unit(String column) {
        return column.replaceFirst(".*?[\\[(]", "")
                .replaceAll("/c\\b|/c\\d|[^a-zA-Z]", "")
                .toLowerCase(Locale.ROOT);
    }

    private void requireInAll(Predicate<Reading> needs, Predicate<Reading> has, String column, String cure) {
        List<Reading> without = readings.stream().filter(has.negate()).toList();
        Optional<Reading> with = readings.stream().filter(needs).findFirst();
        if (with.isPresent() && !without.isEmpty()) {
            throw item.error("data: " + without.get(0).file
                    + (without.size() > 1 ? ", like " + (without.size() - 1) + " more of this item's files," : "")
                    + " has no column '" + column + "', which " + with.get().file + " has. " + cure);
        }
    }
}
