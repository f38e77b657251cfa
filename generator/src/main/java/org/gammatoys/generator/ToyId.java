package org.gammatoys.generator;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Names one pseudo-experiment. All of its random numbers follow from these three, so it is the same whichever thread
 * or machine makes it.
 *
 * @param point the position in a scan, or 0
 * @param index the toy's number, from 0
 */
public record ToyId(long seed, int point, int index) {
    /** What a stream is for. Each has its own, so that switching one effect on leaves the others' numbers alone. */
    enum Use {
        SIGNAL(1),
        YIELD(2),
        EFFICIENCY(3),
        RESOLUTION(4),
        PAIRING(5),
        ANALYSIS(6),
        MASS(7);

        private final int code;

        Use(int code) {
            this.code = code;
        }
    }

    /** A seed for the estimators' own random numbers, such as the bootstrap's. */
    public long analysisSeed() {
        return stream("bootstrap", Use.ANALYSIS).nextLong();
    }

    /** By how many standard deviations an external measurement, such as F+, is off in this toy. */
    public double externalPull() {
        return ZigguratSampler.NormalizedGaussian.of(stream("external", Use.ANALYSIS))
                .sample();
    }

    /** A seed for drawing the strong phases that a charm experiment measured in this toy. */
    public long phasesSeed() {
        return stream("phases", Use.ANALYSIS).nextLong();
    }

    /** A seed for drawing what another experiment measured in this toy. Measurements with different keys are independent. */
    public long measurementSeed(String key) {
        return part('M', key).stream("measurement", Use.ANALYSIS).nextLong();
    }

    /** The part of this toy that is one D decay. Its numbers depend on its name, and on no other decay. An empty name gives this toy. */
    public ToyId ofDecay(String decay) {
        return part('D', decay);
    }

    /** The same for the B samples of one mode. */
    public ToyId ofMode(String mode) {
        return part('B', mode);
    }

    /** Mixes in every character, since short names such as Aa and BB share a hash code. */
    private ToyId part(char kind, String name) {
        if (name.isEmpty()) {
            return this;
        }
        long state = new SplitMix64(seed).nextLong() + kind;
        for (int k = 0; k < name.length(); k++) {
            state = new SplitMix64(state).nextLong() + name.charAt(k);
        }
        return new ToyId(new SplitMix64(state).nextLong(), point, index);
    }

    UniformRandomProvider stream(String sample, Use use) {
        long state = seed;
        for (int part : new int[] {point, index, sample.hashCode(), use.code}) {
            state = new SplitMix64(state).nextLong() + part;
        }
        SplitMix64 mixer = new SplitMix64(state);
        return new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
    }
}
