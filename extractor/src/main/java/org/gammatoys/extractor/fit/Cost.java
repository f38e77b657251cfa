package org.gammatoys.extractor.fit;

import java.util.List;
import java.util.function.Function;

/** A chi-square, or -2 ln L, of named parameters. A rise of 1 from its minimum marks one standard deviation. */
public interface Cost {
    /** The names, in the order in which {@link #at} takes the values. */
    List<String> parameters();

    /** The cost and its derivatives. It may be infinite or NaN where the parameters make no sense. */
    Expansion at(double[] values);

    static Cost of(List<String> parameters, Function<double[], Expansion> expansion) {
        return new NamedCost(List.copyOf(parameters), expansion);
    }

    /** The sum, in which parameters of the same name are one. */
    static Cost sum(Cost... costs) {
        return sum(List.of(costs));
    }

    static Cost sum(List<Cost> costs) {
        return costs.size() == 1 ? costs.get(0) : new SummedCost(costs);
    }
}
