package org.gammatoys.extractor.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;

import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.kinematics.Efficiency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimisedBinningTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 64})
    void aBlockOfPointsGetsTheBinsOfEachPoint(int pairs) {
        Binning binning = OptimisedBinning.of(pairs, UntaggedDensity.symmetric(Fixtures.MODEL, Efficiency.UNIFORM));
        Events events = Fixtures.REFERENCE.get(Sample.D);
        Interference at = Interference.of(Fixtures.MODEL, events);
        PointBlock block = new PointBlock(Fixtures.MODEL);
        for (int from = 0; from < events.size(); from += PointBlock.CAPACITY) {
            int[] bins = new int[block.load(events, at, from).size()];
            binning.bins(block, bins);
            int[] single = new int[bins.length];
            for (int k = 0, i = from; k < single.length; k++, i++) {
                single[k] = binning.bin(events.s12(i), events.s13(i), at.c(i), at.s(i), at.u(i));
            }
            assertThat(bins).isEqualTo(single);
        }
    }
}
