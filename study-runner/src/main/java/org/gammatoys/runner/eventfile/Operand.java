package org.gammatoys.runner.eventfile;

import java.util.List;

/** What a name in a formula stands for, in one table. Two that are equal have the same values. */
interface Operand {
    /** In the current row. */
    double value();

    /** The positions of the columns that it reads. */
    default List<Integer> columns() {
        return List.of();
    }

    record Constant(double value) implements Operand {}

    record Cell(RowReader table, int column) implements Operand {
        @Override
        public double value() {
            return table.value(column);
        }

        @Override
        public List<Integer> columns() {
            return List.of(column);
        }
    }
}
