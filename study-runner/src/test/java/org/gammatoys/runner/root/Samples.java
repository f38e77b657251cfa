package org.gammatoys.runner.root;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.input.InputFile;

/** The sample files, which root/README.md describes, and ways to read them whole. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/root");

    private Samples() {}

    static RootFile open(Path file) {
        return RootFile.open(InputFile.of(file));
    }

    static RootFile open(String name) {
        return open(FOLDER.resolve(name));
    }

    /** Reads in steps that straddle the baskets. */
    static double[] values(Tree tree, String name) {
        Column column = tree.column(name);
        DoubleStream.Builder values = DoubleStream.builder();
        double[] block = new double[37];
        for (long left = tree.entries(); left > 0; left -= block.length) {
            int count = (int) Math.min(left, block.length);
            column.read(block, count);
            Arrays.stream(block, 0, count).forEach(values);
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
