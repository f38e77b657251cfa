package org.gammatoys.runner.root.tree;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.stream.Storage;

/** Reads a column page by page, and refuses one that has fewer or more values than its tree has entries. */
public final class PagedColumn implements Column {
    private final Storage storage;
    private final String what;
    private final Iterator<Supplier<Page>> pages;
    private final NumberType type;
    private final BitSet lacking = new BitSet();
    private long[] widened = new long[0];
    private long unloaded;
    private Page page = new Page(0, index -> 0);
    private long next;

    public PagedColumn(Storage storage, String what, long entries, NumberType type, List<Supplier<Page>> pages) {
        this.storage = storage;
        this.what = what;
        this.pages = pages.iterator();
        this.type = type;
        unloaded = entries;
    }

    @Override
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

    @Override
    public boolean lacks(int i) {
        return lacking.get(i);
    }

    @Override
    public boolean isWide() {
        return type.isWide();
    }

    @Override
    public boolean isUnsigned() {
        return type == NumberType.UINT64;
    }

    @Override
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
