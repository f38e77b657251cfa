package org.gammatoys.runner.root.rntuple;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.tree.Page;
import org.gammatoys.runner.root.tree.Shape;

/** The elements of an RNTuple's column within one cluster, by their places. It holds one page at a time. */
final class ClusterColumn {
    private final Envelopes envelopes;
    private final String what;

    /** By the place of their first element. */
    private final NavigableMap<Long, Supplier<Page>> pages = new TreeMap<>();

    private final long stored;

    /** The elements before the stored ones, in a column that was added late. */
    private final long zeros;

    private Page page = new Page(0, index -> 0);
    private long pageStart;

    /** Takes the number of elements in each entry, which is {@link Shape#VARIES} within a collection. */
    ClusterColumn(
            Envelopes envelopes, Cluster cluster, List<StoredColumn> representations, long perEntry, String what) {
        this.envelopes = envelopes;
        this.what = what;
        long count = 0;
        for (StoredColumn column : representations) {
            for (Cluster.Link link : cluster.pages(column)) {
                pages.put(count, () -> load(column, link));
                count += link.count();
            }
        }
        stored = count;
        if (perEntry == Shape.VARIES && representations.stream().anyMatch(column -> column.firstEntry() != 0)) {
            throw envelopes
                    .storage()
                    .error(what + " was added to a collection that had entries already, which is not supported");
        }
        zeros = perEntry == Shape.VARIES ? 0 : cluster.entries() * perEntry - stored;
        long firstStored = cluster.firstEntry() * perEntry + zeros;
        require(zeros == 0
                || (zeros > 0 && representations.stream().anyMatch(column -> column.firstEntry() >= firstStored)));
    }

    /** A value as {@link NumberType#widen} gives it, or in a column of indices the end of a collection. */
    long get(long place) {
        long at = place - zeros;
        require(place >= 0 && at < stored);
        if (at < 0) {
            return 0;
        }
        if (at < pageStart || at >= pageStart + page.size()) {
            Map.Entry<Long, Supplier<Page>> next = Objects.requireNonNull(pages.floorEntry(at));
            pageStart = next.getKey();
            page = next.getValue().get();
        }
        return page.values().applyAsLong((int) (at - pageStart));
    }

    /** The place of a collection's first element. */
    long start(long collection) {
        return collection == 0 ? 0 : get(collection - 1);
    }

    long size(long collection) {
        long start = start(collection);
        long end = get(collection);
        require(start >= 0 && end >= start);
        return end - start;
    }

    private Page load(StoredColumn column, Cluster.Link link) {
        Cursor bytes = envelopes.unpack(
                link.locator(), link.signedCount() < 0, column.bytes(link.count()), "a page of " + what);
        IntToLongFunction values = column.decode(bytes.rest(), (int) link.count());
        if (!column.holdsDifferences()) {
            return new Page(link.count(), values);
        }
        long[] totals = new long[(int) link.count()];
        Arrays.setAll(totals, k -> values.applyAsLong(k) + (k == 0 ? 0 : totals[k - 1]));
        return new Page(totals.length, k -> totals[k]);
    }

    private void require(boolean matches) {
        if (!matches) {
            throw envelopes.storage().damaged(what, "has pages that do not match its entries");
        }
    }
}
