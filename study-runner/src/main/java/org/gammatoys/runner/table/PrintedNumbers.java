package org.gammatoys.runner.table;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as a paper prints them: with thousands set apart, after a ±, or as an upper and a lower error. */
public final class PrintedNumbers {
    private static final String GAP = "[ \u00A0\u2007\u2009\u200A\u202F'\u2019]";
    private static final String LEAD = "[+\u2212-]?[1-9]\\d{0,2}";
    private static final Pattern GAPPED = Pattern.compile(LEAD + "(?:" + GAP + "\\d{3})++(?:[.,]\\d*+)?");

    /** A second mark shows that the first is not a decimal one: 1,412.5 or 1.412.000. */
    private static final Pattern MARKED =
            Pattern.compile(LEAD + "([.,])\\d{3}(?=[.,])(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");

    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile(LEAD + "[,.]\\d{3}");
    private static final String SIZE = "\\s*+(\\d++(?:[.,]\\d++)?)";

    /** +5 -4, -4/+5, (+5, -4) or ^{+5}_{-4}. */
    private static final Pattern TWO_SIDED = Pattern.compile(
            "[$^_{(\\s]*+([+\u2212\u2013-])" + SIZE + "[}^_{/,;\\s]*+([+\u2212\u2013-])" + SIZE + "[$})\\s]*+");

    private static final Pattern PLUS_MINUS = Pattern.compile("^(±|\\+/?-)\\s*+");

    private PrintedNumbers() {}

    /** Whether this is a number, or a pair of errors, in one of these spellings. */
    static boolean isSpelt(String cell) {
        return !ungrouped(cell).equals(cell) || TWO_SIDED.matcher(cell).matches();
    }

    /** The number in a column that is not used, or NaN. Of two errors it is the mean. */
    public static double guess(String cell) {
        return meanOfSides(cell).orElseGet(() -> Dialect.parse(ungrouped(withoutPlusMinus(cell))));
    }

    /** Takes out what can only mark thousands. */
    public static String ungrouped(String cell) {
        if (GAPPED.matcher(cell).matches()) {
            return cell.replaceAll(GAP, "");
        }
        Matcher marked = MARKED.matcher(cell);
        return marked.matches() ? cell.replace(marked.group(1), "") : cell;
    }

    public static OptionalDouble meanOfSides(String cell) {
        Matcher sides = TWO_SIDED.matcher(cell);
        return sides.matches() && sides.group(1).equals("+") != sides.group(3).equals("+")
                ? OptionalDouble.of((Dialect.parse(sides.group(2)) + Dialect.parse(sides.group(4))) / 2)
                : OptionalDouble.empty();
    }

    public static String withoutPlusMinus(String cell) {
        return PLUS_MINUS.matcher(cell).replaceFirst("");
    }

    /** Whether its one comma or point could mark either thousands or decimals, as in 1,412. */
    public static boolean couldMarkThousands(String cell) {
        return COULD_BE_THOUSANDS.matcher(cell).matches();
    }
}
