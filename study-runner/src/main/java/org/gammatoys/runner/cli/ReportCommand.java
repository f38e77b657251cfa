package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.results.ResultsFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Redraw the table, summary.json and the report from a results folder.")
final class ReportCommand extends Action {
    @CommandLine.Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path path = Path.of("");

    @Mixin
    private Threads threads;

    @Option(names = "--json", description = Conclusion.JSON)
    private boolean json;

    @Mixin
    private PdfOption pdf;

    @Override
    void run() throws IOException {
        Conclusion conclusion = new Conclusion(this, threads.count(), true, pdf.given(true, ""), json);
        try (ResultsFolder folder = ResultsFolder.existing(path, this::warn)) {
            if (folder.results().all().isEmpty()) {
                throw new InputException(path + ": no toy has finished yet");
            }
            conclusion.draw(folder);
        }
    }
}
