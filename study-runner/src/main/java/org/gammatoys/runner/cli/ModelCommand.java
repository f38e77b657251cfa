package org.gammatoys.runner.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.ModelIntegrals;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.modelfile.internal.ModelReader;
import org.gammatoys.runner.eventfile.PointFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.report.ModelReport;
import org.gammatoys.runner.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "model", description = "Print an amplitude model's fit fractions and CP-even fraction.")
final class ModelCommand extends Action {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "A model file (default: the built-in " + Models.BUILT_IN + ").")
    private Path name = Path.of(Models.BUILT_IN);

    @Option(names = "--json", description = "Print JSON instead of a table.")
    private boolean json;

    @Option(
            names = "--at",
            paramLabel = "POINTS",
            description = "Print s12,s13,re,im at the points of this file instead.")
    private @Nullable Path points;

    @Option(names = "--export", description = "Print the model as YAML instead, to edit.")
    private boolean export;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a report with Dalitz, phase and projection plots.")
    private @Nullable Path folder;

    @Override
    void run() throws IOException {
        if (Stream.of(json, export, points != null).filter(given -> given).count() > 1) {
            throw new InputException("give only one of --json, --at and --export, since each takes standard output");
        }
        if (folder != null) {
            Page.requireFree(folder, "model");
        }
        InputFile file = name.toString().equalsIgnoreCase(Models.BUILT_IN) ? ModelReader.builtIn() : InputFile.of(name);
        AmplitudeModel model = ModelReader.read(file);
        Supplier<ModelReport> report = () -> new ModelReport(name.toString(), model, ModelIntegrals.of(model));
        if (export) {
            print(file.text(PointFiles.MAX_BYTES));
        } else if (points != null) {
            print(amplitudes(model, PointFiles.points(InputFile.of(points), this::warn)));
        } else {
            print(json ? report.get().json() : report.get().text());
        }
        if (folder != null) {
            err().println("Report: "
                    + report.get().page().write(folder, Runtime.getRuntime().availableProcessors()));
        }
    }

    private static String amplitudes(AmplitudeModel model, List<PointFiles.Row> rows) {
        StringBuilder text = new StringBuilder("s12,s13,re,im\n");
        for (PointFiles.Row row : rows) {
            double s12 = row.cell().s12();
            double s13 = row.cell().s13();
            if (!model.plot().contains(s12, s13)) {
                throw row.where().error("s12 = " + s12 + ", s13 = " + s13 + " is outside the Dalitz plot");
            }
            Complex value = model.at(s12, s13);
            text.append(DoubleStream.of(s12, s13, value.getReal(), value.getImaginary())
                    .mapToObj(Text::exact)
                    .collect(joining(",", "", "\n")));
        }
        return text.toString();
    }
}
