package org.gammatoys.runner.measurement;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.input.Choices;
import org.gammatoys.runner.data.yields.YieldTable;

/**
 * Hashes of the B data of a fit, by which they are known in another fit. They do not depend on the names of files,
 * modes or estimators, or on the order of the rows, and hardly on rounding.
 */
public final class Fingerprint {
    public static final String KEY = "fingerprint";
    private static final Pattern WORD = Pattern.compile("([a-z]+)/(\\d{1,7})/([0-9a-f]{1,2000})");

    /** Below this variance of a sample's split between the halves, other samples often split alike. */
    private static final double TELLING_VARIANCE = 40;

    /** How much two data sets have in common. */
    enum Overlap {
        NONE,
        /** They have the same totals, which is all that events and yields can show of each other. */
        TOTALS,
        PART,
        /** Half or more of the smaller. */
        MOST
    }

    /** What is hashed. */
    private enum Kind {
        /** Each event's cell of 10^-3 GeV^2, which a rounded copy keeps. */
        COARSE,
        /** Each event's cell of 10^-5 GeV^2, which tells large samples apart. */
        FINE,
        /** Each bin's yield. */
        BINS,
        /** Each sample as a whole. */
        SAMPLES,
        /** Each sample's totals in the two halves of the plot. */
        HALVES
    }

    private static final Choices<Kind> KINDS = Choices.of(Kind.values());

    private final Map<Kind, Sketch> sketches;

    private Fingerprint(Map<Kind, Sketch> sketches) {
        this.sketches = new TreeMap<>(sketches);
    }

    public static Fingerprint ofEvents(List<Events> samples) {
        LongStream whole = samples.stream()
                .filter(events -> events.size() > 0)
                .mapToLong(events -> Sketch.hash(cells(events, 1e5).sum()));
        return new Fingerprint(Map.of(
                Kind.COARSE, Sketch.ofCells(samples.stream().flatMapToLong(events -> cells(events, 1e3))),
                Kind.FINE, Sketch.ofCells(samples.stream().flatMapToLong(events -> cells(events, 1e5))),
                Kind.SAMPLES, Sketch.of(whole, 0),
                Kind.HALVES, Sketch.of(samples.stream().flatMapToLong(Fingerprint::halves), 0)));
    }

    /** Two independent yields of variance V round to the same whole number with a chance of 1 / sqrt(4 pi V). */
    public static Fingerprint ofYields(List<BinYields> samples) {
        LongStream bins = samples.stream()
                .flatMapToLong(sample -> bins(sample)
                        .mapToLong(bin -> Sketch.hash(
                                sample.sample().ordinal(), bin, Math.round(YieldTable.value(sample, bin)))));
        double chance = samples.stream()
                .flatMapToDouble(sample -> bins(sample)
                        .mapToDouble(bin -> 1 / Math.sqrt(1 + 4 * Math.PI * YieldTable.variance(sample, bin))))
                .average()
                .orElse(0);
        LongStream whole = samples.stream()
                .mapToLong(sample -> Sketch.hash(bins(sample)
                        .mapToLong(bin -> Math.round(100 * YieldTable.value(sample, bin)))
                        .sorted()
                        .toArray()));
        return new Fingerprint(Map.of(
                Kind.BINS, Sketch.of(bins, chance),
                Kind.SAMPLES, Sketch.of(whole, 0),
                Kind.HALVES, Sketch.of(samples.stream().flatMapToLong(Fingerprint::halves), 0)));
    }

    /** Reads what {@link #text} wrote, and passes over the kinds of a later release. It is empty for other text. */
    static Optional<Fingerprint> parse(String text) {
        Map<Kind, Sketch> sketches = new EnumMap<>(Kind.class);
        for (String word : text.split("\\s+", -1)) {
            Matcher parts = WORD.matcher(word);
            if (!parts.matches() || parts.group(3).length() % Sketch.DIGITS != 0) {
                return Optional.empty();
            }
            KINDS.find(parts.group(1))
                    .ifPresent(kind -> sketches.put(kind, Sketch.parse(parts.group(2), parts.group(3))));
        }
        return Optional.of(new Fingerprint(sketches));
    }

    public String text() {
        return sketches.entrySet().stream()
                .filter(entry -> !entry.getValue().hashes().isEmpty())
                .map(entry -> KINDS.naming().apply(entry.getKey()) + "/"
                        + entry.getValue().text())
                .collect(Collectors.joining(" "));
    }

    /** Whole samples and their totals must agree twice, as they do for B+ and B-. */
    Overlap overlap(Fingerprint other) {
        double share = Stream.of(Kind.COARSE, Kind.FINE, Kind.BINS)
                .mapToDouble(kind -> get(kind).share(other.get(kind)))
                .max()
                .orElseThrow();
        if (share >= 0.5 || get(Kind.SAMPLES).common(other.get(Kind.SAMPLES)) > 1) {
            return Overlap.MOST;
        }
        if (share > 0) {
            return Overlap.PART;
        }
        return !bothOfEvents(other) && get(Kind.HALVES).common(other.get(Kind.HALVES)) > 1
                ? Overlap.TOTALS
                : Overlap.NONE;
    }

    /** Only then does no overlap mean other data: one sample gives other yields in other bins. */
    boolean bothOfEvents(Fingerprint other) {
        return sketches.containsKey(Kind.FINE) && other.sketches.containsKey(Kind.FINE);
    }

    private Sketch get(Kind kind) {
        return sketches.getOrDefault(kind, Sketch.EMPTY);
    }

    private static LongStream cells(Events events, double perUnit) {
        return IntStream.range(0, events.size())
                .filter(i -> events.weight(i) != 0)
                .mapToLong(i -> Sketch.hash(Math.round(events.s12(i) * perUnit), Math.round(events.s13(i) * perUnit)));
    }

    private static IntStream bins(BinYields sample) {
        return IntStream.rangeClosed(-sample.pairs(), sample.pairs()).filter(bin -> bin != 0);
    }

    private static LongStream halves(Events events) {
        double lower = IntStream.range(0, events.size())
                .filter(i -> events.s12(i) < events.s13(i))
                .mapToDouble(events::weight)
                .sum();
        return halves(lower, events.sumOfWeights() - lower);
    }

    private static LongStream halves(BinYields sample) {
        double lower = IntStream.rangeClosed(1, sample.pairs())
                .mapToDouble(bin -> YieldTable.value(sample, bin))
                .sum();
        return halves(lower, YieldTable.total(sample) - lower);
    }

    private static LongStream halves(double one, double other) {
        return one * other / (one + other) > TELLING_VARIANCE
                ? LongStream.of(Sketch.hash(Math.round(one), Math.round(other)))
                : LongStream.empty();
    }
}
