package org.gammatoys.runner.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.data.events.DataEntry;
import org.gammatoys.runner.run.ExtractionWarnings;
import org.gammatoys.runner.run.JointEstimator;
import org.gammatoys.runner.run.Runner;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyFile;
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
        Optional<StudyFile.Recipe> forYields = file.withoutTable();
        if (forYields.isPresent()) {
            forYields.get().warnings().forEach(this::warn);
            warn(
                    "the study leaves its modes and decays to a table, so it can serve only 'extract --yields', which checks 'modes' and 'search'. Its other keys are sound");
        } else {
            StudyFile.Recipe recipe = file.recipe();
            JointEstimator.of(recipe.setup());
            recipe.warnings().forEach(this::warn);
            for (EstimatorEntry entry : recipe.setup().entries()) {
                ExtractionWarnings.ofSettings(recipe.setup(), entry)
                        .forEach(sentence -> warn(String.join(", ", entry.names()) + ": " + sentence));
            }
            lookFor(recipe.data());
            print(YamlWriter.write(recipe.filled()));
            warn("the study has no 'toys', so it can serve 'extract' but not 'run'");
        }
    }

    private void lookFor(List<DataEntry> data) {
        data.forEach(entry -> entry.missingFiles().ifPresent(cause -> warn(cause + ". Only 'extract' reads it")));
    }
}
