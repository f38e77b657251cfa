package org.gammatoys.runner.measurement;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The smallest hashes of a set. Two sets that share a part of their members share about that part of these.
 *
 * @param chance that a member of an independent set is in this one
 */
record Sketch(List<Long> hashes, double chance) {
    static final Sketch EMPTY = new Sketch(List.of(), 0);
    static final int SIZE = 96;
    static final int DIGITS = 10;

    /** What the members' shared cells say of the chance is raised by so many, for a small set's sake. */
    private static final int UNSEEN = 3;

    /** Takes the chance from how many members coincide with another of the same set.  */
    static Sketch ofCells(LongStream cells) {
        long[] hashes = cells.sorted().toArray();
        long crowded = IntStream.range(0, hashes.length)
                .filter(i ->
                        (i > 0 && hashes[i] == hashes[i - 1]) || (i + 1 < hashes.length && hashes[i] == hashes[i + 1]))
                .count();
        return of(Arrays.stream(hashes), (crowded + UNSEEN) / (double) (hashes.length + UNSEEN));
    }

    static Sketch of(LongStream hashes, double chance) {
        return new Sketch(hashes.sorted().distinct().limit(SIZE).boxed().toList(), chance);
    }

    /** It is part of the files' format, so it must never change. */
    static long hash(long... numbers) {
        long hash = 0;
        for (long number : numbers) {
            hash = new SplitMix64(hash + number).nextLong();
        }
        return hash >>> (Long.SIZE - 4 * DIGITS);
    }

    /** Reads what {@link #text} wrote. */
    static Sketch parse(String chance, String digits) {
        return new Sketch(
                IntStream.range(0, digits.length() / DIGITS)
                        .mapToObj(k -> Long.parseLong(digits, k * DIGITS, (k + 1) * DIGITS, 16))
                        .toList(),
                Long.parseLong(chance) / 1e6);
    }

    /** The chance in parts per million, a slash, and the hashes. */
    String text() {
        return Math.round(Math.ceil(chance * 1e6)) + "/"
                + hashes.stream()
                        .map(hash -> HexFormat.of().toHexDigits(hash, DIGITS))
                        .collect(Collectors.joining());
    }

    long common(Sketch other) {
        return hashes.stream().filter(other.hashes::contains).count();
    }

    /** The part of the smaller set that is in the other, or 0 if chance could explain it. */
    double share(Sketch other) {
        long limit = Math.min(limit(), other.limit());
        long own = hashes.stream().filter(hash -> hash <= limit).count();
        long others = other.hashes.stream().filter(hash -> hash <= limit).count();
        double byChance = Math.max(own * other.chance, others * chance);
        long common = common(other);
        return common > 1.5 + 2 * byChance + 5 * Math.sqrt(byChance) ? common / (double) Math.min(own, others) : 0;
    }

    /** Up to here the sketch has every member's hash. */
    private long limit() {
        return hashes.size() < SIZE ? Long.MAX_VALUE : hashes.get(hashes.size() - 1);
    }
}
