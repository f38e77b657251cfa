package org.gammatoys.runner.data.events;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.table.RowReader;

/** Several items of a study's data may read one file, each with its own cut. This sees that no entry counts twice. */
final class TakenRows {
    private final Map<Key, List<Taker>> takers = new HashMap<>();

    /** Other columns of the same row are another event. */
    private record Key(Path file, String part, Set<String> coordinates) {}

    private record Taker(Location entry, BitSet rows) {}

    /** What to tell of each row that this item takes. */
    LongConsumer watch(Location entry, InputFile file, RowReader table, Set<String> coordinates) throws IOException {
        List<Taker> all = takers.computeIfAbsent(
                new Key(
                        DataFiles.realPath(file),
                        table.start().file().substring(file.name().length()),
                        coordinates),
                key -> new ArrayList<>());
        List<Taker> earlier = List.copyOf(all);
        BitSet own = new BitSet();
        all.add(new Taker(entry, own));
        return row -> {
            if (row < Integer.MAX_VALUE) {
                own.set((int) row);
                for (Taker taker : earlier) {
                    if (taker.rows.get((int) row)) {
                        throw entry.error("data: " + table.where() + " is also taken at " + taker.entry
                                + ", and would count twice; give the file once, or with cuts that do not overlap");
                    }
                }
            }
        };
    }
}
