package org.gammatoys.runner.data;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.Vocabulary;

/** Says which of the columns of a table of yields is which. */
public record YieldColumns(Columns columns) {
    public static final String BIN = Vocabulary.BIN;
    public static final String YIELD = Vocabulary.YIELD;
    public static final String ERROR = "error";
    public static final String VARIANCE = "variance";
    public static final String LOWER = "error_lo";
    public static final String UPPER = "error_hi";
    static final List<String> ERRORS = List.of(ERROR, VARIANCE, LOWER, UPPER);
    static final List<String> NAMES =
            List.of(Columns.DECAY, Columns.MODE, Columns.SAMPLE, BIN, YIELD, ERROR, VARIANCE, LOWER, UPPER);

    private static final String DOWN = "(lo|low|lower|down|dn|minus|neg|-)";
    private static final String UP = "(hi|high|up|upper|plus|pos|\\+)";
    private static final String STEM = "(yield[_ ]?)?(e|err|errors?|unc|uncertainty|minos)";

    /** Names that can mean nothing else. */
    private static final Map<String, Pattern> PLAIN_NAMES = Map.of(
            VARIANCE,
                    Pattern.compile("(?i)(yield[_ ]?)?variances?|sum[_ ]?(of[_ ]?)?(w|weights?)[_^]?(2|²|sq|squared)"),
            LOWER, Pattern.compile("(?i)" + STEM + "[_ ]?" + DOWN + "|" + DOWN + "[_ ]?" + STEM),
            UPPER, Pattern.compile("(?i)" + STEM + "[_ ]?" + UP + "|" + UP + "[_ ]?" + STEM));

    public boolean isHeader(List<String> cells) {
        return Stream.of(Columns.SAMPLE, BIN, YIELD)
                        .filter(name -> cells.stream().anyMatch(cell -> columns.isNamed(cell, name)))
                        .count()
                >= 2;
    }

    /** The position of each column that the table has. */
    public Map<String, Integer> locate(RowReader table) {
        Map<String, Integer> found = new HashMap<>();
        NAMES.stream()
                .filter(name ->
                        !ERRORS.contains(name) || columns.isChosen(name) || (name.equals(ERROR) && !choosesErrors()))
                .forEach(name -> columns.position(table, name).ifPresent(position -> found.put(name, position)));
        if (!found.containsKey(ERROR) && !choosesErrors()) {
            found.putAll(plainlyNamed(table.header(), found.values()));
        }
        if (found.containsKey(LOWER) != found.containsKey(UPPER)
                || Stream.of(ERROR, VARIANCE, LOWER).filter(found::containsKey).count() > 1) {
            throw table.start()
                    .error("--columns must give the errors in one way: as error, as variance, or as both " + LOWER
                            + " and " + UPPER);
        }
        if (table.header().isEmpty() && found.isEmpty()) {
            found.putAll(byOrder(table));
        }
        for (String name : List.of(BIN, YIELD, Columns.SAMPLE)) {
            if (!found.containsKey(name)) {
                throw Columns.noColumn(table, name);
            }
        }
        if (Set.copyOf(found.values()).size() < found.size()) {
            throw table.start().error("one column is given two meanings; check --columns");
        }
        return found;
    }

    /** Whether the user said which columns give the errors, or that none does. */
    public boolean choosesErrors() {
        return ERRORS.stream().anyMatch(columns::isChosen);
    }

    /** {@link #LOWER} or {@link #UPPER}, if a column's name speaks of one side. */
    public static Optional<String> side(String name) {
        return name.matches("(?i).*(" + DOWN + "(?<!\\+-|/-)|min)|" + DOWN + "[_ ].*")
                ? Optional.of(LOWER)
                : Optional.of(UPPER).filter(any -> name.matches("(?i).*(" + UP + "|max)|" + UP + "[_ ].*"));
    }

    /** One column of variances, or else one of lower errors with one of upper errors. */
    private static Map<String, Integer> plainlyNamed(List<String> header, Collection<Integer> taken) {
        Map<String, Integer> found = new HashMap<>();
        PLAIN_NAMES.forEach((name, pattern) -> {
            int[] positions = IntStream.range(0, header.size())
                    .filter(k ->
                            !taken.contains(k) && pattern.matcher(header.get(k)).matches())
                    .toArray();
            if (positions.length == 1) {
                found.put(name, positions[0]);
            }
        });
        found.keySet()
                .retainAll(
                        found.containsKey(VARIANCE)
                                ? Set.of(VARIANCE)
                                : found.size() == 2 ? Set.of(LOWER, UPPER) : Set.of());
        return found;
    }

    /** Without a header, the columns are in the standard order. One name before the sample could be either, so it needs a header. */
    private static Map<String, Integer> byOrder(RowReader table) {
        List<String> row = table.firstRow();
        int first = !row.isEmpty() && Label.of(row.get(0)).isPresent() ? NAMES.indexOf(Columns.SAMPLE) : 0;
        int sample = NAMES.indexOf(Columns.SAMPLE) - first;
        if (row.size() < sample + 3
                || row.size() > sample + 4
                || Label.of(row.get(sample)).isEmpty()) {
            throw table.start().error("there is no header; add one, such as decay,mode,sample,bin,yield");
        }
        return IntStream.range(0, row.size()).boxed().collect(Collectors.toMap(k -> NAMES.get(first + k), k -> k));
    }
}
