package org.gammatoys.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.root.RootFile;
import org.gammatoys.runner.root.tree.Tree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The example's DK tree, with its Dalitz plot from four-momenta, read from its ROOT file and from the same table as CSV. */
@State(Scope.Thread)
public class InputSteps {

    private static final Path ROOT = Path.of("examples", "data", "ntuples.root");
    private static final Path CSV = Path.of("benchmarks", "target", "events.csv");
    private static final String TREE = "B2DK/DecayTree";

    private final AmplitudeModel model = Models.builtIn();

    private final Columns columns = Columns.parse("charge=B_ID,s12=m2(KS,pim)/1e6,s13=m2(KS,pip)/1e6");

    @Setup
    public void writeCsv() throws IOException {
        List<String> names = Stream.concat(
                        Stream.of("B_ID"),
                        Stream.of("KS", "pim", "pip")
                                .flatMap(particle ->
                                        Stream.of("_PE", "_PX", "_PY", "_PZ").map(part -> particle + part)))
                .toList();
        try (RootFile file = RootFile.open(InputFile.of(ROOT))) {
            Tree tree = file.tree(TREE, "");
            int entries = (int) tree.entries();
            double[][] values = new double[names.size()][entries];
            for (int k = 0; k < values.length; k++) {
                tree.column(names.get(k)).read(values[k], entries);
            }
            Files.writeString(
                    CSV,
                    IntStream.range(0, entries)
                            .mapToObj(k -> Stream.of(values)
                                    .map(column -> Float.toString((float) column[k]))
                                    .collect(joining(",")))
                            .collect(joining("\n", String.join(",", names) + "\n", "\n")));
        }
    }

    @Benchmark
    public EventFiles.Loaded treeFromRoot() {
        return new EventFiles(model, columns).add(ROOT, TREE, null).finish();
    }

    @Benchmark
    public EventFiles.Loaded treeFromCsv() {
        return new EventFiles(model, columns).add(CSV, null, null).finish();
    }
}
