package org.gammatoys.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.report.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, then whole studies through the launcher, and prints the times. Run it from the source tree. */
public final class Comparison {
    private static final int REPEATS = 3;
    private static final List<List<String>> PAIRS = List.of(
            List.of("A and Abar at a point", "amplitudeFromTables", "amplitudeFromFormulas", "the formulas"),
            List.of("one generated event", "eventUnderEnvelope", "eventUnderFlatHeight", "flat accept-reject"),
            List.of("one event of babar-2008", "eventOfBabar", "eventUnderEnvelope", "the default model"),
            List.of("one event of babar-2008-kskk", "eventOfBabarKsKK", "eventUnderEnvelope", "the default model"),
            List.of("one cumulative fit", "cumulativeSearch", "cumulativeFullScan", "the full scan"),
            List.of("one optimal/free fit", "momentsFit", "likelihoodFit", "the likelihood fit"),
            List.of("one event read from ROOT", "eventFromRoot", "eventFromCsv", "CSV"),
            List.of("one PNG", "ownPng", "imageIoPng", "ImageIO"));

    private Comparison() {}

    public static void main(String[] args) throws IOException, RunnerException {
        new Steps().requireSameMinimum();
        Map<String, Double> nanoseconds = measureSteps();
        List<List<String>> steps = PAIRS.stream()
                .map(pair -> {
                    double ours = requireNonNull(nanoseconds.get(pair.get(1)));
                    double baseline = requireNonNull(nanoseconds.get(pair.get(2)));
                    return List.of(
                            pair.get(0), pair.get(3), time(ours), time(baseline), Text.rounded(baseline / ours, 2));
                })
                .toList();
        System.out.println(
                new Table(List.of("step, on one core", "baseline", "ours", "baseline's", "gain"), steps, 2).text());

        Path scratch = Files.createTempDirectory(Path.of("benchmarks", "target"), "studies");
        String paper = Files.readString(Path.of("studies", "paper.yaml"));
        Path plain = Files.writeString(scratch.resolve("plain.yaml"), paper.replace("bootstrap: 25", "bootstrap: 0"));
        Path free = Files.writeString(
                scratch.resolve("free.yaml"),
                paper.substring(0, paper.indexOf("estimators:")) + "estimators: [{method: moments}]\n");
        List<List<String>> studies = List.of(
                study("paper, no bootstrap, no plots", scratch, plain + " --no-plots"),
                study("paper, no bootstrap", scratch, plain.toString()),
                study("paper", scratch, "paper"),
                study("optimal/free", scratch, free.toString()),
                study("optimal/free, 10000 toys, no plots", scratch, free + " --toys 10000 --no-plots"));
        System.out.print(
                new Table(List.of("study, start to exit", "two threads", "one thread", "gain"), studies, 1).text());
    }

    private static Map<String, Double> measureSteps() throws RunnerException {
        return new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .jvmArgs("-XX:+UseParallelGC", "-Djava.awt.headless=true")
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(2))
                        .shouldFailOnError(true)
                        .output("benchmarks/target/jmh.log")
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result -> result.getPrimaryResult().getLabel(),
                                result -> result.getPrimaryResult().getScore()));
    }

    /** The runs take turns, so that a machine whose speed drifts treats both alike. */
    private static List<String> study(String name, Path scratch, String arguments) throws IOException {
        double[][] times = new double[2][REPEATS];
        for (int k = 0; k < REPEATS; k++) {
            times[0][k] = run(scratch, arguments + " --threads 1");
            times[1][k] = run(scratch, arguments + " --threads 2");
        }
        double one = StatUtils.percentile(times[0], 50);
        double two = StatUtils.percentile(times[1], 50);
        return List.of(name, time(two), time(one), Text.fixed(one / two, 2));
    }

    private static double run(Path scratch, String arguments) throws IOException {
        String command = "./gammatoys run " + arguments + " --out " + Files.createTempDirectory(scratch, "run");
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

    private static String time(double nanoseconds) {
        int power = Math.min(3, (int) Math.log10(nanoseconds) / 3);
        return Text.rounded(nanoseconds / Math.pow(1000, power), 3)
                + List.of(" ns", " us", " ms", " s").get(power);
    }
}
