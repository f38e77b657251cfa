package org.gammatoys.runner.maps;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.maps.PointFiles.Row;

/** A table of s12, s13 and a value, at the centres of a regular grid's cells. */
@SuppressWarnings("ArrayRecordComponent") // It is read, and never compared.
record TextMap(InputFile file, byte[] text) implements MapFile {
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
        List<Row> rows = PointFiles.rows(file, text, true, warnings);
        refuse(rows, bin -> bin == 0 || bin != Math.rint(bin), "a bin's number must be whole, and not 0");
        boolean both = rows.stream()
                        .anyMatch(row -> row.cell().s12() < row.cell().s13())
                && rows.stream().anyMatch(row -> row.cell().s12() > row.cell().s13());
        Stream<Row> mirrors = both ? Stream.empty() : rows.stream().map(TextMap::mirrored);
        return map(Stream.concat(rows.stream(), mirrors).toList(), plot, warnings);
    }

    @Override
    public GridMap efficiency(DalitzPlot plot, Consumer<String> warnings) {
        List<Row> rows = PointFiles.rows(file, text, true, warnings);
        refuse(rows, efficiency -> efficiency < 0, "the efficiency is negative");
        return map(rows, plot, warnings);
    }

    private GridMap map(List<Row> rows, DalitzPlot plot, Consumer<String> warnings) {
        try {
            GridMap map = GridMap.of(plot, rows.stream().map(Row::cell).toList());
            MapRanges.warnIfTooWide(
                    where(), rows.stream().mapToDouble(row -> row.cell().s12()), plot, warnings);
            return map;
        } catch (GridMap.CellException e) {
            throw rows.get(e.index()).where().error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw where().error(String.valueOf(e.getMessage()));
        }
    }

    private static void refuse(List<Row> rows, DoublePredicate isBad, String cause) {
        rows.stream().filter(row -> isBad.test(row.cell().value())).findFirst().ifPresent(row -> {
            throw row.where().error(cause);
        });
    }

    private static Row mirrored(Row row) {
        GridMap.Cell cell = row.cell();
        return new Row(new GridMap.Cell(cell.s13(), cell.s12(), cell.value()), row.where());
    }
}
