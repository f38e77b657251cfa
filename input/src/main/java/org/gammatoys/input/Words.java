package org.gammatoys.input;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Pieces of messages, and numbers as text, whatever the locale. */
public final class Words {
    private static final int MAX_QUOTED = 60;

    private static final int NEAREST = 5;

    private Words() {}

    /** A number in plain digits where that is short, which reads back exactly. */
    public static String number(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(decimal.precision() - decimal.scale()) < 10 ? decimal.toPlainString() : Double.toString(value);
    }

    /** The user's text in quotes, shortened, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Lists the known words, and offers one if the wrong word is a misspelling of it and of no other. */
    public static String suggest(String wrong, List<String> known) {
        String all = "choose from " + String.join(", ", known);
        List<String> meant = known.stream()
                .distinct()
                .filter(word -> Misspelling.is(wrong, word))
                .toList();
        return meant.size() == 1 ? "did you mean '" + meant.get(0) + "'? Otherwise " + all : all;
    }

    /** Offers the few known words that are nearest to a wrong one, for lists too long to show. Those that hold it come first. */
    public static String nearest(String wrong, List<String> known) {
        String part = wrong.toLowerCase(Locale.ROOT);
        String words = known.stream()
                .distinct()
                .map(word -> Map.entry(word, distance(wrong, word)))
                .sorted(Comparator.comparing((Map.Entry<String, Integer> word) -> word.getValue() > 1
                                && !word.getKey().toLowerCase(Locale.ROOT).contains(part))
                        .thenComparing(Map.Entry.comparingByValue()))
                .limit(NEAREST)
                .map(word -> quote(word.getKey()))
                .collect(joining(", "));
        return known.isEmpty()
                ? "there are none"
                : (known.size() > NEAREST ? "the nearest are " : "choose from ") + words;
    }

    /** The Levenshtein distance, letter case aside. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
