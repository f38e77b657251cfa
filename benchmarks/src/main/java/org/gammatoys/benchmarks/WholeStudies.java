package org.gammatoys.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.report.Table;

/** Times studies from start to exit, through this tree's launcher and through the last release's. */
final class WholeStudies {
    private static final int REPEATS = 3;

    /** A toy's own time is the difference between two runs, over that of their numbers of toys. */
    private static final int FEW = 200;

    private static final int MANY = 1700;

    private final List<String> launchers;
    private final Path scratch;

    WholeStudies(String release) throws IOException {
        launchers = List.of(release, "./gammatoys");
        scratch = Files.createTempDirectory(Path.of("benchmarks", "target"), "studies");
    }

    Table table() throws IOException {
        String paper = Files.readString(Path.of("studies", "paper.yaml"));
        String point = paper.substring(0, paper.indexOf("estimators:"));
        Path free = Files.writeString(scratch.resolve("free.yaml"), point + "estimators: [{method: moments}]\n");
        Path poisson = Files.writeString(
                scratch.resolve("poisson.yaml"),
                point.replace("events: {", "events: {poisson: true, ") + "estimators: [{method: cumulative}]\n");
        // A launcher builds its jar when it is first used.
        for (String launcher : launchers) {
            run(launcher, free + " --toys 1 --no-plots");
        }
        double[] few = times(poisson + " --no-plots --toys " + FEW);
        double[] many = times(poisson + " --no-plots --toys " + MANY);
        return new Table(
                List.of("study, on two threads", "release", "now", "gain"),
                List.of(
                        row("paper", times("paper")),
                        row("optimal free, no plots", times(free + " --no-plots")),
                        row("nature, 300 toys, no plots", times("nature --toys 300 --no-plots")),
                        row(
                                "cumulative with Poisson yields, each toy",
                                MathArrays.scale(1.0 / (MANY - FEW), MathArrays.ebeSubtract(many, few))),
                        row("optimal free, 1 toy, no plots", times(free + " --toys 1 --no-plots"))),
                1);
    }

    private static List<String> row(String name, double[] times) {
        return List.of(name, Comparison.time(times[0]), Comparison.time(times[1]), Text.fixed(times[0] / times[1], 2));
    }

    /** Each launcher's median. They take turns, so that a machine whose speed drifts treats both alike. */
    private double[] times(String arguments) throws IOException {
        double[][] times = new double[launchers.size()][REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            for (int k = 0; k < times.length; k++) {
                times[k][repeat] = run(launchers.get(k), arguments);
            }
        }
        return Arrays.stream(times)
                .mapToDouble(own -> StatUtils.percentile(own, 50))
                .toArray();
    }

    private double run(String launcher, String arguments) throws IOException {
        String command =
                launcher + " run " + arguments + " --threads 2 --out " + Files.createTempDirectory(scratch, "run");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command.split(" ", -1))
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log").toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed; see " + scratch.resolve("log"));
        }
        return (double) (System.nanoTime() - start);
    }
}
