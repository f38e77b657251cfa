package org.gammatoys.extractor.fit;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A function, with names for its arguments. */
record NamedCost(List<String> parameters, Function<double[], Expansion> expansion) implements Cost {
    NamedCost {
        if (Set.copyOf(parameters).size() < parameters.size()) {
            throw new IllegalArgumentException("a parameter is named twice in " + parameters);
        }
    }

    @Override
    public Expansion at(double[] values) {
        return expansion.apply(values);
    }
}
