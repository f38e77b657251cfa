package org.gammatoys.runner.eventfile;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How the cells of a text table are separated. All but the comma allow decimal commas. */
enum Dialect {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d++\\s++-?\\d++");

    private final char separator;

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
                                    .noneMatch(cell -> TWO_NUMBERS.matcher(cell).matches());
                })
                .findFirst();
    }

    static long countNumbers(List<String> cells) {
        return cells.stream().filter(Dialect::isNumeric).count();
    }

    static boolean isNumeric(String cell) {
        return !Double.isNaN(parse(cell)) || NOT_FINITE.matcher(cell).matches();
    }

    /** The number, or NaN if the cell is anything else. */
    static double parse(String cell) {
        String text = cell.replace(',', '.').replace('\u2212', '-');
        return NUMBER.matcher(text).matches() ? NumberInput.parseDouble(text, true) : Double.NaN;
    }

    /** The cells, without their quotes or padding, and without empty ones at the end or a comment after them. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted) {
                cell.append(c);
            } else if (c == '#' && i > 0 && line.charAt(i - 1) == ' ') {
                break;
            } else if (c != separator && !(this == SPACES && c == '\t')) {
                cell.append(c);
            } else if (this != SPACES || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
