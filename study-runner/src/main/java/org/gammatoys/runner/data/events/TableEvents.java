package org.gammatoys.runner.data.events;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.table.Dialect;
import org.gammatoys.runner.table.DoubtfulRows;
import org.gammatoys.runner.table.RowReader;

/** Makes events of the rows of one table. Of a row that fails the cut, nothing else is looked at. */
final class TableEvents {
    private static final double MAX_WEIGHT = 1e12;
    private static final Label PLUS = new Label(Sample.B_PLUS, false);
    private static final Label MINUS = new Label(Sample.B_MINUS, false);

    private final Operands operands;
    private final RowReader table;
    private final Request request;
    private final Layout layout;
    private final Optional<Selection> cut;
    private final Optional<DoubleSupplier> charge;
    private final DoubleSupplier weight;
    private final Optional<DoubleSupplier> mass;
    private final List<Computed> neededForB;
    private final DoubleSupplier[] coordinates;
    private final int labels;
    private final int decays;
    private final int modes;
    private final List<Computed> needed;
    private final List<Computed> neededForTags;
    private boolean labelsMatter;

    private final DoubtfulRows undecided =
            new DoubtfulRows("entries are left out because a value in their cut is not a number; the first is here."
                    + " If that is meant, write the cut as isfinite(NAME) && (CUT).");
    private final DoubtfulRows weighing = new DoubtfulRows(
            "entries have a cut that is neither 0 nor 1, the first here. They pass, and are not weighted by it."
                    + " Give a weight as 'weight', and make the cut a comparison, such as NAME != 0.");
    private final DoubtfulRows renamed = new DoubtfulRows(
            "rows have another mode or decay in the file's own column than the study's data gives them, the first here."
                    + " Those keys label all rows, and select none: remove the key to use the column.");

    TableEvents(Operands operands, Request request, Layout layout) {
        this.operands = operands;
        table = operands.table();
        this.request = request;
        this.layout = layout;
        cut = layout.cut();
        charge = layout.number(Columns.CHARGE);
        weight = layout.number(Columns.WEIGHT).orElse(() -> 1);
        coordinates = Stream.of(Columns.S12, Columns.S13, Columns.TAG12, Columns.TAG13)
                .map(name -> layout.number(name).orElse(this::missingTag))
                .toArray(DoubleSupplier[]::new);
        labels = layout.position(Columns.SAMPLE);
        decays = layout.position(Columns.DECAY);
        modes = layout.position(Columns.MODE);
        mass = layout.number(Columns.MASS);
        neededForB = formulas(Columns.MASS);
        needed = formulas(Columns.CHARGE, Columns.S12, Columns.S13, Columns.WEIGHT);
        neededForTags = formulas(Columns.TAG12, Columns.TAG13);
    }

    private List<Computed> formulas(String... names) {
        return Stream.of(names).flatMap(name -> layout.formula(name).stream()).toList();
    }

    /** Adds the events, and tells {@code taken} the number of each row that gave one, from 0. */
    Source read(Collector events, LongConsumer taken) throws IOException {
        String file = table.start().file();
        Stream.of(Sample.values()).filter(request::wants).forEach(sample -> events.want(file, sample));
        Supplier<Location> where = table::where;
        long read = 0;
        long passing = 0;
        for (; operands.next(); read++) {
            if (passes() && isComplete(needed)) {
                Label label = label();
                if (label.sample() == Sample.DD
                        ? !isComplete(neededForTags)
                        : label.sample().isB() && !isComplete(neededForB)) {
                    continue;
                }
                passing++;
                labelsMatter |=
                        request.label().isPresent() && !request.label().get().equals(label);
                double weighs = weight();
                double[] point = point(label);
                if (request.wants(label.sample())) {
                    taken.accept(read);
                    events.add(
                            channel(label.sample()),
                            label,
                            point,
                            weighs,
                            label.sample().isB() ? mass(weighs) : Double.NaN,
                            where);
                } else {
                    events.leaveOut(file, label.sample());
                }
            }
        }

        return layout.source().with(new CutFlow(read, passing, events.endFile(this::onPlot)));
    }

    /** What the table's own columns made of its events, once it is read. */
    ItemFiles.Reading reading() {
        boolean weighted = layout.number(Columns.WEIGHT).isPresent();
        return new ItemFiles.Reading(table.start().file(), weighted, labels >= 0, labelsMatter, layout.read());
    }

    /** What was doubtful, once the table is read. */
    List<String> warnings() {
        return Stream.of(
                        Stream.of(undecided, weighing, renamed).flatMap(rows -> rows.warning().stream()),
                        layout.warnings(),
                        table.warnings().stream())
                .flatMap(sentences -> sentences)
                .toList();
    }

    private DalitzCut onPlot(Channel channel, Label label, DalitzPlot plot) {
        Location where = request.entry().orElse(table.start());
        return cut.map(own -> own.onPlot(channel, label, plot))
                .orElseGet(() ->
                        new DalitzCut(table.start().file(), where, channel, label, List.of(), List.of(), List.of()));
    }

    private static boolean isComplete(List<Computed> formulas) {
        for (Computed formula : formulas) {
            if (formula.leavesOut()) {
                return false;
            }
        }
        return true;
    }

    private boolean passes() {
        double verdict = cut.isPresent() ? cut.get().verdict() : 1;
        if (Double.isNaN(verdict)) {
            undecided.add(table::where);
            return false;
        }
        if (verdict != 0 && verdict != 1) {
            weighing.add(table::where);
        }
        return verdict != 0;
    }

    /** Where the study or a charge gives the sample, a column of that name may mean something else, but must not contradict. */
    private Label label() {
        Optional<Label> own = labels < 0 ? Optional.empty() : Label.of(table.text(labels));
        Optional<Label> given = request.label();
        if (charge.isPresent()) {
            return agreed(ofCharge(charge.get().getAsDouble()), own, "its charge");
        }
        if (own.isPresent()) {
            return given.isPresent() && given.get().mirrored() && own.get().sample() == Sample.D
                    ? agreed(given.get(), own, "the study's data")
                    : own.get();
        }
        if (given.isPresent() && (labels < 0 || request.entry().isPresent())) {
            return given.get();
        }
        throw labels < 0
                ? table.start().error("there is no column 'sample', with " + Label.NAMES + "; " + request.howToLabel())
                : table.where()
                        .error("the sample must be " + Label.NAMES + ", not " + Words.quote(table.text(labels))
                                + (Dialect.isNumeric(table.text(labels)) ? "; " + request.howToLabel() : ""));
    }

    private Label agreed(Label given, Optional<Label> own, String giver) {
        if (own.isPresent() && !own.get().equals(given)) {
            throw table.where()
                    .error("this row's sample is " + own.get().text() + ", but " + giver + " makes it " + given.text()
                            + "; to use the column 'sample', give neither a charge nor a sample");
        }
        return given;
    }

    private Label ofCharge(double value) {
        if (value == 0) {
            throw table.where()
                    .error("the charge is 0, which is neither B+ nor B-. If 1 is B+ and 0 is B-, give the charge as"
                            + " 2*NAME-1; else leave such entries out with a 'cut' in the study's data");
        }
        return value > 0 ? PLUS : MINUS;
    }

    private double weight() {
        double value = weight.getAsDouble() * table.weight();
        if (Math.abs(value) > MAX_WEIGHT) {
            throw table.where().error("a weight must be within +-1e12, not " + value);
        }
        return value;
    }

    private double mass(double weight) {
        if (mass.isPresent() && weight != 1) {
            throw table.where()
                    .error(
                            "this B event has both a mass and a weight. The mass fit makes the weights, so the background would be subtracted twice. To fit the masses, "
                                    + (request.entry().isPresent() ? "add 'weight: 1'" : "add --columns weight=-")
                                    + "; to keep your own weights, add 'assume: {mass: none}' to the study, and name no mass");
        }
        return mass.isPresent() ? mass.get().getAsDouble() : Double.NaN;
    }

    private double[] point(Label label) {
        double s12 = coordinates[0].getAsDouble();
        double s13 = coordinates[1].getAsDouble();
        if (label.sample() == Sample.DD) {
            return new double[] {s12, s13, coordinates[2].getAsDouble(), coordinates[3].getAsDouble()};
        }
        return label.mirrored() ? new double[] {s13, s12} : new double[] {s12, s13};
    }

    private double missingTag() {
        throw table.where().error("a DD event needs the columns tag12 and tag13, for its second meson");
    }

    private Channel channel(Sample sample) {
        Channel given = request.channel();
        return decays < 0 && modes < 0
                ? given
                : new Channel(name(given.decay(), decays), name(given.mode(), sample.isB() ? modes : -1));
    }

    private String name(String given, int column) {
        String own = column < 0 ? "" : table.text(column);
        if (!given.isEmpty() && !own.isEmpty() && !own.equalsIgnoreCase(given)) {
            renamed.add(table::where);
        }
        return given.isEmpty() ? own : given;
    }
}
