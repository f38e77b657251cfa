package org.gammatoys.extractor.internal.algebra;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out once, when it is first asked for. Threads may share it. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> work;
    private Optional<T> value = Optional.empty();

    private Lazy(Supplier<T> work) {
        this.work = work;
    }

    public static <T> Supplier<T> of(Supplier<T> work) {
        return new Lazy<>(work);
    }

    /** A task that works a value out in advance, as on another thread. */
    public static Runnable ahead(Supplier<?> value) {
        return () -> requireNonNull(value.get());
    }

    @Override
    public synchronized T get() {
        if (value.isEmpty()) {
            value = Optional.of(work.get());
        }
        return value.get();
    }
}
