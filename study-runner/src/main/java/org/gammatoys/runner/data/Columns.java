package org.gammatoys.runner.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.formula.ColumnFormula;
import org.gammatoys.runner.table.Dialect;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.Vocabulary;

/** Says which of a file's columns is which. By default they are found by the standard names, or else by their order. */
public final class Columns {
    public static final Columns STANDARD = new Columns(Map.of(), Map.of());

    public static final String SAMPLE = Vocabulary.SAMPLE;
    public static final String MODE = Vocabulary.MODE;
    public static final String DECAY = Vocabulary.DECAY;
    public static final String S12 = Vocabulary.S12;
    public static final String S13 = Vocabulary.S13;
    public static final String WEIGHT = "weight";
    public static final String MASS = "mass";
    public static final String TAG12 = Vocabulary.TAG12;
    public static final String TAG13 = "tag13";
    public static final String CHARGE = "charge";
    public static final String CUT = "cut";

    /** What --columns can name. A charge is never found by its name alone: it need not be a B's. */
    static final List<String> NAMES = List.of(SAMPLE, CHARGE, S12, S13, WEIGHT, MASS, TAG12, TAG13, DECAY, MODE);

    static final List<String> ALL =
            Stream.concat(NAMES.stream(), Stream.of(CUT)).toList();

    public static final String ADVICE =
            "say which is which with --columns s12=NAME,s13=NAME, where NAME may be a number from 1";

    private static final int MAX_SHOWN = 60;

    /** Taken for the standard names, lest they pass for extra columns. */
    private static final Map<String, List<String>> SYNONYMS = Map.ofEntries(
            Map.entry(WEIGHT, List.of("weights")),
            Map.entry(MODE, List.of("modes")),
            Map.entry(DECAY, List.of("decays")),
            Map.entry(YieldColumns.YIELD, List.of("yields", "count", "counts")),
            Map.entry(YieldColumns.ERROR, List.of("errors", "err", "uncertainty")));

    private static final String NONE = "-";

    /** For a standard name: the file's own, or a column's number. */
    private final Map<String, String> own;

    /** Those of the file's own that can also be read as formulas, for a file that has no column of such a name. */
    private final Map<String, ColumnFormula> formulas;

    private Columns(Map<String, String> own, Map<String, ColumnFormula> formulas) {
        this.own = own;
        this.formulas = formulas;
    }

    /** Reads "s12=mMinus/1e6,s13=3", or the standard names in the file's order, with "-" for a column to pass over. */
    public static Columns parse(String option) {
        return parse(option, NAMES, "s12=m2Minus,s13=m2Plus");
    }

    /** The same, for a table of yields. */
    public static Columns parseForYields(String option) {
        return parse(option, YieldColumns.NAMES, "yield=nSig,error=nSigErr");
    }

    private static Columns parse(String option, List<String> standard, String example) {
        Map<String, String> own = new HashMap<>();
        String[] entries = entries(option);
        for (int k = 0; k < entries.length; k++) {
            String[] sides = entries[k].split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (!name.equals("-") && !standard.contains(name)) {
                throw new InputException("--columns: " + Words.quote(sides[0])
                        + " is not a standard column; write STANDARD=YOURS, as in " + example + ". For STANDARD, "
                        + Words.suggest(name, standard)
                        + (name.equals(CUT) ? ". A cut belongs in the study's data; see docs/event-files.md" : ""));
            }
            if (!name.equals("-")
                    && own.put(name, sides.length == 2 ? sides[1].strip() : Integer.toString(k + 1)) != null) {
                throw new InputException("--columns: " + name + " is given twice");
            }
        }
        Map<String, ColumnFormula> formulas = new HashMap<>();
        own.forEach((name, text) -> asFormula(name, text).ifPresent(formula -> formulas.put(name, formula)));
        return new Columns(own, formulas);
    }

    /** A comma between a function's brackets ends nothing. */
    private static String[] entries(String option) {
        List<String> entries = new ArrayList<>();
        String last = "";
        for (String piece : option.split(",", -1)) {
            boolean open =
                    last.replace(")", "").length() > last.replace("(", "").length();
            boolean goesOn = open && !piece.matches("\\s*\\w+\\s*=[^=]*");
            last = goesOn ? entries.remove(entries.size() - 1) + "," + piece : piece;
            entries.add(last);
        }
        return entries.toArray(String[]::new);
    }

    /** What is not a formula may still be a column's name. Plain digits are a column's number. */
    private static Optional<ColumnFormula> asFormula(String name, String text) {
        try {
            return Optional.of(ColumnFormula.parse(
                            new Value(new Node.Scalar(new Location("--columns", 0), text, true), name)))
                    .filter(formula -> !text.matches("\\d+") && (!formula.isName() || text.matches(".*[`\\[($].*")));
        } catch (InputException notAFormula) {
            return Optional.empty();
        }
    }

    public Optional<ColumnFormula> formula(String name) {
        return Optional.ofNullable(formulas.get(name));
    }

    /** A copy in which no column has the standard name. */
    public Columns without(String name) {
        return with(name, NONE);
    }

    /** A copy in which the column at this position has the standard name. */
    public Columns with(String name, int position) {
        return with(name, Integer.toString(position + 1));
    }

    private Columns with(String name, String wanted) {
        Map<String, String> names = new HashMap<>(own);
        Map<String, ColumnFormula> others = new HashMap<>(formulas);
        names.put(name, wanted);
        others.remove(name);
        return new Columns(names, others);
    }

    public boolean isIn(RowReader table, String name) {
        return IntStream.range(0, table.header().size()).anyMatch(k -> isAt(table, k, name));
    }

    /** An array is not taken for an optional column that nobody asked for. */
    private boolean isAt(RowReader table, int column, String name) {
        return isNamed(table.header().get(column), name)
                && (isChosen(name) || name.equals(S12) || name.equals(S13) || !table.isArray(column));
    }

    /** The name that is looked for in the file, if any is. */
    public Optional<String> wanted(String name) {
        return Optional.of(own.getOrDefault(name, name))
                .filter(text -> !text.equals(NONE) && (isChosen(name) || !name.equals(CHARGE)));
    }

    public boolean isHeader(List<String> cells) {
        return cells.stream().anyMatch(cell -> isNamed(cell, S12))
                && cells.stream().anyMatch(cell -> isNamed(cell, S13));
    }

    public Map<String, Integer> locate(RowReader table, List<String> unnamed) {
        return locate(table, unnamed, Set.of(), ADVICE);
    }

    /**
     * The position of each column that the table has.
     *
     * @param unnamed the numbers in a table without a header
     * @param computed the standard names that formulas give
     */
    public Map<String, Integer> locate(RowReader table, List<String> unnamed, Set<String> computed, String advice) {
        Map<String, Integer> found = new HashMap<>();
        for (String name : NAMES) {
            position(table, name).ifPresent(position -> found.put(name, position));
        }
        if (table.header().isEmpty()) {
            List<String> row = table.firstRow();
            IntStream.range(0, row.size())
                    .filter(k -> Label.of(row.get(k)).isPresent())
                    .findFirst()
                    .ifPresent(k -> found.putIfAbsent(SAMPLE, k));
            int[] numbers = IntStream.range(0, row.size())
                    .filter(k -> Dialect.isNumeric(row.get(k)) && !found.containsValue(k))
                    .toArray();
            if (!isChosen(S12) && (numbers.length != unnamed.size() || !Collections.disjoint(unnamed, computed))) {
                throw table.start()
                        .error("there is no header, and this row has " + numbers.length + " numbers where "
                                + String.join(", ", unnamed) + " were expected; add a header, or " + advice);
            }
            for (int k = 0; k < numbers.length && !own.containsKey(S12); k++) {
                found.putIfAbsent(unnamed.get(k), numbers[k]);
            }
        }
        for (String name : List.of(S12, S13)) {
            if (!found.containsKey(name) && !computed.contains(name)) {
                throw noColumn(table, name, advice);
            }
        }
        if (Set.copyOf(found.values()).size() < found.size()) {
            throw table.start().error("one column is given two meanings; " + advice);
        }
        return found;
    }

    /** Whether the user said which column this is, or that there is none. */
    public boolean isChosen(String name) {
        return own.containsKey(name);
    }

    OptionalInt position(RowReader table, String name) {
        String wanted = wanted(name).orElse(null);
        if (wanted == null) {
            return OptionalInt.empty();
        }
        int width = Math.max(table.header().size(), table.firstRow().size());
        // A tree may have both B_M and B_m.
        boolean exact = isChosen(name) && table.header().contains(wanted);
        int[] positions = wanted.matches("\\d{1,6}")
                ? IntStream.of(Integer.parseInt(wanted) - 1)
                        .filter(k -> k >= 0 && k < width)
                        .toArray()
                : IntStream.range(0, table.header().size())
                        .filter(k -> exact ? table.header().get(k).equals(wanted) : isAt(table, k, name))
                        .toArray();
        if (positions.length > 1) {
            throw table.start().error("two columns are named " + Words.quote(wanted));
        }
        if (positions.length == 0 && own.containsKey(name)) {
            throw noColumn(table, wanted);
        }
        return Arrays.stream(positions).findFirst();
    }

    public boolean isNamed(String cell, String name) {
        return isCalled(cell, own.getOrDefault(name, name))
                || (!isChosen(name)
                        && SYNONYMS.getOrDefault(name, List.of()).stream().anyMatch(other -> isCalled(cell, other)));
    }

    /** Letter case, and a unit in brackets, make no difference. */
    public static boolean isCalled(String cell, String name) {
        return cell.equalsIgnoreCase(name)
                || cell.replaceFirst("[\\[(].*", "").strip().equalsIgnoreCase(name);
    }

    static InputException noColumn(RowReader table, String name) {
        return noColumn(
                table,
                name,
                NAMES.contains(name)
                        ? ADVICE
                        : "say which is which with --columns STANDARD=NAME, where NAME may be a number from 1");
    }

    private static InputException noColumn(RowReader table, String name, String advice) {
        String all = String.join(", ", table.header());
        String header = table.header().isEmpty()
                ? ", and the file has no header"
                : table.hasText() && all.length() <= MAX_SHOWN
                        ? ", and the header has " + Words.quote(all)
                        : "; " + Words.nearest(name, table.header());
        return table.start().error("there is no column " + Words.quote(name) + header + "; " + advice);
    }
}
