package org.gammatoys.runner.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many toys to run, and where their results go. */
final class EnsembleOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The results folder (default: results/NAME).")
    private @Nullable Path out;

    @Option(names = "--toys", paramLabel = "N", description = "Run this many toys instead of the study's number.")
    private @Nullable String toys;

    StudyFile file(StudyArgument argument) {
        return argument.file().with("toys", toys);
    }

    /** By default, studies with different names get different folders, and so does each shard. */
    Path folder(StudyFile file, Study study) {
        if (out != null) {
            return out;
        }
        String shard = study.shard().equals(Shard.WHOLE)
                ? ""
                : "-shard-" + study.shard().number() + "-of-" + study.shard().count();
        // Version 0.1.0 dropped every letter but ASCII ones, and its folders must be found again.
        Path bare = Path.of("results", Text.fileName(study.name()) + shard);
        if (ResultsFolder.studyIn(bare)
                .filter(stored -> stored.difference(study).isEmpty())
                .isPresent()) {
            return bare;
        }
        String name = Text.latin(file.title());
        Path plain = Path.of("results", name + shard);
        Path marked = Path.of("results", Text.fingerprinted(name, file.title()) + shard);
        boolean taken = ResultsFolder.studyIn(plain)
                .filter(stored -> !stored.name().equals(study.name()))
                .isPresent();
        return taken || Files.exists(marked) ? marked : plain;
    }
}
