package org.gammatoys.api;

import java.util.List;
import java.util.Map;
import org.gammatoys.input.Words;

/** Looks things up by name. A misspelt name is an error, and never a NaN that could pass for a failed fit. */
final class Names {
    private Names() {}

    static <T> T find(String kind, String name, Map<String, T> known) {
        T found = known.get(name);
        if (found == null) {
            throw new IllegalArgumentException("there is no " + kind + " " + Words.quote(name) + "; "
                    + Words.suggest(name, List.copyOf(known.keySet())));
        }
        return found;
    }
}
