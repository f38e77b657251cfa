package org.gammatoys.runner.data.events;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.table.RowReader;

/** What the names in formulas stand for in one table: columns, arrays' elements, aliases, squared masses and the entry's number. */
final class Operands {
    private static final Pattern ELEMENT = Pattern.compile("(?s)(.*?)((\\[\\d{1,9}])*)");
    private static final Pattern MASS = Pattern.compile("m2\\((.+)\\)");

    /** How the columns of E, px, py and pz end, in any letter case. */
    private static final List<List<String>> COMPONENTS =
            List.of(List.of("PE", "E", "energy"), List.of("PX"), List.of("PY"), List.of("PZ"));

    private final RowReader table;
    private final Map<String, Operand> known = new HashMap<>();

    /** The elements, and whatever else has a position beyond the header. */
    private final Map<Integer, String> placed = new HashMap<>();

    private long row = -1;

    /** As in a TChain, Entry$ runs on through an item's files. In this one it starts at {@code firstEntry}. */
    Operands(RowReader table, long firstEntry) {
        this.table = table;
        known.put("Entry$", () -> (double) (firstEntry + row));
        known.put("LocalEntry$", () -> (double) row);
    }

    RowReader table() {
        return table;
    }

    /** Moves the table to its next row, if there is one. */
    boolean next() throws IOException {
        row++;
        return table.next();
    }

    Optional<Operand> find(Value asker, String name) {
        Optional<Operand> found = Optional.ofNullable(known.get(name))
                .or(() -> alias(name)
                        .map(any -> new Computed(
                                this, formula(asker, "`" + name + "`").expand(this::alias))))
                .or(() -> column(asker, name).stream().mapToObj(this::cell).findFirst())
                .or(() -> element(asker, name))
                .or(() -> mass(asker, name));
        found.ifPresent(operand -> known.put(name, operand));
        return found;
    }

    /** The formula of an alias. As in ROOT, a column of the same name comes first. */
    Optional<String> alias(String name) {
        Matcher parts = parts(name);
        String text = table.aliases().get(parts.group(1));
        if (text == null || table.header().contains(parts.group(1))) {
            return Optional.empty();
        }
        return parts.group(2).isEmpty() || text.strip().matches("[\\w.]+")
                ? Optional.of(text.strip() + parts.group(2))
                : Optional.empty();
    }

    /** The column of exactly this name, or else the only one that differs in letter case or by a unit in brackets. */
    OptionalInt column(Value asker, String name) {
        List<String> names = names();
        boolean exact = names.contains(name);
        int[] found = IntStream.range(0, names.size())
                .filter(k -> exact ? names.get(k).equals(name) : Columns.isCalled(names.get(k), name))
                .toArray();
        if (found.length > 1) {
            throw asker.error("in " + table.start() + ", " + Words.quote(name) + " could be the column "
                    + Words.quote(names.get(found[0])) + " or " + Words.quote(names.get(found[1])));
        }
        return Arrays.stream(found).findFirst();
    }

    /** Words for a name that is not found. */
    String absence(String name) {
        String stem = parts(name).group(1);
        List<String> all = new ArrayList<>(names());
        all.addAll(new TreeSet<>(table.aliases().keySet()));
        String advice = names().contains(stem)
                ? Words.quote(stem) + " is not an array"
                : (table.header().isEmpty() ? "it has no header, so " : "") + Words.nearest(name, all);
        return table.start().file() + " has no column " + Words.quote(name) + "; " + advice;
    }

    /** The name of whatever is at this position. */
    String name(int column) {
        return isInHeader(column) ? names().get(column) : requireNonNull(placed.get(column));
    }

    boolean isInHeader(int column) {
        return !placed.containsKey(column);
    }

    /** The position of an element's array; or else the same position. */
    int array(int column) {
        return isInHeader(column) ? column : names().indexOf(parts(name(column)).group(1));
    }

    static ColumnFormula formula(Value asker, String text) {
        return ColumnFormula.parse(new Value(new Node.Scalar(asker.node().where(), text, true), asker.path()));
    }

    private List<String> names() {
        return table.header().isEmpty()
                ? IntStream.rangeClosed(1, table.firstRow().size())
                        .mapToObj(k -> "column" + k)
                        .toList()
                : table.header();
    }

    private Operand cell(int column) {
        return new Operand.Cell(table, column);
    }

    private Optional<Operand> element(Value asker, String name) {
        Matcher parts = parts(name);
        String array = column(asker, parts.group(1)).stream()
                .mapToObj(names()::get)
                .findFirst()
                .orElse(parts.group(1));
        List<Integer> indices = Pattern.compile("\\d+")
                .matcher(parts.group(2))
                .results()
                .map(index -> Integer.valueOf(index.group()))
                .toList();
        String standard = array + parts.group(2);
        if (!known.containsKey(standard)) {
            table.place(array, indices).ifPresent(column -> {
                placed.put(column, standard);
                known.put(standard, cell(column));
            });
        }
        return Optional.ofNullable(known.get(standard));
    }

    /** m^2 = (sum of E)^2 - |sum of p|^2, in the square of the columns' own unit. */
    private Optional<Operand> mass(Value asker, String name) {
        Matcher call = MASS.matcher(name);
        if (!call.matches()) {
            return Optional.empty();
        }
        List<String> particles = Stream.of(call.group(1).split(", ")).sorted().toList();
        if (Set.copyOf(particles).size() < particles.size()) {
            throw asker.error(name + " has one particle twice");
        }
        String text = COMPONENTS.stream()
                .map(endings -> particles.stream()
                        .map(particle -> "`" + component(asker, particle, endings) + "`")
                        .collect(joining(" + ", "(", ")^2")))
                .collect(joining(" - "));
        if (!known.containsKey(text)) {
            known.put(text, new Computed(this, formula(asker, text)));
        }
        return Optional.ofNullable(known.get(text));
    }

    private String component(Value asker, String particle, List<String> endings) {
        Matcher parts = parts(particle);
        String stem = parts.group(1);
        String name = Stream.of("_", ".", "")
                .flatMap(mark -> endings.stream().map(ending -> stem + mark + ending + parts.group(2)))
                .filter(candidate -> find(asker, candidate).isPresent())
                .findFirst()
                .orElseThrow(() -> asker.error("m2 needs the four-momentum of " + Words.quote(stem) + ", as in " + stem
                        + "_PE or " + stem + "_E, and " + stem + "_PX to " + stem + "_PZ, but "
                        + absence(stem + "_" + endings.get(0) + parts.group(2))));
        if (column(asker, name).stream().anyMatch(table::isArray)) {
            throw asker.error(
                    Words.quote(name) + " is an array; give m2 the particle with an index, as in " + stem + "[0]");
        }
        return name;
    }

    /** A name without its indices, and those. */
    private static Matcher parts(String name) {
        Matcher parts = ELEMENT.matcher(name);
        if (!parts.matches()) {
            throw new IllegalStateException("the pattern takes any text");
        }
        return parts;
    }
}
