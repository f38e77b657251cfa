package org.gammatoys.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.report.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, then whole studies through the launcher, and prints the times. Run it from the source tree. */
public final class Comparison {

    private static final List<List<String>> PAIRS = List.of(
            List.of("A and Abar at a point", "amplitudeFromTables", "amplitudeFromFormulas", "the formulas"),
            List.of("one generated event", "eventUnderEnvelope", "eventUnderFlatHeight", "flat accept-reject"),
            List.of("one event of babar-2008", "eventOfBabar", "eventUnderEnvelope", "the default model"),
            List.of("one event of babar-2008-kskk", "eventOfBabarKsKK", "eventUnderEnvelope", "the default model"),
            List.of("one cumulative fit", "cumulativeSearch", "cumulativeFullScan", "the full scan"),
            List.of("one optimal free fit", "momentsFit", "likelihoodFit", "the likelihood fit"),
            List.of("the example's DK tree, read", "treeFromRoot", "treeFromCsv", "CSV"),
            List.of("one PNG", "ownPng", "imageIoPng", "ImageIO"),
            List.of("one SVG", "ownSvg", "librarySvg", "VectorGraphics2D"));

    private Comparison() {}

    /** Takes a Python that has NumPy and iminuit, and then any of "steps", "studies" and "peer" to measure only those. */
    public static void main(String[] args) throws IOException, RunnerException {
        List<String> only = List.of(args).subList(1, args.length);
        if (only.isEmpty() || only.contains("steps")) {
            System.out.println(steps().text());
        }
        if (only.isEmpty() || only.contains("studies")) {
            System.out.println(new WholeStudies().commands().text());
        }
        if (only.isEmpty() || only.contains("peer")) {
            System.out.println(new WholeStudies().peer(args[0]).text());
        }
    }

    private static Table steps() throws RunnerException {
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
        return new Table(List.of("step, on one core", "baseline", "ours", "baseline's", "gain"), steps, 2);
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

    static String time(double nanoseconds) {
        int power = Math.min(3, (int) Math.log10(nanoseconds) / 3);
        return Text.rounded(nanoseconds / Math.pow(1000, power), 3)
                + List.of(" ns", " us", " ms", " s").get(power);
    }
}
