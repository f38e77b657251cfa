package org.gammatoys.runner.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.runner.combine.CombinationJson;
import org.gammatoys.runner.combine.CombinationRunner;
import org.gammatoys.runner.combine.Combined;
import org.gammatoys.runner.report.CombinationReport;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.results.JsonFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "combine", description = "Get gamma and its intervals from measurement files: x and y, GLW and ADS.")
final class CombineCommand extends Action {
    private static final int MAX_TOYS = 10_000_000;
    private static final int MAX_GAMMAS = 2000;

    @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE", description = "The measurement files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--toys",
            paramLabel = "N",
            description = "Add the Plugin method, with N toys at each value of gamma.")
    private @Nullable Integer toys;

    @Option(
            names = "--at",
            paramLabel = "GAMMAS",
            description =
                    "The values of gamma to scan, in degrees, as in 30,48,77 or 40:100:2 (default: up to 50 around the best).")
    private @Nullable String at;

    @Option(names = "--seed", paramLabel = "S", description = "The toys' seed (default: 1).")
    private long seed = 1;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write combination.json and a report, with 1 - CL and the contours.")
    private @Nullable Path folder;

    @Mixin
    private Threads threads;

    @Mixin
    private PdfOption pdf;

    private boolean asPdf;

    @Override
    void run() throws IOException {
        asPdf = pdf.given(folder != null, "add --out DIR");
        int count = toys == null ? 0 : inRange("--toys", toys, 1, MAX_TOYS);
        Optional<List<Double>> chosen = Optional.ofNullable(at).map(CombineCommand::gammas);
        if (folder != null) {
            Page.requireFree(folder, "combine");
        }
        CombinationRunner runner =
                new CombinationRunner(files.stream().map(InputFile::of).toList());
        runner.warnings().forEach(this::warn);
        List<Double> gammas = chosen.orElseGet(runner::defaultScan);
        Combined combined;
        try (Progress progress = new Progress(err(), "toys", 0, (long) count * gammas.size(), "Stopped.")) {
            combined = runner.scan(gammas, count, seed, threads.count(), progress::step);
        }
        print(json ? CombinationJson.of(combined) : CombinationReport.text(combined, chosen.isPresent()));
        if (folder != null) {
            JsonFile.COMBINATION.write(folder, CombinationJson.of(combined));
            write(CombinationReport.of(combined, runner.curves(threads.count())), folder, threads.count(), asPdf);
        }
    }

    private static List<Double> gammas(String text) {
        List<Double> gammas = new ArrayList<>();
        for (String item : text.strip().split("\\s*,\\s*|\\s+", -1)) {
            List<BigDecimal> parts =
                    Stream.of(item.split(":", -1)).map(CombineCommand::degrees).toList();
            BigDecimal last = parts.get(parts.size() == 3 ? 1 : 0);
            BigDecimal step = parts.size() == 3 ? parts.get(2) : BigDecimal.ONE;
            if ((parts.size() != 1 && parts.size() != 3) || step.signum() <= 0 || last.compareTo(parts.get(0)) < 0) {
                throw new InputException("--at: " + Words.quote(item) + " is not a rising range FROM:TO:STEP");
            }
            for (BigDecimal gamma = parts.get(0); gamma.compareTo(last) <= 0; gamma = gamma.add(step)) {
                gammas.add(gamma.doubleValue());
                if (gammas.size() > MAX_GAMMAS) {
                    throw new InputException("--at: give at most " + MAX_GAMMAS + " values");
                }
            }
        }
        return gammas.stream().distinct().toList();
    }

    private static BigDecimal degrees(String text) {
        if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)") || Math.abs(Double.parseDouble(text)) > 360) {
            throw new InputException("--at: " + Words.quote(text) + " is not an angle from -360 to 360 degrees");
        }
        return new BigDecimal(text);
    }
}
