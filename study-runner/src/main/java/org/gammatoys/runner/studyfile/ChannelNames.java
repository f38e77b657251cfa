package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Words;
import org.gammatoys.runner.study.ModeColumns;
import org.gammatoys.runner.study.StudyModes;

/** Reads the user's names for modes and decays, and the keys that take a value for each mode. */
public final class ChannelNames {
    /** The decays of a study that has one and does not name it. */
    static final List<String> UNNAMED = List.of("");

    static final int MAX = 20;
    private static final int MAX_LENGTH = 40;

    private ChannelNames() {}

    /** The keys of a mapping from names, apart from those that only hold anchors. */
    static List<String> of(Section owner, String key) {
        List<String> names = new ArrayList<>();
        for (Node.Entry entry : owner.value(key).mapping().entries()) {
            String name = entry.key();
            if (name.regionMatches(true, 0, "x-", 0, 2)) {
                continue;
            }
            if (name.length() > MAX_LENGTH || !name.matches("[^\\p{Cc}.\\[\\]]+") || !name.equals(name.strip())) {
                throw entry.where()
                        .error(
                                owner.value(key).path() + ": the name " + Words.quote(name) + " must be 1 to "
                                        + MAX_LENGTH
                                        + " characters, with no space at its ends, and no dot or square bracket, which scans use to join keys");
            }
            names.add(name);
        }
        if (names.isEmpty() || names.size() > MAX) {
            throw owner.error(key, "must have from 1 to " + MAX + " names, not " + names.size());
        }
        return List.copyOf(names);
    }

    /** The same for modes, whose names become part of those of the results. */
    static List<String> modes(Section owner, String key) {
        List<String> modes = of(owner, key);
        Map<String, String> columns = new HashMap<>();
        for (String mode : modes) {
            for (String column : ModeColumns.polar("." + mode)) {
                String other = columns.put(column.toLowerCase(Locale.ROOT), mode);
                if (other != null) {
                    throw owner.error(
                            key,
                            Words.quote(other) + " and " + Words.quote(mode) + " would both have a result named "
                                    + column + "; rename one");
                }
            }
        }
        return modes;
    }

    /** Reads a key that holds one value for all the modes, or a mapping from their names. */
    static <T> Map<String, T> perMode(
            Section owner, String key, StudyModes modes, BiFunction<Section, String, T> reader) {
        boolean byName = owner.has(key) && owner.value(key).node() instanceof Node.Mapping;
        if (byName && !modes.named()) {
            throw owner.error(key, "must be a number, since the study names no modes under truth.modes");
        }
        Section section = byName ? owner.section(key).allow(modes.names()) : owner;
        Map<String, T> values = new LinkedHashMap<>();
        modes.names().forEach(mode -> values.put(mode, reader.apply(section, byName ? mode : key)));
        return values;
    }

    /** Whether this is the mode that a measurement's plain x and y belong to.  */
    public static boolean isDk(String mode) {
        return mode.equalsIgnoreCase("DK");
    }
}
