package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gammatoys.internal.InputFile;
import org.gammatoys.internal.Location;
import org.gammatoys.internal.Words;
import org.jspecify.annotations.Nullable;

/** A text table as people save it. Its first lines show the dialect, and where the titles and the header end. */
final class TextTable implements Table {
    private static final int LOOKAHEAD = 200;
    /** After this many rows, a last number that is shorter than all before it shows that the file was cut. */
    private static final int ROWS_TO_JUDGE_A_CUT = 20;

    private final InputFile file;
    private final Lines lines;
    private final Deque<Lines.Line> ahead = new ArrayDeque<>();
    private final Dialect dialect;
    private final List<String> firstRow;
    private final int width;
    private List<String> header = List.of();
    private Location start;
    private List<String> cells = List.of();
    private long line;
    private long rows;
    private int shortestEnd = Integer.MAX_VALUE;

    /** {@code isHeader} recognises the names that the caller is looking for. */
    TextTable(InputFile file, Reader reader, Predicate<List<String>> isHeader) throws IOException {
        this.file = file;
        lines = new Lines(file, reader);
        int content = 0;
        for (Lines.Line next = lines.next(); next != null; next = content < LOOKAHEAD ? lines.next() : null) {
            if (!next.isComment() || ahead.size() < 10 * LOOKAHEAD) {
                ahead.add(next);
            }
            content += next.isComment() ? 0 : 1;
        }
        dialect = commonestDialect();
        start = file.at(0);
        while (!ahead.isEmpty() && !isData(ahead.getFirst(), isHeader)) {
            takeAsPreamble(ahead.removeFirst(), isHeader);
        }
        if (ahead.isEmpty()) {
            throw file.at(0).error("the file has no rows of numbers");
        }
        firstRow = dialect.split(ahead.getFirst().text());
        if (!isHeader.test(header) && header.size() != firstRow.size()) {
            header = List.of();
        }
        if (header.isEmpty()) {
            start = file.at(ahead.getFirst().number());
        }
        width = header.isEmpty() ? firstRow.size() : header.size();
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public Location start() {
        return start;
    }

    @Override
    public List<String> firstRow() {
        return firstRow;
    }

    @Override
    public boolean next() throws IOException {
        for (Lines.Line next = nextLine(); next != null; next = nextLine()) {
            cells = next.isComment() ? List.of() : dialect.split(next.text());
            // Files that were joined repeat their header.
            if (!cells.isEmpty() && !cells.equals(header)) {
                line = next.number();
                check(next.ended());
                return true;
            }
        }
        return false;
    }

    @Override
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public double number(int column, String name) {
        String text = text(column);
        double value = Dialect.parse(text);
        if (!Double.isFinite(value)) {
            throw where().error(
                            text.isEmpty()
                                    ? name + " is missing; is the file truncated?"
                                    : name + " must be a finite number, not " + Words.quote(text));
        }
        return value;
    }

    @Override
    public Location where() {
        return file.at(line);
    }

    private void check(boolean ended) {
        if (cells.size() > width) {
            throw where().error("this row has " + cells.size() + " cells, but the table has " + width + " columns"
                    + (dialect == Dialect.COMMA ? "; with decimal commas, separate cells by semicolons" : ""));
        }
        String end = cells.get(cells.size() - 1);
        if (!ended && rows >= ROWS_TO_JUDGE_A_CUT && end.length() < shortestEnd && Dialect.isNumeric(end)) {
            throw where().error("the file seems truncated: it stops in the middle of " + Words.quote(end)
                    + "; if that number is whole, end the line");
        }
        shortestEnd = Math.min(shortestEnd, end.length());
        rows++;
    }

    private Lines.@Nullable Line nextLine() throws IOException {
        return ahead.isEmpty() ? lines.next() : ahead.removeFirst();
    }

    private Dialect commonestDialect() {
        List<Dialect> votes = ahead.stream()
                .filter(next -> !next.isComment())
                .flatMap(next -> Dialect.of(next.text()).stream())
                .toList();
        return Collections.max(
                List.of(Dialect.COMMA, Dialect.TAB, Dialect.SEMICOLON, Dialect.BAR, Dialect.SPACES),
                Comparator.comparingInt(one -> Collections.frequency(votes, one)));
    }

    /** After the header everything is data, so that a damaged first row cannot pass for a title. */
    private boolean isData(Lines.Line next, Predicate<List<String>> isHeader) {
        List<String> row = dialect.split(next.text());
        if (next.isComment() || row.isEmpty() || isHeader.test(row)) {
            return false;
        }
        long numbers = Dialect.countNumbers(row);
        if (isHeader.test(header)
                || (numbers > 0
                        && row.stream().anyMatch(cell -> Label.of(cell).isPresent())
                        && row.size() - numbers <= 2)) {
            return true;
        }
        boolean headerFollows =
                ahead.stream().anyMatch(later -> !later.isComment() && isHeader.test(dialect.split(later.text())));
        return !headerFollows
                && numbers > 0
                && (2 * numbers > row.size()
                        || row.size() == dialect.split(ahead.getLast().text()).size());
    }

    private void takeAsPreamble(Lines.Line next, Predicate<List<String>> isHeader) {
        // NumPy writes its header as a comment, and not always with the rows' separator.
        String text = next.isComment() ? next.text().replaceFirst("#+", "") : next.text();
        Optional<List<String>> known = Stream.concat(Stream.of(dialect), Arrays.stream(Dialect.values()))
                .map(any -> any.split(text))
                .filter(isHeader)
                .filter(names -> !next.isComment()
                        || names.size() == dialect.split(ahead.getLast().text()).size())
                .findFirst();
        if (known.isPresent() || (!next.isComment() && !isHeader.test(header))) {
            header = known.orElseGet(() -> dialect.split(text));
            start = file.at(next.number());
        }
    }
}
