package org.gammatoys.runner.root.rntuple;

import java.util.ArrayList;
import java.util.List;
import org.gammatoys.runner.root.stream.Cursor;

/**
 * A run of an RNTuple's entries.
 *
 * @param pageLists for each stored column, the unread list of its pages. Columns that were added later have none
 */
record Cluster(long firstEntry, long entries, List<Cursor> pageLists) {
    private static final int ENTRY_BITS = 56;
    private static final long SHARDED = 1L << ENTRY_BITS;

    /** Where a page is. A negative count says that a checksum follows the page. */
    record Link(int signedCount, Envelopes.Locator locator) {
        long count() {
            return Math.abs((long) signedCount);
        }
    }

    /** Reads the clusters of one page list envelope. */
    static List<Cluster> read(Cursor in) {
        List<Cursor> summaries = Envelopes.records(in);
        List<List<Cursor>> pageLists = Envelopes.items(
                Envelopes.list(in), cluster -> Envelopes.items(Envelopes.list(cluster), Envelopes::list));
        in.require(summaries.size() == pageLists.size(), "has clusters without pages");
        List<Cluster> clusters = new ArrayList<>();
        for (Cursor summary : summaries) {
            long firstEntry = summary.int64();
            long flagged = summary.int64();
            in.require((flagged & SHARDED) == 0, "has a cluster that is marked as sharded");
            clusters.add(new Cluster(firstEntry, flagged & (SHARDED - 1), pageLists.get(clusters.size())));
        }
        return clusters;
    }

    /** A column's pages. There are none where another representation of its field is used. */
    List<Link> pages(StoredColumn column) {
        return column.id() >= pageLists.size()
                ? List.of()
                : Envelopes.items(
                        pageLists.get(column.id()).copy(), in -> new Link(in.int32(), Envelopes.Locator.read(in)));
    }
}
