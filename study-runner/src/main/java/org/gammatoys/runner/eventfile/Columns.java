package org.gammatoys.runner.eventfile;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;

/** Says which of a file's columns is which. By default they are found by the standard names, or else by their order. */
public final class Columns {
    public static final Columns STANDARD = new Columns(Map.of());

    static final String SAMPLE = "sample";
    static final String MODE = "mode";
    static final String DECAY = "decay";
    static final String S12 = "s12";
    static final String S13 = "s13";
    static final String WEIGHT = "weight";
    static final String TAG12 = "tag12";
    static final String TAG13 = "tag13";

    static final List<String> NAMES = List.of(SAMPLE, S12, S13, WEIGHT, TAG12, TAG13, DECAY, MODE);
    static final List<String> TEXTS = List.of(SAMPLE, MODE, DECAY);
    private static final String ADVICE =
            "say which is which with --columns s12=NAME,s13=NAME, where NAME may be a number from 1";

    /** What analysts call their weights: sWeight, nSig_sw, w, wgt and so on. */
    private static final Pattern LIKE_A_WEIGHT =
            Pattern.compile("(?i).*(weight|wgt|wght).*|(.*[_. -])?(s?w|wt)([_. -].*)?|.*(sig|bkg)s?w");

    /** Taken for the standard names, lest they pass for extra columns. */
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            WEIGHT,
            List.of("weights"),
            MODE,
            List.of("modes"),
            DECAY,
            List.of("decays"),
            YieldColumns.YIELD,
            List.of("yields", "count", "counts"),
            YieldColumns.ERROR,
            List.of("errors", "err", "uncertainty"));

    private static final String NONE = "-";

    /** For a standard name: the file's own, or a column's number. */
    private final Map<String, String> own;

    private Columns(Map<String, String> own) {
        this.own = own;
    }

    /** Reads "s12=mMinus,s13=3", or the standard names in the file's order, with "-" for a column to pass over. */
    public static Columns parse(String option) {
        return parse(option, NAMES, "s12=m2Minus,s13=m2Plus");
    }

    /** The same, for a table of yields. */
    public static Columns parseForYields(String option) {
        return parse(option, YieldColumns.NAMES, "yield=nSig,error=nSigErr");
    }

    private static Columns parse(String option, List<String> standard, String example) {
        Map<String, String> own = new HashMap<>();
        String[] entries = option.split(",", -1);
        for (int k = 0; k < entries.length; k++) {
            String[] sides = entries[k].split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (!name.equals("-") && !standard.contains(name)) {
                throw new InputException("--columns: " + Words.quote(sides[0])
                        + " is not a standard column; write STANDARD=YOURS, as in " + example + ". For STANDARD, "
                        + Words.suggest(name, standard));
            }
            if (!name.equals("-")
                    && own.put(name, sides.length == 2 ? sides[1].strip() : Integer.toString(k + 1)) != null) {
                throw new InputException("--columns: " + name + " is given twice");
            }
        }
        return new Columns(own);
    }

    /** A warning if the table has a column that looks like a weight and is not used, unless the user chose that. */
    Optional<String> unusedWeights(RowReader table, List<String> unused) {
        List<String> likely =
                unused.stream().filter(LIKE_A_WEIGHT.asMatchPredicate()).toList();
        return likely.isEmpty() || own.containsKey(WEIGHT)
                ? Optional.empty()
                : Optional.of(table.start() + ": the column "
                        + likely.stream().map(Words::quote).collect(joining(", and "))
                        + " looks like a weight, but is not used. To use it, add --columns weight=" + likely.get(0)
                        + "; to take no weights, add --columns weight=" + NONE + ".");
    }

    boolean isHeader(List<String> cells) {
        return cells.stream().anyMatch(cell -> isNamed(cell, S12))
                && cells.stream().anyMatch(cell -> isNamed(cell, S13));
    }

    /** The position of each column that the table has. {@code unnamed} lists the numbers in a table without a header. */
    Map<String, Integer> locate(RowReader table, List<String> unnamed) {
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
            if (!found.containsKey(S12) && numbers.length != unnamed.size()) {
                throw table.start()
                        .error("there is no header, and this row has " + numbers.length + " numbers where "
                                + String.join(", ", unnamed) + " were expected; add a header, or " + ADVICE);
            }
            for (int k = 0; k < numbers.length && !own.containsKey(S12); k++) {
                found.putIfAbsent(unnamed.get(k), numbers[k]);
            }
        }
        for (String name : List.of(S12, S13)) {
            if (!found.containsKey(name)) {
                throw noColumn(table, name);
            }
        }
        if (Set.copyOf(found.values()).size() < found.size()) {
            throw table.start().error("one column is given two meanings; " + ADVICE);
        }
        return found;
    }

    /** Whether the user said which column this is, or that there is none. */
    boolean isChosen(String name) {
        return own.containsKey(name);
    }

    OptionalInt position(RowReader table, String name) {
        String wanted = own.getOrDefault(name, name);
        if (wanted.equals(NONE)) {
            return OptionalInt.empty();
        }
        int width = Math.max(table.header().size(), table.firstRow().size());
        int[] positions = wanted.matches("\\d{1,6}")
                ? IntStream.of(Integer.parseInt(wanted) - 1)
                        .filter(k -> k >= 0 && k < width)
                        .toArray()
                : IntStream.range(0, table.header().size())
                        .filter(k -> isNamed(table.header().get(k), name))
                        .toArray();
        if (positions.length > 1) {
            throw table.start().error("two columns are named " + Words.quote(wanted));
        }
        if (positions.length == 0 && own.containsKey(name)) {
            throw noColumn(table, wanted);
        }
        return Arrays.stream(positions).findFirst();
    }

    /** Letter case, and a unit in brackets, make no difference. */
    boolean isNamed(String cell, String name) {
        String wanted = own.getOrDefault(name, name);
        String bare = cell.replaceFirst("[\\[(].*", "").strip();
        return cell.equalsIgnoreCase(wanted)
                || bare.equalsIgnoreCase(wanted)
                || (!own.containsKey(name)
                        && SYNONYMS.getOrDefault(name, List.of()).contains(bare.toLowerCase(Locale.ROOT)));
    }

    static InputException noColumn(RowReader table, String name) {
        String header = table.header().isEmpty()
                ? "the file has no header"
                : "the header has " + Words.quote(String.join(", ", table.header()));
        return table.start()
                .error(
                        "there is no column " + Words.quote(name) + ", and " + header + "; "
                                + (NAMES.contains(name)
                                        ? ADVICE
                                        : "say which is which with --columns STANDARD=NAME, where NAME may be a number from 1"));
    }
}
