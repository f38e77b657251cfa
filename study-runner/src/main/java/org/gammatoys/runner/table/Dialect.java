package org.gammatoys.runner.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** How the cells of a text table are separated. All but the comma allow decimal commas. */
public enum Dialect {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++\\s++-?\\d++");

    private final char separator;

    /**
     * A line's cells.
     *
     * @param open whether it ends inside quotes
     * @param wellFormed whether each closing quotation mark ends its cell
     */
    record Split(List<String> cells, boolean open, boolean wellFormed) {}

    Dialect(char separator) {
        this.separator = separator;
    }

    /** The first dialect in which the line looks like data. */
    static Optional<Dialect> of(String line) {
        return Arrays.stream(values())
                .filter(dialect -> {
                    List<String> cells = dialect.split(line);
                    return countNumbers(cells) >= 2
                            && cells.stream()
                                    .noneMatch(cell -> TWO_NUMBERS.matcher(cell).matches() && !isYield(cell, cells));
                })
                .findFirst();
    }

    public static long countNumbers(List<String> cells) {
        return cells.stream()
                .filter(cell -> isNumeric(cell) || isYield(cell, cells))
                .count();
    }

    /** A cell such as 1 412 is one number only in a row that names its sample, as those of yields do. */
    private static boolean isYield(String cell, List<String> row) {
        return PrintedNumbers.isSpelt(cell) && Vocabulary.namesASample(row);
    }

    public static boolean isNumeric(String cell) {
        return !Double.isNaN(parse(cell)) || NOT_FINITE.matcher(cell).matches();
    }

    /** The number, or NaN if the cell is anything else. */
    public static double parse(String cell) {
        String text = cell.replace(',', '.').replace('\u2212', '-');
        return NUMBER.matcher(text).matches() ? NumberInput.parseDouble(text, true) : Double.NaN;
    }

    /** The cells of a line whose columns are not known yet. A # starts a comment, unless the numbers come after it. */
    List<String> split(String line) {
        List<String> cut = split(line, column -> true).cells();
        if (line.indexOf('#') < 0 || countNumbers(cut) >= 2) {
            return cut;
        }
        List<String> whole = split(line, column -> false).cells();
        return countNumbers(whole) >= 2 ? whole : cut;
    }

    /**
     * Splits as in RFC 4180: a quotation mark counts only at the start of a cell, and two stand for one inside. The
     * cells come without quotes or padding, and without empty ones at the end.
     *
     * @param endsAtHash the columns in which a # after a space starts a comment
     */
    Split split(String line, IntPredicate endsAtHash) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean blank = true;
        boolean quoted = false;
        boolean closed = false;
        boolean wellFormed = true;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quoted) {
                if (c != '"') {
                    cell.append(c);
                } else if (line.startsWith("\"", i + 1)) {
                    cell.append(line.charAt(++i));
                } else {
                    quoted = false;
                    closed = true;
                }
            } else if (c == separator || (this == SPACES && c == '\t')) {
                if (this != SPACES || !blank) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
                blank = true;
                closed = false;
            } else if (c == '#' && i > 0 && line.charAt(i - 1) <= ' ' && endsAtHash.test(cells.size())) {
                break;
            } else if (c == '"' && blank) {
                quoted = true;
                blank = false;
            } else {
                cell.append(c);
                blank &= c <= ' ';
                wellFormed &= !closed || c <= ' ';
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Split(cells, quoted, wellFormed);
    }
}
