package org.gammatoys.runner.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.runner.cluster.Jobs;
import org.gammatoys.runner.cluster.SbatchOptions;
import org.gammatoys.runner.cluster.Slurm;
import org.gammatoys.runner.cluster.Submission;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "submit",
        description =
                "Run a study as a Slurm job array, then merge it. The same command again submits only what is unfinished.",
        footer = "%nExample: gammatoys submit nature --jobs 20 -- --partition=short --time=30")
final class SubmitCommand extends Action {
    private static final int USUAL_MAX_ARRAY_SIZE = 1001;

    @Mixin
    private StudyArgument argument;

    @Mixin
    private EnsembleOptions ensemble;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            required = true,
            description = "The number of shards, below Slurm's MaxArraySize.")
    private int count;

    @Option(names = "--throttle", paramLabel = "N", description = "Run at most this many shards at once.")
    private @Nullable Integer throttle;

    @Option(names = "--dry-run", description = "Print the scripts and sbatch commands; write and submit nothing.")
    private boolean dryRun;

    @CommandLine.Parameters(index = "1..*", paramLabel = "SBATCH_OPTION", description = "Options for sbatch, after --.")
    private List<String> options = new ArrayList<>();

    @Override
    void run() throws IOException {
        StudyFile file = ensemble.file(argument);
        Study study = file.study().withShard(Shard.WHOLE);
        inRange("--jobs", count, 1, Math.min(study.toys(), Shard.MAX_COUNT));
        SbatchOptions sbatch = SbatchOptions.of(
                options, throttle == null ? 0 : inRange("--throttle", throttle, 1, Shard.MAX_COUNT), System.getenv());
        study.warnings().forEach(this::warn);
        if (dryRun && count >= USUAL_MAX_ARRAY_SIZE) {
            warn("Slurm's MaxArraySize is " + USUAL_MAX_ARRAY_SIZE
                    + " unless your site has raised it, and --jobs must be below it.");
        }
        Runner.check(study);
        Submission submission =
                new Submission(study, new Jobs(ensemble.folder(file, study), study.name(), count, program(), sbatch));
        print(dryRun ? submission.dryRun() : submission.submit(Slurm.installed(), this::warn));
    }

    /** This Java and this jar, which the nodes must see under the same paths. */
    private static List<String> program() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
                .collect(joining(File.pathSeparator));
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                Main.class.getName());
    }
}
