package org.gammatoys.extractor.moments;

import java.util.Map;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;

/**
 * One sample's yield in each bin. Bin +i lies in s12 &lt; s13, for B+ as for B-.
 *
 * @param channel for a D sample, any mode will do
 * @param sample B+, B- or D
 * @param yields by bin, from -N to N without 0
 * @param errors by bin too; empty if the yields are counts
 */
public record BinYields(Channel channel, Sample sample, Map<Integer, Double> yields, Map<Integer, Double> errors) {
    public BinYields {
        yields = Map.copyOf(yields);
        errors = Map.copyOf(errors);
        int pairs = yields.size() / 2;
        if (sample.compareTo(Sample.D) > 0) {
            throw new IllegalArgumentException("yields must be of B+, B- or D, not " + sample.label());
        }
        if (pairs == 0 || yields.keySet().stream().anyMatch(bin -> bin == 0 || Math.abs(bin) > pairs)) {
            throw new IllegalArgumentException("the bins must run from -N to N, without 0");
        }
        if (errors.isEmpty()
                ? yields.values().stream().anyMatch(count -> !(count >= 0))
                : !errors.keySet().equals(yields.keySet())
                        || errors.values().stream().anyMatch(error -> !(error > 0))) {
            throw new IllegalArgumentException(
                    "either every yield has a positive error, or all are counts and none is negative");
        }
    }

    public int pairs() {
        return yields.size() / 2;
    }
}
