package org.gammatoys.runner.root.tree;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.stream.Storage;

/**
 * One number for each entry, read from the first entry on. It holds one basket or page at a time, and refuses a column
 * that has fewer or more values than its tree has entries.
 */
public final class Column {
    private final Storage storage;
    private final String what;
    private final Iterator<Supplier<Page>> pages;
    private final NumberType type;
    private final BitSet lacking = new BitSet();
    private long[] widened = new long[0];
    private long unloaded;
    private Page page = new Page(0, index -> 0);
    private long next;

    public Column(Storage storage, String what, long entries, NumberType type, List<Supplier<Page>> pages) {
        this.storage = storage;
        this.what = what;
        this.pages = pages.iterator();
        this.type = type;
        unloaded = entries;
    }

    /**
     * Puts the next {@code count} entries' values at the start of {@code out}. A boolean is 0 or 1, and an entry that
     * {@link #lacks} the element is NaN.
     */
    public void read(double[] out, int count) {
        if (count > unloaded + page.size() - next) {
            throw new IllegalStateException(what + " is read beyond its end");
        }
        if (widened.length < count) {
            widened = new long[count];
        }
        lacking.clear();
        for (int k = 0; k < count; k++) {
            while (next == page.size()) {
                turnPage();
            }
            int entry = (int) next++;
            if (page.lacks().test(entry)) {
                lacking.set(k);
                widened[k] = 0;
                out[k] = Double.NaN;
            } else {
                widened[k] = page.values().applyAsLong(entry);
                out[k] = type.ofWidened(widened[k]);
            }
        }
    }

    /** Whether entry {@code i} of the last read has too short an array to hold the element. */
    public boolean lacks(int i) {
        return lacking.get(i);
    }

    /** Whether the values are integers of 64 bits, which {@link #read} rounds beyond 2^53. */
    public boolean isWide() {
        return type.isWide();
    }

    /** Whether the values are integers of 64 bits without a sign, so that negative {@link #bits} stand for 2^63 or more. */
    public boolean isUnsigned() {
        return type == NumberType.UINT64;
    }

    /** The exact value of entry {@code i} of the last read, in a column of integers. */
    public long bits(int i) {
        return isWide() ? widened[i] : (long) type.ofWidened(widened[i]);
    }

    private void turnPage() {
        if (!pages.hasNext()) {
            throw storage.damaged(what, "lacks its last " + unloaded + " entries");
        }
        page = pages.next().get();
        next = 0;
        unloaded -= page.size();
        if (unloaded < 0) {
            throw storage.damaged(what, "has more entries than its tree");
        }
    }
}
