package org.gammatoys.runner.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Csv;
import org.jspecify.annotations.Nullable;

/** The names of the modes, or of the decays, that a file may use. Letter case does not tell them apart. */
public final class Names {
    private static final int MAX = 20;

    private final String kind;
    private final List<String> known;
    private final boolean open;
    private boolean ofEvents;
    private @Nullable Location firstUnnamed;
    private String firstTyped = "";
    private @Nullable String pooled;

    /**
     * The kind is the column's name.
     *
     * @param known the study's names. With none, any is taken; with one that is empty, any stands for that
     */
    public Names(String kind, List<String> known) {
        this.kind = kind;
        this.known = new ArrayList<>(known);
        open = known.isEmpty();
    }

    /** Takes any name from events. Those that have none join the others, as long as these have only one name. */
    public static Names ofEvents(String kind) {
        Names names = new Names(kind, List.of());
        names.ofEvents = true;
        return names;
    }

    /** A name as a cell of CSV, which {@link #resolve} reads back. */
    public static String cell(String name) {
        String text = Csv.text(name);
        return text.matches("[\\w+'-]+") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The standard spelling of a row's name, which may be left empty where there is only one. */
    public String resolve(String typed, Supplier<Location> where) {
        for (String name : known) {
            if (name.equalsIgnoreCase(typed)) {
                return name;
            }
        }
        if (typed.startsWith("'") && known.contains(typed.substring(1))) {
            return typed.substring(1);
        }
        if (ofEvents && !known.isEmpty() && (typed.isEmpty() || firstUnnamed != null)) {
            return joinUnnamed(typed, where);
        }
        if (open) {
            firstUnnamed = typed.isEmpty() ? where.get() : null;
            firstTyped = firstTyped.isEmpty() ? typed : firstTyped;
            if (known.size() == MAX) {
                throw where.get().error("there are more " + kind + "s than the limit of " + MAX);
            }
            known.add(typed);
            return typed;
        }
        if (known.size() == 1 && (typed.isEmpty() || known.get(0).isEmpty())) {
            notePooling(typed, where);
            return known.get(0);
        }
        throw where.get()
                .error(
                        typed.isEmpty()
                                ? "the " + kind + " is not given, and the study has several: "
                                        + String.join(", ", known) + ". " + howToGive()
                                : "the " + kind + " " + Words.quote(typed) + " is not in the study; "
                                        + Words.suggest(typed, known) + ". If it is another " + kind
                                        + ", add it to the study or leave its rows out");
    }

    /** A warning and not an error, since a column of this name may mean something else to a study that names none. */
    public Optional<String> pooled() {
        return Optional.ofNullable(pooled);
    }

    private String joinUnnamed(String typed, Supplier<Location> where) {
        firstUnnamed = firstUnnamed == null ? where.get() : firstUnnamed;
        firstTyped = firstTyped.isEmpty() ? typed : firstTyped;
        if (known.size() > 1 || !(typed.isEmpty() || typed.equalsIgnoreCase(firstTyped))) {
            throw firstUnnamed.error("the " + kind + " is not given, and other events are of several: " + firstTyped
                    + ", " + (known.size() > 1 ? known.get(1) : typed) + ". " + howToGive());
        }
        if (pooled == null && kind.equals(Columns.MODE)) {
            pooled = firstUnnamed + ": the mode is not given, so these events are fitted as one sample with those of "
                    + Words.quote(firstTyped) + ". If they differ, the result is wrong. " + howToGive() + ".";
        }
        return known.get(0);
    }

    private String howToGive() {
        return "Add the column '" + kind + "', name it with --columns " + kind + "=NAME, or give the file its '" + kind
                + "' in the study's data";
    }

    private void notePooling(String typed, Supplier<Location> where) {
        if (firstTyped.isEmpty()) {
            firstTyped = typed;
        } else if (pooled == null && !typed.isEmpty() && !typed.equalsIgnoreCase(firstTyped)) {
            pooled = where.get() + ": the events are of several " + kind + "s, such as " + Words.quote(firstTyped)
                    + " and " + Words.quote(typed)
                    + ", but the study has one, so they are fitted as one sample. If they differ, the result is wrong: name them under '"
                    + (kind.equals(Columns.MODE) ? "truth.modes" : "decays")
                    + "'. If the column means something else, add --columns " + kind + "=-.";
        }
    }
}
