package org.gammatoys.runner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;

/** The names of the numbers that a B mode other than the study's first adds to an estimate. */
public final class ModeColumns {

    private ModeColumns() {}

    /** All of a study's, in their order in toys.csv. */
    public static List<String> of(Setup setup) {
        List<String> names = new ArrayList<>();
        for (String mode : setup.modes().further()) {
            String suffix = setup.modes().suffix(mode);
            names.addAll(polar(suffix));
            names.addAll(withErrors(suffix, "xXi", "yXi"));
            // Only the first of an estimator's modes has x and y.
            if (setup.entries().stream().anyMatch(entry -> entry.modes().get(0).equals(mode))) {
                names.addAll(withErrors(suffix, "xPlus", "yPlus", "xMinus", "yMinus"));
            }
        }
        return List.copyOf(names);
    }

    /** deltaB and rB, with their intervals. */
    public static List<String> polar(String suffix) {
        return Stream.of(Parameter.DELTA_B, Parameter.R_B)
                .flatMap(kind -> Stream.of("", "Error", "Low", "High").map(end -> kind.key() + suffix + end))
                .toList();
    }

    private static List<String> withErrors(String suffix, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name + suffix, name + suffix + "Error"))
                .toList();
    }
}
