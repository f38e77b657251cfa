package org.gammatoys.runner.data.events;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.table.RowReader;

/** What a name in a formula stands for, in one table. Two that are equal have the same values. */
interface Operand extends ColumnFormula.Input {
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
        public Optional<BigInteger> whole() {
            return table.whole(column);
        }

        @Override
        public boolean lacks() {
            return table.lacks(column);
        }

        @Override
        public List<Integer> columns() {
            return List.of(column);
        }
    }
}
