package org.gammatoys.runner.data.events;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.input.Value;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.table.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of one file, on the command line or in the study's data.
 *
 * @param formulas those of the study. The command line's are in {@code columns}, since a column may have such a name
 * @param label the sample that the file is given for
 * @param labels the study's name for the column that has the samples
 * @param entry where the study asks it, if it does
 */
record Request(
        Columns columns,
        Map<String, ColumnFormula> formulas,
        Optional<Label> label,
        Optional<Value> labels,
        Channel channel,
        Optional<Location> entry) {
    /** A file of charm events has no B whose charge could count. */
    static Request of(Columns columns, @Nullable Sample only) {
        return new Request(
                only == null || only.isB() ? columns : columns.without(Columns.CHARGE),
                Map.of(),
                Optional.ofNullable(only).map(sample -> new Label(sample, false)),
                Optional.empty(),
                new Channel("", ""),
                Optional.empty());
    }

    static Request of(DataEntry entry) {
        Optional<Label> label = entry.sample().flatMap(sample -> Label.of(sample.text()));
        Optional<Value> labels = entry.sample().filter(any -> label.isEmpty());
        return new Request(
                Columns.STANDARD, entry.formulas(), label, labels, entry.channel(), Optional.of(entry.where()));
    }

    /** For a study without a mass model, to which a column named mass means nothing. One that was asked for is refused. */
    Request withoutMasses(Location file) {
        if (formulas.containsKey(Columns.MASS)
                || (columns.isChosen(Columns.MASS)
                        && columns.wanted(Columns.MASS).isPresent())) {
            throw entry.orElse(file)
                    .error("mass: the study has no shapes to fit the masses with; give them under 'detector.mass'");
        }
        return new Request(columns.without(Columns.MASS), formulas, label, labels, channel, entry);
    }

    /** The same, for a file whose columns --columns cannot name. */
    Request withStandardColumns() {
        return new Request(Columns.STANDARD, formulas, label, labels, channel, entry);
    }

    /** Whether these cells name what s12 and s13 are made of. */
    boolean isHeader(List<String> cells) {
        return Stream.of(Columns.S12, Columns.S13).allMatch(name -> {
            List<String> inputs = Optional.ofNullable(formulas.get(name))
                    .or(() -> columns.formula(name))
                    .map(ColumnFormula::columns)
                    .orElse(List.of());
            return cells.stream()
                    .anyMatch(cell -> (!formulas.containsKey(name) && columns.isNamed(cell, name))
                            || inputs.stream().anyMatch(input -> Columns.isCalled(cell, input)));
        });
    }

    /** Whether a row of this sample is wanted. */
    boolean wants(Sample sample) {
        return label.isEmpty() || label.get().sample() == sample;
    }

    String howToLocate(RowReader table) {
        return entry.map(where -> "say which is which at " + where + ", with 's12: NAME' and 's13: NAME'"
                        + (table.header().isEmpty() ? ", where NAME is column1, column2 and so on" : ""))
                .orElse(Columns.ADVICE);
    }

    String howToLabel() {
        return entry.map(where -> "at " + where + ", add 'charge: NAME' for B events, or a sample, as in 'sample: D'")
                .orElse("name it with --columns sample=NAME, name the B's charge with --columns charge=NAME,"
                        + " or give one file for each sample with --b-plus, --b-minus and --d");
    }

    String howToWeigh(String column) {
        return entry.isPresent()
                ? "To use it, add 'weight: " + column + "'; to take no weights, add 'weight: 1'."
                : "To use it, add --columns weight=" + column + "; to take no weights, add --columns weight=-.";
    }

    String howToSelect(String name) {
        return "If it tells several apart, give each an item of the study's data, with a 'cut' on it"
                + (entry.isPresent() ? "." : "; if not, add --columns " + name + "=-.");
    }

    String howToNameTree() {
        return entry.map(where -> "name one at " + where + ", with 'tree: NAME'")
                .orElse("name one with --tree NAME, or as FILE.root:NAME");
    }
}
