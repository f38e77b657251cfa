package org.gammatoys.runner.eventfile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.Daughters;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;

/** Reads text tables of points that are not events: maps of bins or efficiency, and places to evaluate a model at. */
public final class PointFiles {
    public static final int MAX_BYTES = 100 << 20;

    private static final String VALUE = "value";
    private static final List<String> VALUE_NAMES = List.of(VALUE, "efficiency", "bin");

    /** A map with a generous margin is narrower than this many plots; one of KS pi pi is nearly three of KS K K. */
    private static final double WIDEST_MAP = 2;

    /** One row. Its value is 0 in a file of bare points. */
    public record Row(GridMap.Cell cell, Location where) {}

    private PointFiles() {}

    public static List<Row> points(InputFile file, Consumer<String> warnings) {
        return read(file, false, warnings);
    }

    /** A table of s12, s13 and a value, at the centres of a grid's cells. */
    public static GridMap map(
            InputFile file, DalitzPlot plot, UnaryOperator<List<Row>> completion, Consumer<String> warnings) {
        List<Row> rows = completion.apply(read(file, true, warnings));
        try {
            GridMap map = GridMap.of(plot, rows.stream().map(Row::cell).toList());
            tooWide(rows, plot).ifPresent(sentence -> warnings.accept(file.name() + ": " + sentence));
            return map;
        } catch (GridMap.CellException e) {
            throw rows.get(e.index()).where.error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw file.at(0).error(String.valueOf(e.getMessage()));
        }
    }

    /** The map of a larger plot covers a smaller one, so nothing else would show that it is the wrong map. */
    private static Optional<String> tooWide(List<Row> rows, DalitzPlot plot) {
        DoubleSummaryStatistics listed =
                rows.stream().mapToDouble(row -> row.cell.s12()).summaryStatistics();
        Interval range = plot.range(Pair.S12);
        return listed.getMax() - listed.getMin() > WIDEST_MAP * range.width()
                ? Optional.of("this map runs from s12 = " + Text.fixed(listed.getMin(), 2) + " to "
                        + Text.fixed(listed.getMax(), 2) + " GeV^2, and the Dalitz plot of D -> "
                        + Daughters.of(plot).finalState() + " only from " + Text.fixed(range.low(), 2) + " to "
                        + Text.fixed(range.high(), 2) + ". Was it made for another decay?")
                : Optional.empty();
    }

    private static List<Row> read(InputFile file, boolean withValues, Consumer<String> warnings) {
        try (InputStream in = file.open(MAX_BYTES)) {
            RowReader table = new TextTable(file, InputFile.decode(in), Columns.STANDARD::isHeader);
            List<String> names =
                    withValues ? List.of(Columns.S12, Columns.S13, VALUE) : List.of(Columns.S12, Columns.S13);
            if (table.header().isEmpty()
                    ? Dialect.countNumbers(table.firstRow()) != names.size()
                    : !Columns.STANDARD.isHeader(table.header())) {
                throw table.start()
                        .error("the columns must be " + String.join(", ", names)
                                + ", under those names or with no header");
            }
            Map<String, Integer> at = Columns.STANDARD.locate(table, names);
            int s12 = requireNonNull(at.get(Columns.S12));
            int s13 = requireNonNull(at.get(Columns.S13));
            int value = withValues ? at.computeIfAbsent(VALUE, key -> valueColumn(table, s12, s13)) : -1;
            table.use(at);
            List<Row> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(new Row(
                        new GridMap.Cell(
                                table.number(s12, Columns.S12),
                                table.number(s13, Columns.S13),
                                withValues ? table.number(value, VALUE) : 0),
                        table.where()));
            }
            table.warnings().forEach(warnings);
            return rows;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static int valueColumn(RowReader table, int s12, int s13) {
        List<String> header = table.header();
        return IntStream.range(0, header.size())
                .filter(k -> header.size() == 3
                        ? k != s12 && k != s13
                        : VALUE_NAMES.contains(header.get(k).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> table.start().error("there is no column 'value'"));
    }
}
