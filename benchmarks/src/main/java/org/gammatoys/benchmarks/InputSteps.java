package org.gammatoys.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.root.RootFile;
import org.gammatoys.runner.root.tree.Tree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One event read from the example's ROOT file, with its share of opening the file, and from the same table as CSV. */
@State(Scope.Thread)
public class InputSteps {
    private static final int EVENTS = 2000;
    private static final Path ROOT = Path.of("examples", "data", "ntuples.root");
    private static final Path CSV = Path.of("benchmarks", "target", "events.csv");
    private static final String TREE = "Dstar/DecayTree";

    private final AmplitudeModel model = Models.builtIn();

    /** The events are taken for B decays, so that all three columns are read. */
    private final Columns columns = Columns.parse("charge=pis_ID,s12=m2Minus/1e6,s13=m2Plus/1e6");

    @Setup
    public void writeCsv() throws IOException {
        List<String> names = List.of("pis_ID", "m2Minus", "m2Plus");
        double[][] values = new double[names.size()][EVENTS];
        try (RootFile file = RootFile.open(InputFile.of(ROOT))) {
            Tree tree = file.tree(TREE, "");
            if (tree.entries() != EVENTS) {
                throw new IllegalStateException(TREE + " has " + tree.entries() + " entries");
            }
            for (int k = 0; k < values.length; k++) {
                tree.column(names.get(k)).read(values[k], EVENTS);
            }
        }
        Files.writeString(
                CSV,
                IntStream.range(0, EVENTS)
                        .mapToObj(k -> (int) values[0][k] + "," + (float) values[1][k] + "," + (float) values[2][k])
                        .collect(joining("\n", String.join(",", names) + "\n", "\n")));
    }

    @Benchmark
    @OperationsPerInvocation(EVENTS)
    public EventFiles.Loaded eventFromRoot() {
        return new EventFiles(model, columns).add(ROOT, TREE, null).finish();
    }

    @Benchmark
    @OperationsPerInvocation(EVENTS)
    public EventFiles.Loaded eventFromCsv() {
        return new EventFiles(model, columns).add(CSV, null, null).finish();
    }
}
