package org.gammatoys.runner.eventfile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;

/** The names of the modes, or of the decays, that a file may use. Letter case does not tell them apart. */
final class Names {
    private final String kind;
    private final List<String> known;
    private final boolean open;

    private Names(String kind, List<String> known, boolean open) {
        this.kind = kind;
        this.known = new ArrayList<>(known);
        this.open = open;
    }

    /** The study's modes. With none, any name is taken. */
    static Names modes(List<String> known) {
        return new Names(Columns.MODE, known, known.isEmpty());
    }

    static Names decays(List<String> known) {
        return new Names(Columns.DECAY, known, known.isEmpty());
    }

    /** The standard spelling of a row's name, which may be left empty where there is only one. */
    String resolve(String typed, Supplier<Location> where) {
        for (String name : known) {
            if (name.equalsIgnoreCase(typed)) {
                return name;
            }
        }
        if (open) {
            known.add(typed);
            return typed;
        }
        if (typed.isEmpty() && known.size() == 1) {
            return known.get(0);
        }
        throw where.get()
                .error(
                        typed.isEmpty()
                                ? "the " + kind + " is not given, and the study has several: "
                                        + String.join(", ", known) + ". Add the column '" + kind
                                        + "', or name it with --columns " + kind + "=NAME"
                                : "the " + kind + " " + Words.quote(typed) + " is not in the study; "
                                        + Words.suggest(typed, known));
    }
}
