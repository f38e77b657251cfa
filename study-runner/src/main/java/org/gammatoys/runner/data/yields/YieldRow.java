package org.gammatoys.runner.data.yields;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.data.YieldColumns;

/**
 * One row of a table of yields.
 *
 * @param channel its names as typed, each empty if the table has no such column
 * @param error empty for a count
 */
record YieldRow(Channel channel, Label label, int bin, double value, OptionalDouble error, Location where) {
    private static final double LARGEST = 1e12;

    static YieldRow read(YieldNumbers cells, Set<String> columns, Location where) {
        Label label = Label.of(cells.text(Columns.SAMPLE))
                .filter(found -> found.sample().compareTo(Sample.D) <= 0)
                .orElseThrow(() -> where.error(
                        "the sample must be B+, B-, D or Dbar, not " + Words.quote(cells.text(Columns.SAMPLE))));
        for (String name : label.sample() == Sample.D ? List.of(Columns.DECAY) : List.of(Columns.DECAY, Columns.MODE)) {
            if (columns.contains(name)
                    && (cells.text(name).isEmpty() || cells.text(name).chars().anyMatch(Character::isISOControl))) {
                throw where.error("the " + name + " is missing, or is not one line of text; each row must name it");
            }
        }
        double bin = cells.number(YieldColumns.BIN);
        if (bin == 0) {
            throw where.error(
                    "there is no bin 0: the bins run from -N to -1 and from 1 to N, and -i is the mirror of +i");
        }
        if (bin != Math.rint(bin) || Math.abs(bin) > Basis.MAX_BINS) {
            throw where.error("the bin must be a whole number from -" + Basis.MAX_BINS + " to " + Basis.MAX_BINS
                    + ", not " + Words.number(bin));
        }
        double value = cells.number(YieldColumns.YIELD);
        if (Math.abs(value) > LARGEST) {
            throw where.error("a yield must be within +-1e12, not " + Words.number(value));
        }
        OptionalDouble error = cells.error();
        if (error.isEmpty() && value < 0) {
            throw where.error("a count cannot be negative, and this is " + Words.number(value)
                    + "; yields from a mass fit need the column 'error'");
        }

        String mode = label.sample() == Sample.D ? "" : cells.text(Columns.MODE);
        return new YieldRow(new Channel(cells.text(Columns.DECAY), mode), label, (int) bin, value, error, where);
    }

    void requireUsableError() {
        if (error.isPresent() && !(error.getAsDouble() >= 1 / LARGEST && error.getAsDouble() <= LARGEST)) {
            throw where.error("an error must be positive, from 1e-12 to 1e12, not " + Words.number(error.getAsDouble())
                    + (value == 0 ? "; give an empty bin the error that one event would have" : "")
                    + "; only if all the yields are plain counts, leave the errors out");
        }
    }

    boolean hasErrorOfACount() {
        return value == Math.rint(value) && error.equals(OptionalDouble.of(Math.sqrt(value)));
    }

    YieldRow asCount() {
        return new YieldRow(channel, label, bin, value, OptionalDouble.empty(), where);
    }

    /** As in "KSpipi DK B+". */
    String sampleName() {
        return YieldTable.words(channel.decay(), channel.mode(), label.text());
    }
}
