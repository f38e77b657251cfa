package org.gammatoys.runner.measurement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Text;

/**
 * Measurement files whose values bear on gamma, checked one by one and against each other.
 *
 * @param measurements with {@code xXi} and {@code yXi} spelt out as those of the mode Dpi, and deltaD within one turn
 */
public record ObservableFiles(List<Measurement> measurements, List<String> warnings) {
    /** The mode that a plain xXi or yXi belongs to. */
    public static final String PLAIN_XI = "Dpi";

    private static final List<String> NAMES = Stream.of(
                    Observables.CARTESIAN,
                    List.of("xXi", "yXi"),
                    Observables.GLW,
                    Observables.ADS,
                    List.of(Observables.R_D, Observables.DELTA_D, "c1", "s1"))
            .flatMap(List::stream)
            .toList();

    /** Beyond what any rB up to 1 gives, with room for a fluctuation. */
    private static final double LARGEST = 2;

    private static final double LARGEST_R_CP = 6;
    private static final double SUSPECT = 0.5;

    /** Between rD of D -> K pi, which is 0.06, and its square. */
    private static final double LEAST_R_D = 0.015;

    private static final double DELTA_D = 190;

    public static ObservableFiles read(List<InputFile> files) {
        List<String> warnings = new ArrayList<>();
        List<MeasurementFile.Located> read = new ArrayList<>();
        for (InputFile file : files) {
            MeasurementFile.Located own = standard(MeasurementFile.located(file, warnings::add), warnings);
            for (int k = 0; k < read.size(); k++) {
                compare(own, read.get(k).measurement(), files.get(k).name(), warnings);
            }
            read.add(own);
        }
        List<Measurement> measurements =
                read.stream().map(MeasurementFile.Located::measurement).toList();
        read.forEach(own -> requireCharmInputs(own, measurements));
        return new ObservableFiles(measurements, List.copyOf(warnings));
    }

    private static MeasurementFile.Located standard(MeasurementFile.Located file, List<String> warnings) {
        Measurement given = file.measurement();
        Map<String, Location> lines = new LinkedHashMap<>();
        double[] values = given.values();
        for (String name : given.names()) {
            Location line = file.line(name);
            String standard = name.matches("[xy]Xi") ? name + "." + PLAIN_XI : name;
            if (!Observables.isKnown(standard)) {
                throw file.error(name, Words.quote(name) + " is not an observable; " + Words.suggest(name, NAMES));
            }
            if (isTooLarge(standard, given.value(name))) {
                throw file.error(
                        name,
                        standard + " is " + Words.number(given.value(name))
                                + ", which is too large. If the values and errors are times 100, or in percent, divide them by 100");
            }
            doubt(standard, given.value(name), given.error(name)).ifPresent(text -> warnings.add(line + ": " + text));
            if (name.equals(Observables.DELTA_D)) {
                values[lines.size()] = DELTA_D + Math.IEEEremainder(given.value(name) - DELTA_D, 360);
            }
            if (lines.put(standard, line) != null) {
                throw file.error(name, standard + " is given twice");
            }
        }
        return new MeasurementFile.Located(
                Measurement.of(given.name(), List.copyOf(lines.keySet()), values, given.covariance())
                        .withFingerprint(given.fingerprint()),
                lines,
                file.uncertainties());
    }

    /** Another mode than Dpi may have any xi. */
    private static boolean isTooLarge(String name, double value) {
        boolean anySize = name.equals(Observables.DELTA_D)
                || Observables.modeOf(name)
                        .filter(mode -> !mode.equals(PLAIN_XI))
                        .isPresent();
        return !anySize && Math.abs(value) > (name.equals("rCP") ? LARGEST_R_CP : LARGEST);
    }

    private static Optional<String> doubt(String name, double value, double error) {
        if (name.equals(Observables.DELTA_D)) {
            return Optional.of(
                            "deltaD is " + Words.number(value)
                                    + ", but that of D -> K pi is near 190 degrees in this convention. Check that it is not 180 degrees off, or in radians: then convert its error too")
                    .filter(text -> Math.abs(Math.IEEEremainder(value - DELTA_D, 360)) > 90);
        }
        if (name.equals(Observables.R_D) && value < LEAST_R_D) {
            return Optional.of(
                    "rD is " + Words.number(value)
                            + ", but that of D -> K pi is near 0.06. Give the ratio of amplitudes, and not of rates: the square root, with the error over twice that root");
        }
        if (Observables.ADS.contains(name) && value > SUSPECT) {
            return Optional.of(
                    name + " is " + Words.number(value)
                            + ", which takes an rB far above 0.1. If it is times 100 or 1000, give the plain number, and scale its error too");
        }
        return Optional.of("the error of " + name + " is " + Text.rounded(error, 3)
                        + ", so it says next to nothing. If the errors are times 100, divide them by 100")
                .filter(text -> Observables.needsGamma(name) && error > SUSPECT);
    }

    private static void compare(
            MeasurementFile.Located file, Measurement other, String otherFile, List<String> warnings) {
        Measurement own = file.measurement();
        List<String> shared =
                own.names().stream().filter(other.names()::contains).toList();
        List<String> equal = shared.stream()
                .filter(name -> own.value(name) == other.value(name))
                .toList();
        List<String> ofB =
                shared.stream().filter(name -> !Observables.isCharm(name)).toList();
        if (equal.size() == own.names().size() || (ofB.size() > 1 && equal.containsAll(ofB))) {
            throw file.error(
                    equal.get(0),
                    String.join(", ", equal) + " are the same as in " + otherFile
                            + ". The same measurement given twice would count double; leave one out");
        }
        String both = file.line(own.names().get(0)) + ": this measurement and that of " + otherFile;
        SharedData.check(own, other, both, "Leave one out").ifPresent(warnings::add);
        if (!equal.isEmpty()) {
            warnings.add(file.line(equal.get(0)) + ": " + otherFile + " has the same " + String.join(", ", equal)
                    + ". If that is one input, it now counts double; keep it in one file");
        } else if (shared.contains("c1")) {
            warnings.add(file.line("c1") + ": these strong phases and those of " + otherFile
                    + " are taken to be of the same bins of the same decay");
        }
    }

    private static void requireCharmInputs(MeasurementFile.Located file, List<Measurement> all) {
        for (String input : List.of(Observables.R_D, Observables.DELTA_D)) {
            for (String name : Observables.ADS) {
                if (file.lines().containsKey(name)
                        && all.stream().noneMatch(other -> other.names().contains(input))) {
                    throw file.error(
                            name,
                            name + " needs " + input
                                    + " of the D decay; add it, with its error, to this file or another");
                }
            }
        }
    }
}
