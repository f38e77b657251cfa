package org.gammatoys.runner.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.ModelIntegrals;
import org.gammatoys.extractor.internal.density.Daughters;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.modelfile.Models;
import org.gammatoys.modelfile.internal.ModelReader;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.maps.PointFiles;
import org.gammatoys.runner.report.ComparisonReport;
import org.gammatoys.runner.report.ModelReport;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.stats.ModelDifference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "model",
        description =
                "Print an amplitude model's fit fractions and CP-even fraction. Or evaluate, export, draw or compare it.")
final class ModelCommand extends Action {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "A model file, or a built-in model: " + Models.BUILT_IN
                    + " (the default), babar-2008 or babar-2008-kskk.")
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
            names = "--compare",
            paramLabel = "OTHER",
            description =
                    "Print how MODEL differs from this model instead. With --out, draw the difference of their phases and the ratio of their densities.")
    private @Nullable Path other;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a report with Dalitz, phase and projection plots.")
    private @Nullable Path folder;

    @Mixin
    private PdfOption pdf;

    private boolean asPdf;

    @Override
    void run() throws IOException {
        asPdf = pdf.given(folder != null, "add --out DIR");
        if (Stream.of(json, export, points != null).filter(given -> given).count() > 1) {
            throw new InputException("give only one of --json, --at and --export, since each takes standard output");
        }
        if (other != null && (export || points != null)) {
            throw new InputException("--at and --export are for one model, so they do not go with --compare");
        }
        if (folder != null) {
            Page.requireFree(folder, other == null ? "model" : ComparisonReport.COMMAND);
        }
        if (other != null) {
            compare(other);
        } else {
            describe();
        }
    }

    private void compare(Path otherName) throws IOException {

        AmplitudeModel first = ModelReader.read(file(name));
        AmplitudeModel second = ModelReader.read(file(otherName));
        try {
            first.plot().requireLike(second.plot());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "models with different masses have different Dalitz plots, and cannot be compared: "
                            + masses(name, first.plot()) + ", and " + masses(otherName, second.plot()));
        }
        ComparisonReport report = new ComparisonReport(
                name.toString(), otherName.toString(), first.plot(), new ModelDifference(first, second));
        print(json ? report.json() : report.text());
        if (folder != null) {
            write(report.page(), folder, Threads.CORES, asPdf);
        } else if (!json) {
            err().println("Add --out DIR to draw the differences.");
        }
    }

    private void describe() throws IOException {

        InputFile file = file(name);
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
            write(report.get().page(), folder, Threads.CORES, asPdf);
        }
    }

    /** As in a study, a file that has the name of a later built-in model keeps its meaning. */
    private InputFile file(Path model) {
        Optional<InputFile> builtIn = ModelReader.builtIn(model.toString());
        if (builtIn.isPresent() && !model.toString().equalsIgnoreCase(Models.BUILT_IN) && Files.isRegularFile(model)) {
            warn(
                    model
                            + ": this file is used, and not the built-in model of that name. Rename the file to tell them apart.");
            return InputFile.of(model);
        }
        return builtIn.orElseGet(() -> InputFile.of(model));
    }

    private static String masses(Path model, DalitzPlot plot) {
        return model + " is of D -> " + Daughters.of(plot).finalState() + " (" + plot.mD() + " -> " + plot.mK()
                + " + 2 x " + plot.mPi() + " GeV)";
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
