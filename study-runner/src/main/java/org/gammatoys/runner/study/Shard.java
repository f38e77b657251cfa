package org.gammatoys.runner.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gammatoys.input.Words;

/** The part of a study that one job runs: every {@code count}th toy. The number counts from 1. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    public static final int MAX_COUNT = 100_000;

    public Shard {
        if (number < 1 || number > count || count > MAX_COUNT) {
            throw invalid(number + "/" + count);
        }
    }

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
        if (!parts.matches()) {
            throw invalid(text);
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** The indices of this shard's toys, out of so many. */
    public IntStream toys(int total) {
        return IntStream.iterate(number - 1, toy -> toy < total, toy -> toy + count);
    }

    public boolean has(int toy) {
        return toy >= 0 && toy % count == number - 1;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }

    private static IllegalArgumentException invalid(String text) {
        return new IllegalArgumentException(
                "a shard is I/N, with I from 1 to N and N at most " + MAX_COUNT + ", not " + Words.quote(text));
    }
}
