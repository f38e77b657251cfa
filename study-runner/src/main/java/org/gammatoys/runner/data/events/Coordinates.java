package org.gammatoys.runner.data.events;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.data.Columns;

/**
 * The Dalitz coordinates of one table's rows, as a cut sees them: before those of a Dbar are swapped.
 *
 * @param read the column or the formula of each coordinate that the table gives
 * @param plot that of the current row's decay
 */
record Coordinates(Map<String, Operand> read, Supplier<DalitzPlot> plot) {
    /** Three for each meson. The third follows from the other two. */
    static final List<String> NAMES = List.of(Columns.S12, Columns.S13, "s23", Columns.TAG12, Columns.TAG13, "tag23");

    private static final int PER_MESON = 3;
    private static final double[] PROBES = {0.3, 0.7, 1.9, 3.1, 640, 1750, 4e5, 3e6};

    /** One of the {@link #NAMES}. */
    record Coordinate(Coordinates of, int index) implements Operand {
        @Override
        public double value() {
            return index % PER_MESON < 2
                    ? requireNonNull(of.read.get(NAMES.get(index))).value()
                    : of.plot.get().s23(new Coordinate(of, index - 2).value(), new Coordinate(of, index - 1).value());
        }

        @Override
        public boolean lacks() {
            return index % PER_MESON < 2
                    ? requireNonNull(of.read.get(NAMES.get(index))).lacks()
                    : new Coordinate(of, index - 2).lacks() || new Coordinate(of, index - 1).lacks();
        }

        @Override
        public List<Integer> columns() {
            return of.columns(index / PER_MESON == 1);
        }
    }

    /** The coordinate of this name, if the table gives it. */
    Optional<Operand> find(String name) {
        int index = NAMES.indexOf(name.toLowerCase(Locale.ROOT));
        int first = index - index % PER_MESON;
        return index >= 0 && read.keySet().containsAll(NAMES.subList(first, first + 2))
                ? Optional.of(new Coordinate(this, index))
                : Optional.empty();
    }

    /** Whether this is read, unchanged, as the coordinate of that name. */
    boolean isReadAs(Operand operand, String name) {
        return operand.equals(read.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The columns that one meson's coordinates are made of. */
    List<Integer> columns(boolean tag) {
        return NAMES.subList(tag ? PER_MESON : 0, tag ? 2 * PER_MESON : PER_MESON).stream()
                .filter(read::containsKey)
                .flatMap(name -> requireNonNull(read.get(name)).columns().stream())
                .toList();
    }

    /** The operand as a function of one meson's point, if that is all it depends on. */
    Optional<DoubleBinaryOperator> onPlot(Operand operand, boolean tag, DalitzPlot own) {
        if (operand instanceof Operand.Constant constant) {
            return Optional.of((s12, s13) -> constant.value());
        }
        List<DoubleBinaryOperator> axes = List.of((s12, s13) -> s12, (s12, s13) -> s13, own::s23);
        for (int k = 0; k < PER_MESON; k++) {
            int index = k + (tag ? PER_MESON : 0);
            DoubleBinaryOperator axis = axes.get(k);
            Operand source = read.get(NAMES.get(index));
            if (operand.equals(new Coordinate(this, index)) || operand.equals(source)) {
                return Optional.of(axis);
            }
            if (source instanceof Computed formula && formula.variables().equals(List.of(operand))) {
                return inverse(formula::at).map(back -> (s12, s13) -> back.applyAsDouble(axis.applyAsDouble(s12, s13)));
            }
        }
        return Optional.empty();
    }

    /** Undoes s = c x, a change of unit, or s = c m^2 for a mass m. */
    private static Optional<DoubleUnaryOperator> inverse(DoubleUnaryOperator forward) {
        double c = forward.applyAsDouble(1);
        return Stream.<DoubleUnaryOperator>of(s -> s / c, s -> Math.sqrt(s / c))
                .filter(back -> Arrays.stream(PROBES)
                        .allMatch(x -> Math.abs(back.applyAsDouble(forward.applyAsDouble(x)) / x - 1) < 1e-12))
                .findFirst();
    }
}
