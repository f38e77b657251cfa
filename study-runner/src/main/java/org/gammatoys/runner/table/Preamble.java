package org.gammatoys.runner.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What comes before a text table's rows: titles, comments, a header and its units. */
final class Preamble {
    private static final Pattern UNIT = Pattern.compile("[\\[(/\\s]*+(in )?[GMk]eV.*");
    private static final Pattern RULE = Pattern.compile("[-=:+_ ]*+");

    private final Records records;
    private final Dialect dialect;
    private final Predicate<List<String>> isHeader;
    private final int commonestWidth;
    private final List<Lines.Line> comments = new ArrayList<>();
    private List<String> header = List.of();
    private long headerLine;

    /** Reads up to the first row. {@code isHeader} recognises the names that the caller is looking for. */
    Preamble(Records records, Predicate<List<String>> isHeader) throws IOException {
        this.records = records;
        this.isHeader = isHeader;
        dialect = records.dialect();
        commonestWidth = records.ahead().stream()
                .map(line -> dialect.split(line.text(), column -> false).cells())
                .filter(cells -> Dialect.countNumbers(cells) >= 2)
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        for (Lines.Line next = records.peek(); next != null && !isData(next); next = records.peek()) {
            take(next);
            records.skip(next, !next.isComment());
        }
    }

    /** The last line that could be a header, whether or not its names are known. */
    List<String> header() {
        return header;
    }

    long headerLine() {
        return headerLine;
    }

    /** The comments that follow that line. */
    List<Lines.Line> comments() {
        return comments;
    }

    /** A row of units, or a rule of dashes. */
    static boolean isDecoration(List<String> cells) {
        return cells.stream().allMatch(cell -> RULE.matcher(cell).matches())
                || (cells.stream().anyMatch(cell -> UNIT.matcher(cell).matches())
                        && !Vocabulary.namesASample(cells)
                        && cells.stream().noneMatch(cell -> Dialect.isNumeric(cell) && !cell.equals("1")));
    }

    /** After the header everything is data, so that a damaged first row cannot pass for a title. */
    private boolean isData(Lines.Line next) {
        List<String> row = dialect.split(next.text());
        if (isHeader.test(names(dialect, next.text())) || isDecoration(row)) {
            return false;
        }
        long numbers = Dialect.countNumbers(row);
        if (next.isComment()) {
            return isHeader.test(header) && numbers >= 2;
        }
        if (isHeader.test(header) || (numbers > 0 && Vocabulary.namesASample(row) && row.size() - numbers <= 2)) {
            return true;
        }
        boolean headerFollows = records.ahead().stream()
                .anyMatch(later -> !later.isComment() && isHeader.test(names(dialect, later.text())));
        return !headerFollows && numbers > 0 && (2 * numbers > row.size() || row.size() == commonestWidth);
    }

    private void take(Lines.Line next) {
        // NumPy writes its header as a comment, and not always with the rows' separator. A column may be named "#".
        String text =
                next.isComment() ? next.text().lines().findFirst().orElseThrow().replaceFirst("#+", "") : next.text();
        Optional<List<String>> known = Stream.concat(Stream.of(dialect), Arrays.stream(Dialect.values()))
                .flatMap(any -> Stream.of(names(any, text), names(any, next.text())))
                .filter(isHeader)
                .filter(names -> !next.isComment() || fitsARow(names))
                .findFirst();
        List<String> own = names(dialect, next.text());
        if (known.isPresent() || (!next.isComment() && !isHeader.test(header) && !isDecoration(own))) {
            header = known.orElse(own);
            headerLine = next.number();
            comments.clear();
        } else if (next.isComment()) {
            comments.add(next);
        }
    }

    private boolean fitsARow(List<String> names) {
        return names.size() == commonestWidth
                || records.ahead().stream()
                        .anyMatch(line ->
                                !line.isComment() && dialect.split(line.text()).size() == names.size());
    }

    /** A name such as "Run #" holds a hash, where the rows show that it starts no comment. */
    private List<String> names(Dialect any, String text) {
        List<String> whole = withUnits(
                any, any.split(text, column -> column >= commonestWidth - 1).cells());
        return whole.size() == commonestWidth
                ? whole
                : withUnits(any, any.split(text, column -> true).cells());
    }

    /** Between spaces, a unit in brackets belongs to the name before it. */
    private static List<String> withUnits(Dialect any, List<String> cells) {
        List<String> names = new ArrayList<>();
        for (String cell : cells) {
            if (any == Dialect.SPACES && !names.isEmpty() && cell.matches("[\\[(].*")) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + cell);
            } else {
                names.add(cell);
            }
        }
        return names;
    }
}
