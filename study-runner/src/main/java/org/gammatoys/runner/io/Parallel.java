package org.gammatoys.runner.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares independent pieces of work between threads. The first failure stops the rest, and is thrown as it was. */
public final class Parallel {
    private static final long BULKY_BYTES = 200L << 20;

    /** A piece of work for each index. */
    public interface Loop {
        void run(int index) throws IOException;
    }

    private Parallel() {}

    /** How many of these threads the heap has room for, if each holds a picture or the nodes of an integral. */
    public static int forBulkyTasks(int threads) {
        return (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / BULKY_BYTES));
    }

    /** Starts the indices in order. The calling thread is one of the workers. */
    public static void forEach(int count, int threads, Loop loop) throws IOException {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int k = next.getAndIncrement(); k < count && failure.get() == null; k = next.getAndIncrement()) {
                    loop.run(k);
                }
            } catch (IOException | RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = IntStream.range(1, Math.min(threads, count))
                .mapToObj(k -> new Thread(worker, "gammatoys-" + k))
                .toList();
        helpers.forEach(Thread::start);
        worker.run();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new InterruptedIOException("interrupted"));
        }
        rethrow(failure.get());
    }

    /** Runs tasks that write no file. */
    public static void run(List<Runnable> tasks, int threads) {
        try {
            forEach(tasks.size(), threads, k -> tasks.get(k).run());
        } catch (IOException interrupted) {
            throw new UncheckedIOException(interrupted);
        }
    }

    /** The results of such work, in the items' order. */
    public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        run(
                IntStream.range(0, items.size())
                        .<Runnable>mapToObj(k -> () -> results.put(k, work.apply(items.get(k))))
                        .toList(),
                threads);
        return List.copyOf(results.values());
    }

    private static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        }
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }
}
