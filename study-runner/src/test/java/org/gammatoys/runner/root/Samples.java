package org.gammatoys.runner.root;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.root.histogram.Histogram2D;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.Tree;

/** The sample files, which root/README.md describes, and ways to read them whole. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/root");

    /** Stands for an element that an entry lacks. */
    static final double LACKS = -999;

    private Samples() {}

    static RootFile open(Path file) {
        return RootFile.open(InputFile.of(file));
    }

    static RootFile open(String name) {
        return open(FOLDER.resolve(name));
    }

    /** Reads a column, or an element such as x[1][2], in steps that straddle the baskets. */
    static double[] values(Tree tree, String element) {
        String[] parts = element.split("]?\\[|]", 0);
        Column column = tree.column(
                parts[0], Arrays.stream(parts).skip(1).map(Integer::valueOf).toList());
        DoubleStream.Builder values = DoubleStream.builder();
        double[] block = new double[37];
        for (long left = tree.entries(); left > 0; left -= block.length) {
            int count = (int) Math.min(left, block.length);
            column.read(block, count);
            for (int k = 0; k < count; k++) {
                values.add(column.lacks(k) ? LACKS : block[k]);
            }
        }
        return values.build().toArray();
    }

    static double[] cells(Histogram2D histogram) {
        int columns = histogram.xEdges().length - 1;
        return IntStream.range(0, columns * (histogram.yEdges().length - 1))
                .mapToDouble(k -> histogram.cell(k % columns, k / columns))
                .toArray();
    }
}
