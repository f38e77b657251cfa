package org.gammatoys.runner.eventfile;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;

/**
 * One row of a table of yields.
 *
 * @param channel its names as typed, each empty if the table has no such column
 * @param error empty for a count
 */
record YieldRow(Channel channel, Label label, int bin, double value, OptionalDouble error, Location where) {
    private static final double LARGEST = 1e12;

    static YieldRow read(RowReader table, Map<String, Integer> at) {
        Function<String, String> text =
                name -> Optional.ofNullable(at.get(name)).map(table::text).orElse("");
        ToDoubleFunction<String> number = name -> table.number(requireNonNull(at.get(name)), name);
        Location where = table.where();
        Label label = Label.of(text.apply(Columns.SAMPLE))
                .filter(found -> found.sample().compareTo(Sample.D) <= 0)
                .orElseThrow(() -> where.error(
                        "the sample must be B+, B-, D or Dbar, not " + Words.quote(text.apply(Columns.SAMPLE))));
        for (String name : label.sample() == Sample.D ? List.of(Columns.DECAY) : List.of(Columns.DECAY, Columns.MODE)) {
            if (at.containsKey(name)
                    && (text.apply(name).isEmpty() || text.apply(name).chars().anyMatch(Character::isISOControl))) {
                throw where.error("the " + name + " is missing, or is not one line of text; each row must name it");
            }
        }
        double bin = number.applyAsDouble(YieldColumns.BIN);
        if (bin == 0) {
            throw where.error(
                    "there is no bin 0: the bins run from -N to -1 and from 1 to N, and -i is the mirror of +i");
        }
        if (bin != Math.rint(bin) || Math.abs(bin) > Basis.MAX_BINS) {
            throw where.error("the bin must be a whole number from -" + Basis.MAX_BINS + " to " + Basis.MAX_BINS
                    + ", not " + Words.number(bin));
        }
        double value = number.applyAsDouble(YieldColumns.YIELD);
        if (Math.abs(value) > LARGEST) {
            throw where.error("a yield must be within +-1e12, not " + Words.number(value));
        }
        OptionalDouble error = text.apply(YieldColumns.ERROR).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(number.applyAsDouble(YieldColumns.ERROR));
        if (error.isEmpty() && value < 0) {
            throw where.error("a count cannot be negative, and this is " + Words.number(value)
                    + "; yields from a mass fit need the column 'error'");
        }
        if (error.isPresent() && !(error.getAsDouble() >= 1 / LARGEST && error.getAsDouble() <= LARGEST)) {
            throw where.error("an error must be positive, from 1e-12 to 1e12, not " + Words.number(error.getAsDouble())
                    + "; for plain counts, leave the errors out");
        }
        return new YieldRow(
                new Channel(text.apply(Columns.DECAY), label.sample() == Sample.D ? "" : text.apply(Columns.MODE)),
                label,
                (int) bin,
                value,
                error,
                where);
    }

    /** As in "KSpipi DK B+". */
    String sampleName() {
        return YieldTable.words(channel.decay(), channel.mode(), label.text());
    }
}
