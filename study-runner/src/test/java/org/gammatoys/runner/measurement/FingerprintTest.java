package org.gammatoys.runner.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
    private static Events events(int size, long seed, double step) {
        UniformRandomProvider random = new SplitMix64(seed);
        Events.Builder events = new Events.Builder(size);
        while (events.size() < size) {
            events.add(
                    step * Math.rint((1 + random.nextDouble() * random.nextDouble()) / step),
                    step * Math.rint(random.nextDouble(1, 2) / step));
        }
        return events.build();
    }

    private static Fingerprint print(int size, long seed, double step) {
        return Fingerprint.parse(Fingerprint.ofEvents(List.of(events(size, seed, step), events(size, -seed, step)))
                        .text())
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-3, 1e-2, 0.1})
    void onlyTheSameEventsOverlapHoweverCoarseOrMany(double step) {
        List<Integer> sizes = List.of(30, 30, 1000, 1000, 50_000, 50_000);
        List<Fingerprint> prints = IntStream.range(0, sizes.size())
                .mapToObj(k -> print(sizes.get(k), k + 1, step))
                .toList();
        for (Fingerprint one : prints) {
            for (Fingerprint other : prints) {
                assertThat(one.overlap(other))
                        .isEqualTo(
                                one.text().equals(other.text()) ? Fingerprint.Overlap.MOST : Fingerprint.Overlap.NONE);
            }
        }
    }

    @Test
    void aTenthOfASampleIsFoundInIt() {
        assertThat(print(2000, 1, 1e-12).overlap(print(20_000, 1, 1e-7))).isEqualTo(Fingerprint.Overlap.MOST);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 1000})
    void independentYieldsDoNotOverlap(double mean) {
        DiscreteSampler counts = PoissonSampler.of(new SplitMix64(1), mean);
        Supplier<Fingerprint> table = () -> Fingerprint.ofYields(Stream.of(Sample.B_PLUS, Sample.B_MINUS)
                .map(sample -> new BinYields(
                        new Channel("", ""),
                        sample,
                        IntStream.rangeClosed(-8, 8)
                                .filter(bin -> bin != 0)
                                .boxed()
                                .collect(Collectors.toMap(bin -> bin, bin -> (double) counts.sample())),
                        Map.of()))
                .toList());
        assertThat(Stream.generate(() -> table.get().overlap(table.get())).limit(300))
                .containsOnly(Fingerprint.Overlap.NONE);
    }

    /** Files that were written must go on matching their data. */
    @Test
    void theTextIsPinned() {
        assertThat(Fingerprint.ofEvents(List.of(events(1, 1, 0.01))).text())
                .isEqualTo("coarse/750000/301bbc2820 fine/750000/6282da8252 samples/0/89f6b98470");
    }
}
