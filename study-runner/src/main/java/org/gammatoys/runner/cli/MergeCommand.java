package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.results.Shards;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "merge", description = "Join the shards of a study, print the table and write the report.")
final class MergeCommand extends Action {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "DIR", description = "The shards' folders, in any order.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the whole study.")
    private Path out = Path.of("");

    @Mixin
    private Threads threads;

    @Option(names = "--no-plots", description = Conclusion.NO_PLOTS)
    private boolean noPlots;

    @Option(names = "--json", description = Conclusion.JSON)
    private boolean json;

    @Mixin
    private PdfOption pdf;

    @Override
    void run() throws IOException {
        Conclusion conclusion =
                new Conclusion(this, threads.count(), !noPlots, pdf.given(!noPlots, "leave out --no-plots"), json);
        Results joined = Shards.join(shards);
        try (ResultsFolder folder = ResultsFolder.open(out, joined.study(), this::warn)) {
            SortedMap<String, Long> stored = folder.results().programs();
            if (!joined.programs().keySet().containsAll(stored.keySet())) {
                warn(out + " already holds toys from gammatoys " + String.join(" and ", stored.keySet())
                        + ". They are kept, in the place of the shards' own.");
            }
            folder.finish(joined.all());
            conclusion.draw(folder);
        }
    }
}
