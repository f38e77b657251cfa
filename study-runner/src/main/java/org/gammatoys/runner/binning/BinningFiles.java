package org.gammatoys.runner.binning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.extractor.internal.basis.BinIntegrals;
import org.gammatoys.extractor.internal.binning.CellGrid;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.io.Csv;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.io.Text;

/** The formats of map.txt and bins.csv. */
public final class BinningFiles {
    public static final String MAP = "map.txt";
    static final String BINS = "bins.csv";

    private static final String HEADING = "# gammatoys binning";

    private BinningFiles() {}

    /** Refuses a folder with files of these names that some other program wrote. */
    public static void requireFree(Path folder) throws IOException {
        for (Map.Entry<String, String> file :
                Map.of(MAP, HEADING, BINS, "bin,F,FMirror,c,s").entrySet()) {
            Path path = folder.resolve(file.getKey());
            if (Files.exists(path)
                    && !(Files.isRegularFile(path)
                            && Files.readString(path, ISO_8859_1).startsWith(file.getValue()))) {
                throw new InputException(
                        path + ": 'binning' did not write this; it is left as it is. Choose another folder with --out");
            }
        }
    }

    public static void write(BinningMap binning, Path folder) throws IOException {
        SafeFiles.write(folder.resolve(MAP), out -> out.write(binning.text()));
        Stream<List<String>> rows = IntStream.range(0, binning.bins().size()).mapToObj(k -> {
            BinIntegrals bin = binning.bins().get(k);
            return DoubleStream.of(k + 1, bin.a(), bin.b(), bin.meanCos(), bin.meanSin())
                    .mapToObj(Csv::cell)
                    .toList();
        });
        SafeFiles.write(
                folder.resolve(BINS),
                out -> Csv.write(Stream.concat(Stream.of(List.of("bin", "F", "FMirror", "c", "s")), rows), out));
    }

    /** Takes a number for each of the grid's cells. */
    static String text(CellGrid grid, int[] numbers) {
        StringBuilder text = new StringBuilder(
                HEADING
                        + ". Each line is the centre of a cell in GeV^2, and its bin. The mirror of a cell in bin i is in bin -i.\n# s12 s13 bin\n");
        int[] cells = grid.cells();
        for (int k = 0; k < cells.length; k++) {
            text.append(Text.tidy(grid.s12(cells[k])))
                    .append(' ')
                    .append(Text.tidy(grid.s13(cells[k])))
                    .append(' ')
                    .append(numbers[k])
                    .append('\n');
        }
        return text.toString();
    }
}
