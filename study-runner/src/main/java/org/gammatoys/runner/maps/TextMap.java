package org.gammatoys.runner.maps;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;

/** A table of s12, s13 and a value, at the centres of a regular grid's cells. */
final class TextMap implements MapFile {
    private final InputFile file;
    private final byte[] text;

    TextMap(InputFile file, byte[] text) {
        this.file = file;
        this.text = text;
    }

    @Override
    public Location where() {
        return file.at(0);
    }

    @Override
    public byte[] copy() {
        return text.clone();
    }

    @Override
    public GridMap binning(DalitzPlot plot, Consumer<String> warnings) {
        List<PointFiles.Row> rows = PointFiles.rows(file, text, true, warnings);
        refuse(rows, bin -> bin == 0 || bin != Math.rint(bin), "a bin's number must be whole, and not 0");
        boolean both = rows.stream()
                        .anyMatch(row -> row.cell().s12() < row.cell().s13())
                && rows.stream().anyMatch(row -> row.cell().s12() > row.cell().s13());
        return map(
                both
                        ? rows
                        : Stream.concat(rows.stream(), rows.stream().map(TextMap::mirrored))
                                .toList(),
                plot,
                warnings);
    }

    @Override
    public GridMap efficiency(DalitzPlot plot, Consumer<String> warnings) {
        List<PointFiles.Row> rows = PointFiles.rows(file, text, true, warnings);
        refuse(rows, efficiency -> efficiency < 0, "the efficiency is negative");
        return map(rows, plot, warnings);
    }

    private GridMap map(List<PointFiles.Row> rows, DalitzPlot plot, Consumer<String> warnings) {
        try {
            GridMap map =
                    GridMap.of(plot, rows.stream().map(PointFiles.Row::cell).toList());
            MapRanges.tooWide(rows.stream().mapToDouble(row -> row.cell().s12()), plot)
                    .ifPresent(sentence -> warnings.accept(where() + ": " + sentence));
            return map;
        } catch (GridMap.CellException e) {
            throw rows.get(e.index()).where().error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw where().error(String.valueOf(e.getMessage()));
        }
    }

    private static void refuse(List<PointFiles.Row> rows, DoublePredicate isBad, String cause) {
        rows.stream().filter(row -> isBad.test(row.cell().value())).findFirst().ifPresent(row -> {
            throw row.where().error(cause);
        });
    }

    private static PointFiles.Row mirrored(PointFiles.Row row) {
        GridMap.Cell cell = row.cell();
        return new PointFiles.Row(new GridMap.Cell(cell.s13(), cell.s12(), cell.value()), row.where());
    }
}
