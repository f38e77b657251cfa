package org.gammatoys.runner.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The words by which the readers tell a header from a row, and a column of text from one of numbers. */
public final class Vocabulary {
    public static final String SAMPLE = "sample";
    public static final String MODE = "mode";
    public static final String DECAY = "decay";
    public static final String S12 = "s12";
    public static final String S13 = "s13";
    public static final String TAG12 = "tag12";
    public static final String BIN = "bin";
    public static final String YIELD = "yield";

    public static final List<String> TEXT_COLUMNS = List.of(SAMPLE, MODE, DECAY);

    private Vocabulary() {}

    /** The standard spelling of the sample that a cell names, if it names one. */
    public static Optional<String> sample(String cell) {
        return Optional.ofNullable(
                switch (cell.toLowerCase(Locale.ROOT).replace('\u2212', '-').replace('\u2013', '-')) {
                    case "b+", "bplus" -> "B+";
                    case "b-", "bminus" -> "B-";
                    case "d", "d0" -> "D";
                    case "dbar", "d0bar" -> "Dbar";
                    case "cp+", "cpeven" -> "CP+";
                    case "cp-", "cpodd" -> "CP-";
                    case "dd" -> "DD";
                    default -> null;
                });
    }

    static boolean namesASample(List<String> row) {
        return row.stream().anyMatch(cell -> sample(cell).isPresent());
    }
}
