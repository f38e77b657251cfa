package org.gammatoys.runner.table;

import java.util.Optional;
import java.util.function.Supplier;
import org.gammatoys.input.Location;
import org.jspecify.annotations.Nullable;

/** Counts the rows that share one doubt, and keeps the place of the first. */
public final class DoubtfulRows {
    private final String doubt;
    private @Nullable Location first;
    private long count;

    /** The words follow the number of rows. */
    public DoubtfulRows(String doubt) {
        this.doubt = doubt;
    }

    public void add(Location where) {
        add(() -> where);
    }

    public void add(Supplier<Location> where) {
        first = count++ == 0 ? where.get() : first;
    }

    public Optional<String> warning() {
        return Optional.ofNullable(first).map(where -> where + ": " + count + " " + doubt);
    }
}
