package org.gammatoys.runner.root;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Reads a column page by page, and refuses one that has fewer or more values than its tree has entries. */
final class PagedColumn implements Column {
    private final Storage storage;
    private final String what;
    private final Iterator<Supplier<Page>> pages;
    private long unloaded;
    private Page page = new Page(0, index -> 0);
    private long next;

    PagedColumn(Storage storage, String what, long entries, List<Supplier<Page>> pages) {
        this.storage = storage;
        this.what = what;
        this.pages = pages.iterator();
        unloaded = entries;
    }

    @Override
    public void read(double[] out, int count) {
        if (count > unloaded + page.size() - next) {
            throw new IllegalStateException(what + " is read beyond its end");
        }
        for (int k = 0; k < count; k++) {
            while (next == page.size()) {
                turnPage();
            }
            out[k] = page.values().applyAsDouble((int) next++);
        }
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
