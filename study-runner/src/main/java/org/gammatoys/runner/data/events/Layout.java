package org.gammatoys.runner.data.events;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.Label;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.Vocabulary;

/** Where each part of an event comes from in one table: a column, or a formula of columns. */
final class Layout {
    /** What analysts call their weights: sWeight, nSig_sw, w, wgt and so on. */
    private static final Pattern LIKE_A_WEIGHT =
            Pattern.compile("(?i).*(weight|wgt|wght).*|(.*[_. -])?(s?w|wt)([_. -].*)?|.*(sig|bkg)s?w");

    private static final Pattern LIKE_A_SIGNAL_WEIGHT = Pattern.compile("(?i)sig.*sw|sw.*sig");
    private static final int MAX_NAMED = 3;

    private final Operands operands;
    private final RowReader table;
    private final Request request;
    private final Map<String, Computed> computed = new LinkedHashMap<>();
    private final Map<String, Integer> at;
    private final Coordinates coordinates;
    private final Optional<Selection> cut;
    private Columns columns;

    /** Tells the table which columns will be read. The function gives the plot of a decay, by its name as typed. */
    Layout(Operands operands, Request request, Function<String, DalitzPlot> plots) throws IOException {
        this.operands = operands;
        table = operands.table();
        this.request = request;
        columns = request.columns();
        for (String name : Vocabulary.TEXT_COLUMNS) {
            columns = table.hasText() || columns.isChosen(name) ? columns : columns.without(name);
        }
        request.labels().ifPresent(this::takeLabels);
        for (String name : DataEntry.FORMULAS) {
            if (name.equals(Columns.CUT)) {
                continue;
            }
            Optional.ofNullable(request.formulas().get(name))
                    .or(() -> request.columns()
                            .formula(name)
                            .filter(any -> !request.columns().isIn(table, name)))
                    .or(() -> outsideHeader(name))
                    .ifPresent(formula -> take(name, formula));
        }
        boolean tagged =
                request.label().filter(label -> label.sample() == Sample.DD).isPresent();
        List<String> unnamed = tagged
                ? List.of(Columns.S12, Columns.S13, Columns.TAG12, Columns.TAG13)
                : List.of(Columns.S12, Columns.S13);
        at = columns.locate(table, unnamed, computed.keySet(), request.howToLocate(table));
        Map<String, Operand> read = new HashMap<>(computed);
        at.forEach((name, column) -> read.put(name, new Operand.Cell(table, column)));
        coordinates = new Coordinates(read, () -> plots.apply(decay()));
        cut = Optional.ofNullable(request.formulas().get(Columns.CUT))
                .map(formula -> new Selection(operands, formula, coordinates));
        Map<String, Integer> used = new TreeMap<>(at);
        inputs().forEach(column ->
                used.put(Words.quote(operands.name(column)) + " (column " + (column + 1) + ")", column));
        // A text table knows its rows by the columns of s12 and s13.
        computed.forEach(
                (name, formula) -> formula.columns().stream().findFirst().ifPresent(column -> used.put(name, column)));
        table.use(used);
    }

    /** An alias, or a friend's column by its full name, that --columns or the standard name points to. */
    private Optional<ColumnFormula> outsideHeader(String name) {
        Value asker = new Value(new Node.Scalar(table.start(), name, true), name);
        return columns.wanted(name)
                .filter(own -> !table.hasText()
                        && !own.contains("`")
                        && !columns.isIn(table, name)
                        && operands.find(asker, own).isPresent())
                .map(own -> Operands.formula(asker, "`" + own + "`"));
    }

    private String decay() {
        String given = request.channel().decay();
        return given.isEmpty() && at.containsKey(Columns.DECAY) ? table.text(position(Columns.DECAY)) : given;
    }

    /** The columns that the formulas and the cut read. */
    private List<Integer> inputs() {
        return Stream.concat(computed.values().stream().map(Computed::columns), cut.map(Selection::columns).stream())
                .flatMap(List::stream)
                .toList();
    }

    /** The column's position, or -1 if the table has none. */
    int position(String name) {
        return at.getOrDefault(name, -1);
    }

    /** The columns that s12 and s13 are made of. */
    Set<String> coordinates() {
        return coordinates.columns(false).stream().map(operands::name).collect(toSet());
    }

    Optional<Selection> cut() {
        return cut;
    }

    /** The finite number of this name in the table's current row, if the table has one. */
    Optional<DoubleSupplier> number(String name) {
        Computed formula = computed.get(name);
        int column = position(name);
        if (formula != null) {
            return Optional.of(() -> formula.number(name));
        }
        return column < 0 ? Optional.empty() : Optional.of(() -> table.number(column, name));
    }

    /** The formula of this name, if it is not a plain column. */
    Optional<Computed> formula(String name) {
        return Optional.ofNullable(computed.get(name));
    }

    /** The file's own names of all that is read. */
    List<String> read() {
        return Stream.concat(at.values().stream(), inputs().stream())
                .distinct()
                .sorted()
                .map(operands::name)
                .toList();
    }

    /** What is doubtful in the choice of columns, and in the formulas' values so far. */
    Stream<String> warnings() {
        return Stream.of(
                        cut.stream().flatMap(Selection::warnings),
                        computed.values().stream().flatMap(Computed::warnings),
                        unusedWeights().stream(),
                        doubledWeight().stream(),
                        unusedChannels().stream())
                .flatMap(sentences -> sentences);
    }

    /** A constant weight may be meant to stand for the tree's own. */
    private Optional<String> doubledWeight() {
        return formula(Columns.WEIGHT)
                .filter(own -> table.weight() != 1 && own.variables().isEmpty())
                .map(own -> own.formula().source().node().where() + ": the weight "
                        + Words.quote(own.formula().text()) + " is multiplied by "
                        + Words.number(table.weight()) + ", which is stored with "
                        + table.start().file()
                        + ". If they are meant as one and the same factor, give no weight.");
    }

    Source source() {
        Map<String, String> formulas = new HashMap<>();
        computed.forEach((name, own) -> formulas.put(name, own.formula().text()));
        Optional.ofNullable(request.formulas().get(Columns.CUT))
                .ifPresent(own -> formulas.put(Columns.CUT, own.text()));
        Source source = source(formulas, inputs());
        return table.weight() == 1 ? source : source.weighted(table.weight());
    }

    private Source source(Map<String, String> formulas, List<Integer> inputs) {
        return Source.of(
                table, at, formulas, inputs.stream().map(operands::array).toList());
    }

    /** A warning if the table has a column that looks like a weight and is not used, unless the user chose that. */
    private Optional<String> unusedWeights() {
        // One that only the cut reads weighs nothing either.
        List<String> unused = source(Map.of(), coordinates.columns(false)).unused();
        List<String> likely = Stream.concat(
                        unused.stream(), table.aliases().keySet().stream().sorted())
                .filter(LIKE_A_WEIGHT.asMatchPredicate())
                .filter(column -> !countsAnArray(column))
                .sorted(Comparator.comparing(LIKE_A_SIGNAL_WEIGHT.asPredicate().negate()::test))
                .toList();
        if (likely.isEmpty() || columns.isChosen(Columns.WEIGHT)) {
            return Optional.empty();
        }
        return Optional.of(request.entry().orElse(table.start()) + ": the column "
                + likely.stream().limit(MAX_NAMED).map(Words::quote).collect(joining(", and "))
                + (likely.size() > MAX_NAMED ? ", like " + (likely.size() - MAX_NAMED) + " more," : "")
                + " looks like a weight, but is not used. " + request.howToWeigh(asFormula(likely.get(0))));
    }

    /** As nweights does for the array weights. */
    private boolean countsAnArray(String column) {
        int array = table.header().indexOf(column.replaceFirst("^[nN]_?|_(n|size)$", ""));
        return array >= 0 && !table.header().get(array).equals(column) && table.isArray(array);
    }

    /** How the user names this column, or an element of this array. */
    private String asFormula(String column) {
        int position = table.header().indexOf(column);
        return (column.matches("[\\p{L}_][\\p{L}\\w.]*") || request.entry().isEmpty() ? column : "\"`" + column + "`\"")
                + (position >= 0 && table.isArray(position) ? "[INDEX]" : "");
    }

    /** A tree holds no names, so a column 'mode' or 'decay' is not followed. That needs a warning, unless the user has dealt with it. */
    List<String> unusedChannels() {
        List<String> unused = table.hasText() ? List.of() : source().unused();
        Channel given = request.channel();
        return Stream.of(Columns.MODE, Columns.DECAY)
                .filter(name -> (name.equals(Columns.MODE) ? given.mode() : given.decay()).isEmpty())
                .filter(name -> !request.columns().isChosen(name))
                .flatMap(name -> unused.stream()
                        .filter(column -> Columns.STANDARD.isNamed(column, name))
                        .map(column -> request.entry().orElse(table.start()) + ": the column " + Words.quote(column)
                                + " is not used, so all entries count as one " + name + ". "
                                + request.howToSelect(name)))
                .toList();
    }

    private void takeLabels(Value name) {
        int column = operands.column(name, name.text())
                .orElseThrow(() -> name.error(
                        "must be " + Label.NAMES + ", or a column of those, but " + operands.absence(name.text())));
        columns = columns.with(Columns.SAMPLE, column);
    }

    private void take(String name, ColumnFormula formula) {
        Computed own = new Computed(operands, formula.expand(operands::alias));
        if (own.formula().isName()
                && own.operands().get(0) instanceof Operand.Cell cell
                && operands.isInHeader(cell.column())) {
            columns = columns.with(name, cell.column());
            return;
        }
        if (own.columns().isEmpty() && !List.of(Columns.WEIGHT, Columns.CHARGE).contains(name)) {
            throw formula.source().error(Words.quote(formula.text()) + " uses none of the file's columns");
        }
        columns = columns.without(name);
        if (!(name.equals(Columns.WEIGHT) && formula.text().equals("1"))) {
            computed.put(name, own);
        }
    }
}
