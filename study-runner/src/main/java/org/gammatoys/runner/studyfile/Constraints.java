package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.runner.measurement.ObservableFiles;

/** Reads an estimator's {@code constraints}: measurement files whose values its fit takes in. */
final class Constraints {
    static final String KEY = "constraints";
    private static final int MAX_FILES = 20;

    private Constraints() {}

    static List<Value> paths(Section entry) {
        return entry.has(KEY) ? entry.value(KEY).items(MAX_FILES) : List.of();
    }

    /**
     * The files' measurements, with each mode spelt as the study spells it.
     *
     * @param files those of {@link #paths}, as they were read
     * @param modes the study's
     * @param fitted the estimator's modes
     */
    static List<Measurement> of(
            Section entry, ObservableFiles files, List<String> modes, List<String> fitted, Consumer<String> warnings) {
        files.warnings().forEach(warnings);
        List<Measurement> measurements = new ArrayList<>();
        for (Value path : paths(entry)) {
            Measurement given = files.measurements().get(measurements.size());
            List<String> names = given.names().stream()
                    .map(name -> inStudy(name, path, modes, fitted))
                    .toList();
            if (Set.copyOf(names).size() < names.size()) {
                throw path.error(path.text() + " gives one mode's xi twice, in two spellings");
            }
            if (!names.stream().allMatch(Observables::isCharm)) {
                requireFirstMode(path, modes, fitted, warnings);
            }
            measurements.add(Measurement.of(given.name(), names, given.values(), given.covariance())
                    .withFingerprint(given.fingerprint()));
        }
        if (!measurements.isEmpty()
                && measurements.stream().flatMap(one -> one.names().stream()).allMatch(Observables::isCharm)) {
            throw entry.error(
                    KEY, "rD and deltaD alone constrain nothing; add the adsPlus and adsMinus that they serve");
        }
        return List.copyOf(measurements);
    }

    private static String inStudy(String name, Value path, List<String> modes, List<String> fitted) {
        String has = path.text() + " has " + name;
        if (Observables.isCharm(name)
                && !List.of(Observables.R_D, Observables.DELTA_D).contains(name)) {
            throw path.error(
                    has
                            + ", a strong phase of a bin. Give those to 'basis: bins' with 'phases: measured' and 'measured: FILE'");
        }
        Optional<String> typed = Observables.modeOf(name);
        if (typed.isEmpty()) {
            return name;
        }
        String mode =
                modes.stream().filter(typed.get()::equalsIgnoreCase).findFirst().orElse(typed.get());
        if (mode.equals(modes.get(0))) {
            throw path.error(
                    has + ", but xi is a ratio to the study's first mode, which is " + mode + " itself; list DK first");
        }
        if (!fitted.contains(mode)) {
            throw path.error(has + ", but "
                    + (modes.contains(mode) ? "this estimator does not fit" : "the study does not have")
                    + " the mode " + Words.quote(mode) + "; add that mode, or take its xi out of the file");
        }
        return name.substring(0, name.indexOf('.') + 1) + mode;
    }

    /** Published x, y, GLW and ADS are those of DK, and here they bind the study's first mode. */
    private static void requireFirstMode(
            Value path, List<String> modes, List<String> fitted, Consumer<String> warnings) {
        String first = modes.get(0);
        String binds = path.text() + " constrains the study's first mode, " + Words.quote(first);
        if (!fitted.contains(first)) {
            throw path.error(binds + ", which this estimator does not fit; add it to 'modes'");
        }
        if (ChannelNames.isDk(first)) {
            return;
        }
        if (first.equalsIgnoreCase(ObservableFiles.PLAIN_XI) || modes.stream().anyMatch(ChannelNames::isDk)) {
            throw path.error(binds + ", but a measurement's x, y, GLW and ADS values are those of DK; list DK first");
        }
        warnings.accept(path.node().where() + ": " + binds
                + ". A measurement's x, y, GLW and ADS values are those of DK; if that is this mode, name it so.");
    }
}
