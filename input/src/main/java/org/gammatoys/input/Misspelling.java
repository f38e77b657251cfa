package org.gammatoys.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Tells a slip of the fingers from another word. Names in physics are close together: s32 is no slip for s12, nor deltaD for deltaB,
 * rPlus for xPlus, Dspi for Dpi or asinh for asin. A user who took such a guess would get a wrong result without a word.
 */
final class Misspelling {
    /** Shorter words, such as sqr and sqrt or cot and cos, differ in meaning by one letter. */
    private static final int SHORT = 4;

    private Misspelling() {}

    static boolean is(String typed, String word) {
        String known = joined(word);
        String a = joined(typed).toLowerCase(Locale.ROOT);
        String b = known.toLowerCase(Locale.ROOT);
        if (undoubled(a).equals(undoubled(b))) {
            return true;
        }
        if (!known.matches("[a-z]{2}.+")) {
            return false;
        }
        int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        return a.equals(b + "s")
                || b.equals(a + "s")
                || (at > 0
                        && b.length() >= SHORT
                        && known.substring(at).matches("[a-z].*")
                        && isSlip(a.substring(at), b.substring(at), b.length() > SHORT));
    }

    /** Takes the two words from the first letter in which they differ, which in the known word is neither a capital nor a digit. */
    private static boolean isSlip(String typed, String known, boolean isLong) {
        String rest = known.substring(1);
        if (rest.isEmpty()) {
            return typed.isEmpty() && isLong;
        }
        return typed.equals(rest)
                || typed.equals("" + rest.charAt(0) + known.charAt(0) + rest.substring(1))
                || typed.matches("[a-z]" + Pattern.quote(known))
                || (typed.matches("[a-z]" + Pattern.quote(rest))
                        && (isLong || ("" + typed.charAt(0) + known.charAt(0)).matches("[aeiouy]+")));
    }

    /** A sign at the end, as in CP-, is part of the name. */
    private static String joined(String word) {
        return word.replaceAll("(?<=\\p{Alnum})[-_ ](?=\\p{Alnum})", "");
    }

    private static String undoubled(String word) {
        return word.replaceAll("([a-z])\\1", "$1");
    }
}
