package org.gammatoys.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

    /** An estimator's only result among those of the nominal points. The plural is also the name of the method that lists them. */
    static <T> T nominal(
            String estimator,
            List<T> all,
            Function<T, String> name,
            Function<T, Map<String, Double>> scan,
            String plural) {
        Map<String, T> nominal = new LinkedHashMap<>();
        for (T one : all) {
            if (nominal.put(name.apply(one), one) != null) {
                throw new IllegalStateException("the study scans "
                        + String.join(" and ", scan.apply(one).keySet()) + ", so an estimator has several " + plural
                        + "; choose among " + plural + "() by their scan()");
            }
        }
        return find("estimator", estimator, nominal);
    }
}
