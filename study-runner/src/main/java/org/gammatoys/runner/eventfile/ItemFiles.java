package org.gammatoys.runner.eventfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;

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
            reading.columns.stream()
                    .filter(column -> column.matches(".+[\\[(].*\\p{L}.*"))
                    .forEach(column -> {
                        Map.Entry<String, String> first = units.computeIfAbsent(
                                column.replaceFirst("[\\[(].*", "").strip().toLowerCase(Locale.ROOT),
                                any -> Map.entry(reading.file, column));
                        if (!first.getKey().equals(reading.file)
                                && !reading.columns.contains(first.getValue())
                                && !unit(first.getValue()).equals(unit(column))) {
                            throw item.error("data: " + reading.file + " has the column " + Words.quote(column)
                                    + " where " + first.getKey() + " has " + Words.quote(first.getValue())
                                    + ". One formula cannot serve two units; give each unit an item of its own");
                        }
                    });
        }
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
