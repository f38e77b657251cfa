package org.gammatoys.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gammatoys.runner.studyfile.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The study that a command is about. */
final class StudyArgument {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "STUDY",
            description = "A study file, or the name of a shipped study.")
    private Path study = Path.of("");

    @Option(names = "--seed", paramLabel = "S", description = "Use this seed instead of the study's.")
    private @Nullable String seed;

    @Option(
            names = "--extension",
            paramLabel = "FILE",
            description = "A .java source or a jar that adds methods or bases. It may be repeated.")
    private List<Path> extensions = new ArrayList<>();

    StudyFile file() {
        return StudyFile.find(study.toString()).with("seed", seed).withExtensions(extensions);
    }
}
