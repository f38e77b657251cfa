package org.gammatoys.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.report.Table;

/** Times commands from start to exit, through the launcher, with GNU time. */
final class WholeStudies {
    private static final int REPEATS = 3;

    /** A toy's own time is the difference between two runs, over that of their numbers of toys. */
    private static final int FEW = 500;

    private static final int MANY = 2500;

    private final Path scratch;
    private final String point;

    private record Use(double seconds, double cpuSeconds, double megabytes) {}

    WholeStudies() throws IOException {
        scratch = Files.createTempDirectory(Path.of("benchmarks", "target"), "studies");
        String paper = Files.readString(Path.of("studies", "paper.yaml"));
        point = paper.substring(0, paper.indexOf("estimators:"));
    }

    Table commands() throws IOException {
        Path free = Files.writeString(scratch.resolve("free.yaml"), point + "estimators: [{method: moments}]\n");
        List<List<String>> rows = new ArrayList<>();
        for (String command : List.of(
                "run paper",
                "run " + free + " --no-plots",
                "run " + free + " --no-plots --toys 1",
                "run lhcb --no-plots --toys 150",
                "run lhcb-mass --no-plots --toys 150",
                "forecast lhcb",
                "extract examples/yields/fit.yaml --yields examples/yields/yields.csv --toys 1000")) {
            Use use = median(command, 2);
            rows.add(List.of(
                    command.replace(scratch + "/", ""),
                    Comparison.time(1e9 * use.seconds),
                    Text.fixed(use.megabytes, 0)));
        }
        return new Table(List.of("command, on two threads", "time", "MB"), rows, 1);
    }

    /** The likelihood's toys at the paper's point, with its B events and with ten times as many, beside those of peer.py. */
    Table peer(String python) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (int factor : new int[] {1, 10}) {
            int events = 7000 * factor;
            Path study = Files.writeString(
                    scratch.resolve("likelihood.yaml"),
                    point.replaceFirst("events: .*", "events: {bPlus: " + events + ", bMinus: " + events + "}")
                            + "estimators: [{method: likelihood}]\n");
            Use few = median("run " + study + " --no-plots --toys " + FEW / factor, 1);
            Use many = median("run " + study + " --no-plots --toys " + MANY / factor, 1);
            double ours = (many.cpuSeconds - few.cpuSeconds) * factor / (MANY - FEW);
            double[] theirs = new double[REPEATS];
            double megabytes = 0;
            for (int k = 0; k < REPEATS; k++) {
                megabytes =
                        measure(python + " benchmarks/peer.py ./gammatoys " + FEW / factor + " " + events).megabytes;
                theirs[k] = Double.parseDouble(
                        Files.readString(scratch.resolve("log")).split(" ", -1)[0]);
            }
            double peer = StatUtils.percentile(theirs, 50);
            rows.add(List.of(
                    Integer.toString(2 * events),
                    Comparison.time(1e9 * ours),
                    Comparison.time(1e9 * peer),
                    Text.fixed(peer / ours, 1),
                    Text.fixed(many.megabytes, 0),
                    Text.fixed(megabytes, 0)));
        }
        return new Table(
                List.of("B events in a toy", "our CPU time", "the peer's", "gain", "our MB", "the peer's"), rows, 1);
    }

    private Use median(String arguments, int threads) throws IOException {
        Use[] uses = new Use[REPEATS];
        for (int k = 0; k < REPEATS; k++) {
            uses[k] = measure("./gammatoys " + arguments + " --threads " + threads
                    + (arguments.startsWith("run") ? " --out " + Files.createTempDirectory(scratch, "run") : ""));
        }
        Arrays.sort(uses, Comparator.comparingDouble(Use::seconds));
        return uses[REPEATS / 2];
    }

    private Use measure(String command) throws IOException {
        Path used = scratch.resolve("used");
        ProcessBuilder builder = new ProcessBuilder(("time -f %e,%U,%S,%M -o " + used + " " + command).split(" ", -1))
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("log").toFile());
        // Idle threads of NumPy's library would count against the peer.
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        if (builder.start().onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed; see " + scratch.resolve("log"));
        }
        double[] numbers = Arrays.stream(Files.readString(used).strip().split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Use(numbers[0], numbers[1] + numbers[2], numbers[3] / 1024);
    }
}
