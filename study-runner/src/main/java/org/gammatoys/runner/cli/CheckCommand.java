package org.gammatoys.runner.cli;

import java.io.IOException;
import java.util.List;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.checks.ExtractionWarnings;
import org.gammatoys.runner.checks.PhaseCheck;
import org.gammatoys.runner.data.events.DataEntry;
import org.gammatoys.runner.estimate.Preparations;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.FitStudyReader;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Validate a study, and print it with every default filled in.")
final class CheckCommand extends Action {
    @Mixin
    private StudyArgument argument;

    @Override
    void run() throws IOException {
        StudyFile file = argument.file();
        if (file.describesToys()) {
            Study study = file.study();
            study.warnings().forEach(this::warn);
            Runner.check(study);
            StudyFile.Data data = file.data(study.points().get(0).setup());
            lookFor(data.entries());
            print(YamlWriter.write(data.after(study.filled())));
            return;
        }
        FitStudyReader reader = file.forFits();
        FitStudy study = reader.read();
        study.warnings().forEach(this::warn);
        lookFor(study.data());
        if (reader.expected().guessed()) {
            // The default model may not be that of the data, and what is filled in would depend on their first mode.
            study.setup().entries().stream()
                    .flatMap(entry -> entry.decays().stream())
                    .filter(fit -> fit.given().model())
                    .forEach(fit -> PhaseCheck.of(fit).ifPresent(this::warn));
            warn(
                    "the study leaves its modes or decays to the data, so only 'extract --yields', or 'extract' with events, can check their names. Its other keys are sound");
            return;
        }
        Preparations.of(study.setup());
        for (EstimatorEntry entry : study.setup().entries()) {
            ExtractionWarnings.ofSettings(study.setup(), entry)
                    .forEach(sentence -> warn(String.join(", ", entry.names()) + ": " + sentence));
        }
        print(YamlWriter.write(study.filled()));
        warn("the study has no 'toys', so it can serve 'extract' but not 'run'");
    }

    private void lookFor(List<DataEntry> data) {
        data.forEach(entry -> entry.missingFiles().ifPresent(cause -> warn(cause + ". Only 'extract' reads it")));
    }
}
