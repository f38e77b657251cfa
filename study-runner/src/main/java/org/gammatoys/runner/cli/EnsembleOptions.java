package org.gammatoys.runner.cli;

import java.nio.file.Path;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many toys to run, and where their results go. */
final class EnsembleOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The results folder (default: results/NAME).")
    private @Nullable Path out;

    @Option(names = "--toys", paramLabel = "N", description = "Run this many toys instead of the study's number.")
    private @Nullable String toys;

    Study study(StudyArgument argument) {
        return argument.file().with("toys", toys).study();
    }

    /** Each shard has a default folder of its own, so that they can run side by side. */
    Path folder(Study study) {
        String shard = study.shard().equals(Shard.WHOLE)
                ? ""
                : "-shard-" + study.shard().number() + "-of-" + study.shard().count();
        return out == null ? Path.of("results", Text.fileName(study.name()) + shard) : out;
    }
}
