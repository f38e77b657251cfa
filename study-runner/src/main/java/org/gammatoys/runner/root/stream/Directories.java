package org.gammatoys.runner.root.stream;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.gammatoys.input.Words;

/** The keys of a file's objects, by their paths, with only the highest cycle of each. */
public record Directories(Storage storage, Map<String, Key> keys, Set<Long> visited) {
    private static final Set<String> TYPES = Set.of("TDirectory", "TDirectoryFile");
    private static final int RECORD = 42;
    private static final int MAX_DEPTH = 100;

    public static Map<String, Key> read(Storage storage, long top) {
        Directories directories = new Directories(storage, new LinkedHashMap<>(), new HashSet<>());
        directories.add("", top, 0);
        return directories.keys;
    }

    private void add(String prefix, long at, int depth) {
        String what = prefix.isEmpty() ? "the top directory" : "the directory " + Words.quote(prefix);
        Cursor record = storage.readAtMost(at, RECORD, what);
        record.require(visited.add(at) && depth < MAX_DEPTH, "holds itself");
        boolean wide = record.uint16() > Key.WIDE_VERSION;
        int listLength = record.skip(2 * Integer.BYTES).int32();
        long list = record.skip(Integer.BYTES + 2L * (wide ? Long.BYTES : Integer.BYTES))
                .offset(wide);
        if (list == 0) {
            if (depth == 0) {
                throw FileHeader.unclosed(storage);
            }
            return;
        }
        for (Key key : latest(storage.read(list, listLength, what), prefix)) {
            if (TYPES.contains(key.type())) {
                add(prefix + key.name() + "/", key.at() + key.headerLength(), depth + 1);
            } else {
                keys.put(prefix + key.name(), key);
            }
        }
    }

    private Collection<Key> latest(Cursor list, String prefix) {
        Key.read(list);
        int count = list.int32();
        list.require(count >= 0, "has a negative number of objects");
        Map<String, Key> latest = new LinkedHashMap<>();
        for (int k = 0; k < count; k++) {
            Key key = Key.read(list);
            // The list has no checksum, and a fault in it could bring up an earlier cycle, with part of the entries.
            if (key.cycle() > 1 || Key.isTree(key.type())) {
                Key own = Key.at(storage, key.at(), "the object " + Words.quote(prefix + key.name()));
                list.require(
                        own.equals(key) || TYPES.contains(own.type()), "disagrees with " + Words.quote(key.name()));
            }
            latest.merge(key.name(), key, BinaryOperator.maxBy(Comparator.comparingInt(Key::cycle)));
        }
        return latest.values();
    }
}
