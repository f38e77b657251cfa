package org.gammatoys.runner.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/** Numbers and names as text, whatever the locale. */
public final class Text {
    private static final int MAX_FILE_NAME = 60;

    private Text() {}

    /** The shortest digits that read back exactly, which are the same on every JDK. */
    public static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** A number to this many decimals, or a dash if there is none. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : "-";
    }

    /** A number to this many significant digits, or a dash if there is none. */
    public static String rounded(double value, int digits) {
        return fixed(value, decimals(value, digits));
    }

    /** A number without the rounding that arithmetic left in its last digits. */
    public static String tidy(double value) {
        return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
    }

    /** The decimals that show this many digits of a number. */
    public static int decimals(double value, int digits) {
        return Math.abs(value) > 0 && Double.isFinite(value)
                ? Math.max(0, Math.min(8, digits - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)))))
                : digits;
    }

    /** A name that is safe as one part of a path on any system, and in a shell. */
    public static String fileName(String name) {
        String safe = name.replaceAll("\\.{2,}", "/")
                .replaceAll("[^A-Za-z0-9_.-]+", "_")
                .replaceAll("^[._-]+|[._]+$", "");
        return safe.isEmpty() ? "unnamed" : safe.substring(0, Math.min(MAX_FILE_NAME, safe.length()));
    }

    /** The name in Latin letters: Greek ones are spelt out, and accents dropped. Any other letter adds a fingerprint. */
    public static String latin(String name) {
        StringBuilder latin = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .forEach(letter -> {
                    if (Character.UnicodeScript.of(letter) == Character.UnicodeScript.GREEK) {
                        String word = Character.getName(letter)
                                .replaceFirst(".* ", "")
                                .toLowerCase(Locale.ROOT);
                        latin.append(
                                        Character.isUpperCase(letter)
                                                ? Character.toUpperCase(word.charAt(0))
                                                : word.charAt(0))
                                .append(word.substring(1));
                    } else {
                        latin.appendCodePoint(letter);
                    }
                });
        boolean lost = latin.codePoints().anyMatch(letter -> letter > 127 && Character.isLetterOrDigit(letter));
        return lost ? fingerprinted(fileName(latin.toString()), name) : fileName(latin.toString());
    }

    /** A file's name, with a mark of the text that it stands for. */
    public static String fingerprinted(String fileName, String text) {
        return fileName + "-" + hash(text.getBytes(UTF_8)).substring(0, 6);
    }

    /** A short fingerprint. */
    public static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
