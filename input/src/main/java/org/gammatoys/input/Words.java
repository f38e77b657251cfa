package org.gammatoys.input;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Pieces of messages, and numbers as text, whatever the locale. */
public final class Words {
    private static final int MAX_QUOTED = 60;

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

    /** Offers the known word that is nearest to a wrong one, if any is near, and lists them all. */
    public static String suggest(String wrong, List<String> known) {
        String all = "choose from " + String.join(", ", known);
        return known.stream()
                .min(Comparator.comparingInt(word -> distance(wrong, word)))
                .filter(word -> distance(wrong, word) <= Math.max(1, (word.length() + 2) / 3))
                .map(word -> "did you mean '" + word + "'? Otherwise " + all)
                .orElse(all);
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
