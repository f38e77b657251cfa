package org.gammatoys.runner.extract;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.studyfile.DataOutline;
import org.gammatoys.runner.studyfile.FitStudyReader;
import org.jspecify.annotations.Nullable;

/**
 * Runs a study's estimators on a user's data: it reads them, completes the study with what they say of themselves, and fits.
 *
 * @param check sees the estimators before any fit
 */
public record ExtractionRunner(FitStudyReader reader, Consumer<Setup> check, Toys toys) {
    /** Adds toys around the fits, which it must see unblinded. */
    public interface Toys {
        Extraction around(Extraction open);
    }

    /**
     * Fits the events of these files, or with none, those of the study's data.
     *
     * @param tree that of each ROOT file whose path names none
     * @param labelled files that say which sample each event is in
     * @param bySample files that hold one sample each
     */
    public Extraction events(Columns columns, @Nullable String tree, List<Path> labelled, Map<Sample, Path> bySample) {
        FitStudy draft = reader.read();
        if (!reader.expected().guessed()) {
            check.accept(draft.setup());
        }
        EventFiles files = files(draft.setup(), columns);
        if (draft.setup().entries().stream()
                .flatMap(entry -> entry.decays().stream())
                .anyMatch(fit -> !fit.assumed().mass().isEmpty())) {
            files.withMasses();
        }
        boolean ofStudy = labelled.isEmpty() && bySample.isEmpty();
        if (ofStudy) {
            draft.data().forEach(files::add);
        }
        labelled.forEach(file -> files.add(file, tree, null));
        new TreeMap<>(bySample).forEach((sample, file) -> files.add(file, tree, sample));
        EventFiles.Loaded events = files.finish();
        FitStudy read = reader.read(reader.followsEvents() ? DataOutline.of(events) : DataOutline.NONE);
        FitStudy study = ofStudy ? read : read.withoutData();
        check.accept(study.setup());
        String source = ofStudy
                ? study.data().get(0).where() + ": data: "
                : labelled.isEmpty()
                        ? ""
                        : labelled.stream().map(Path::toString).collect(Collectors.joining(", ", "", ": "));
        return run(study, new EventFits(study, events, source));
    }

    /** Fits a table of yields. Only a report needs the maps of the statistic. */
    public Extraction yields(Columns columns, Path file, boolean withMaps) {
        YieldTable table = YieldTable.read(InputFile.of(file), columns, reader.modes(), reader.decays());
        FitStudy study = reader.read(DataOutline.of(table));
        check.accept(study.setup());
        return run(
                study, new TableFits(study, table, withMaps && study.blinding().isEmpty()));
    }

    private EventFiles files(Setup draft, Columns columns) {
        Map<String, AmplitudeModel> models = new LinkedHashMap<>();
        draft.decays().forEach(decay -> models.put(reader.decays().isEmpty() ? "" : decay.name(), decay.model()));
        return reader.followsEvents()
                ? EventFiles.open(models, columns)
                : new EventFiles(models, reader.modes().isEmpty() ? DataOutline.NONE.modes() : reader.modes(), columns);
    }

    private Extraction run(FitStudy study, DataFits fits) {
        List<List<Extraction.Named>> found = IntStream.range(
                        0, study.setup().entries().size())
                .mapToObj(fits::fit)
                .toList();
        Extraction.Data data = fits.data();
        List<Extraction.Named> analyses = new ArrayList<>();
        for (int k = 0; k < found.size(); k++) {
            for (Extraction.Named named : found.get(k)) {
                List<String> warnings =
                        new ArrayList<>(study.estimatorWarnings().getOrDefault(named.name(), List.of()));
                warnings.addAll(named.warnings());
                warnings.addAll(FittedData.inConstraints(
                        study.setup().entries().get(k), data, study.setup().modes(), named.analysis()));
                named.analysis().estimate().warnings().forEach(warning -> warnings.add(warning.sentence()));
                analyses.add(
                        new Extraction.Named(named.name(), named.analysis(), List.copyOf(warnings), named.fitted()));
            }
        }
        Extraction open = toys.around(new Extraction(study, data, fits.warnings(), List.copyOf(analyses)));
        return study.blinding().map(blinding -> Blinder.of(open, blinding)).orElse(open);
    }
}
