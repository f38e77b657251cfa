package org.gammatoys.generator;

import java.util.Arrays;

/**
 * Walker's alias method, with the table built as in Vose, IEEE Trans. Softw. Eng. 17 (1991) 972. Commons RNG has it
 * too, but branches on each draw, and here that branch would wait for the memory.
 */
final class AliasTable {
    /** Each slot's own share, out of 2^32, above its alias. */
    private final long[] slots;

    AliasTable(double[] weights) {
        int size = weights.length;
        double mean = Arrays.stream(weights).sum() / size;
        double[] shares = new double[size];
        // The slots below the mean are stacked from the left, and the others from the right.
        int[] stacks = new int[size];
        int small = 0;
        int large = size;
        slots = new long[size];
        for (int i = 0; i < size; i++) {
            shares[i] = weights[i] / mean;
            stacks[shares[i] < 1 ? small++ : --large] = i;
            slots[i] = i;
        }
        while (small > 0 && large < size) {
            int needy = stacks[--small];
            int donor = stacks[large];
            slots[needy] = ((long) (shares[needy] * 0x1p32) << 32) | donor;
            shares[donor] -= 1 - shares[needy];
            if (shares[donor] < 1) {
                large++;
                stacks[small++] = donor;
            }
        }
    }

    /** An index, with a probability in proportion to its weight if the bits are random. */
    int pick(long bits) {
        long uniform = bits >>> 1;
        int slot = (int) Math.multiplyHigh(uniform, 2L * slots.length);
        long fraction = (uniform * 2 * slots.length) >>> 32;
        long entry = slots[slot];
        int own = (int) ((fraction - (entry >>> 32)) >> 63);
        return (slot & own) | ((int) entry & ~own);
    }
}
