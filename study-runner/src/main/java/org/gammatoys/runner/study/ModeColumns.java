package org.gammatoys.runner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;

/** The names of the numbers that a B mode other than the study's first adds to an estimate. */
public final class ModeColumns {
    private static final List<String> CARTESIAN = List.of("xPlus", "yPlus", "xMinus", "yMinus");

    private ModeColumns() {}

    /** All of a study's, in their order in toys.csv. */
    public static List<String> of(Setup setup) {
        List<String> names = new ArrayList<>();
        for (String mode : setup.modes().subList(1, setup.modes().size())) {
            names.addAll(polar(mode));
            names.addAll(xi(mode));
            if (setup.entries().stream().anyMatch(entry -> entry.modes().get(0).equals(mode))) {
                names.addAll(cartesian(mode));
            }
        }
        return List.copyOf(names);
    }

    /** deltaB and rB, with their intervals. An empty mode gives the names of the first. */
    public static List<String> polar(String mode) {
        return Stream.of(Parameter.DELTA_B, Parameter.R_B)
                .map(kind -> new ModeParameter(kind, mode))
                .flatMap(one -> Stream.of(one.key(), one.errorKey(), one.lowKey(), one.highKey()))
                .toList();
    }

    /** The parts of the ratio of its z+- to the first mode's. */
    public static List<String> xi(String mode) {
        return withErrors(List.of("xXi", "yXi"), mode);
    }

    /** x+- and y+-, which only the first of an estimator's modes has. An empty mode gives the names of the study's first. */
    public static List<String> cartesian(String mode) {
        return withErrors(CARTESIAN, mode);
    }

    private static List<String> withErrors(List<String> names, String mode) {
        return names.stream()
                .map(name -> mode.isEmpty() ? name : name + "." + mode)
                .flatMap(name -> Stream.of(name, name + "Error"))
                .toList();
    }
}
