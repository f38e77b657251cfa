package org.gammatoys.runner.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;

/** A text table as people save it. */
public final class TextTable implements RowReader {
    /** After this many rows, a last row with fewer cells than all before it shows that the file was cut. */
    private static final int ROWS_TO_JUDGE_A_CUT = 20;

    private final InputFile file;
    private final Records records;
    private final Dialect dialect;
    private final List<Lines.Line> earlyComments;
    private final List<String> header;
    private final Location start;
    private final List<String> firstRow;
    private final int width;

    private final DoubtfulRows commentedOut = new DoubtfulRows(
            "lines start with # and are skipped as comments, though they"
                    + " look like data; the first is here. Remove the # to use them, or the lines to be rid of this warning.");
    private final DoubtfulRows swallowed = new DoubtfulRows(
            "lines look like data but lie inside a quoted cell, so they are not read; the first such cell starts here.");
    private final DoubtfulRows hashed =
            new DoubtfulRows("rows start with # where the others have a number, and are read as"
                    + " data; the first is here. If they are meant as comments, remove them.");
    private final DoubtfulRows shortRows = new DoubtfulRows(
            "rows have fewer cells than the table has columns, the first here."
                    + " Spaces cannot show which cell is missing, so the others may have moved. Separate cells by commas or tabs.");

    private final DoubtfulRows shortEnd = new DoubtfulRows(
            "line has no line break after it, and is shorter at its end than others. The file may be truncated there, and then later rows are lost too. If it is whole, end the line to be rid of this warning.");
    private final BitSet used = new BitSet();
    private int[] coordinates = {};
    private int optionalCells;
    private boolean holdsYields;

    private boolean firstColumnHasNumbers;
    private List<String> cells = List.of();
    private long line;
    private long rows;
    private int fewestCells = Integer.MAX_VALUE;
    private int mostCells;
    private int longestEnd;

    /** {@code isHeader} recognises the names that the caller is looking for. */
    public TextTable(InputFile file, Reader reader, Predicate<List<String>> isHeader) throws IOException {
        this.file = file;
        records = new Records(new Lines(file, reader));
        dialect = records.dialect();
        Preamble preamble = new Preamble(records, isHeader);
        Lines.Line first = records.peek();
        if (first == null) {
            throw file.at(0).error("the file has no rows of numbers");
        }
        List<String> whole = dialect.split(first.text(), column -> false).cells();
        boolean named = isHeader.test(preamble.header())
                || preamble.header().size() == dialect.split(first.text()).size();
        header = named ? preamble.header() : List.of();
        firstRow = whole.size() == header.size() ? whole : dialect.split(first.text());
        earlyComments = preamble.comments();
        start = file.at(named ? preamble.headerLine() : first.number());
        width = named ? header.size() : firstRow.size();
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
    public void use(Map<String, Integer> columns) {
        columns.values().forEach(used::set);
        coordinates = Stream.of(Vocabulary.S12, Vocabulary.S13, Vocabulary.BIN, Vocabulary.YIELD)
                .filter(columns::containsKey)
                .mapToInt(columns::get)
                .toArray();
        optionalCells = columns.containsKey(Vocabulary.TAG12) ? 2 : 0;
        holdsYields = columns.containsKey(Vocabulary.YIELD);
        earlyComments.forEach(this::noteIfData);
    }

    @Override
    public boolean next() throws IOException {
        for (Lines.Line next = records.peek(); next != null; next = records.peek()) {
            cells = split(next.text());
            boolean comment = next.isComment() && (used.get(0) || !looksLikeData(cells));
            records.skip(next, !comment);
            if (comment) {
                noteIfData(next);
            } else if (!cells.isEmpty() && !repeatsPreamble()) {
                line = next.number();
                check(next);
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
    public double value(int column) {
        double value = Dialect.parse(text(column));
        return !Double.isNaN(value)
                ? value
                : switch (text(column).toLowerCase(Locale.ROOT)) {
                    case "true" -> 1;
                    case "false" -> 0;
                    case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
                    case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
                    default -> Double.NaN;
                };
    }

    @Override
    public double number(int column, String name) {
        String text = text(column);
        double value = Dialect.parse(text);
        if (!Double.isFinite(value)) {
            throw where().error(
                            text.isEmpty()
                                    ? name + " is missing; is the file truncated, or a quotation mark left open?"
                                    : name + " must be a finite number, not " + Words.quote(text));
        }
        return value;
    }

    @Override
    public Location where() {
        return file.at(line);
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        commentedOut.warning(),
                        swallowed.warning(),
                        hashed.warning().filter(any -> firstColumnHasNumbers),
                        shortRows.warning(),
                        shortEnd.warning())
                .flatMap(Optional::stream)
                .toList();
    }

    /** A # is text in a column that is not used, as in "run #3", unless that leaves the row too long. */
    private List<String> split(String text) {
        List<String> row = dialect.split(text, column -> used.get(column) || column >= width - 1)
                .cells();
        return row.size() > width ? dialect.split(text, column -> true).cells() : row;
    }

    private boolean looksLikeData(List<String> row) {
        return row.size() <= width
                && Arrays.stream(coordinates).allMatch(k -> k < row.size() && Dialect.isNumeric(row.get(k)));
    }

    /** Files that were joined repeat their header, and its units. */
    private boolean repeatsPreamble() {
        return coordinates.length > 0
                && !Dialect.isNumeric(text(coordinates[0]))
                && (cells.equals(header) || Preamble.isDecoration(cells));
    }

    private void noteIfData(Lines.Line comment) {
        if (looksLikeData(split(comment.text().replaceFirst("#+ *", "")))) {
            commentedOut.add(file.at(comment.number()));
        }
    }

    private void check(Lines.Line next) {
        if (cells.size() > width) {
            throw where().error("this row has " + cells.size() + " cells, but the table has " + width + " columns"
                    + (dialect == Dialect.COMMA ? "; with decimal commas, separate cells by semicolons" : "")
                    + (holdsYields && (dialect == Dialect.COMMA || dialect == Dialect.SPACES)
                            ? ". A yield such as 1 412 or 1,412, or errors such as +5 -4, may have been cut in two: write 1412, and the errors' mean"
                            : ""));
        }
        String end = cells.get(cells.size() - 1);
        if (!next.ended()) {
            judgeLastRow(next.text(), end);
        }
        longestEnd = Math.max(longestEnd, end.length());
        mostCells = Math.max(mostCells, cells.size());
        fewestCells = Math.min(fewestCells, cells.size());
        rows++;
        noteDoubts(next);
    }

    /** Many editors end no file with a line break, so a row without one is refused only if a part of it is plainly gone. */
    private void judgeLastRow(String text, String end) {
        boolean stopsInCell = rows >= ROWS_TO_JUDGE_A_CUT && text.endsWith(end);
        boolean inQuotes = dialect.split(text, column -> true).open();
        if (inQuotes || (stopsInCell && cells.size() < fewestCells)) {
            throw where().error("the file seems truncated: it stops at " + Words.quote(end)
                    + (inQuotes ? ", inside quotes" : ", with fewer cells than any other row")
                    + ". Copy or write the file again; only if nothing is missing, end the line");
        }
        if (end.length() < longestEnd || cells.size() < mostCells) {
            shortEnd.add(where());
        }
    }

    private void noteDoubts(Lines.Line next) {
        if (next.isComment()) {
            hashed.add(where());
        } else if (!firstColumnHasNumbers && rows < ROWS_TO_JUDGE_A_CUT) {
            firstColumnHasNumbers = Dialect.isNumeric(cells.get(0));
        }
        if (dialect == Dialect.SPACES && cells.size() < width && cells.size() != width - optionalCells) {
            shortRows.add(where());
        }
        if (next.text().indexOf('\n') >= 0) {
            cells.stream()
                    .flatMap(cell -> cell.lines().skip(1))
                    .filter(inner -> looksLikeData(split(inner)))
                    .forEach(inner -> swallowed.add(where()));
        }
    }
}
