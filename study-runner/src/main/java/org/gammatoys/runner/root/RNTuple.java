package org.gammatoys.runner.root;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gammatoys.input.Words;

/** Finds the columns among an RNTuple's fields: plain numbers, those within records, and the sizes of collections. */
final class RNTuple {
    private static final int EPOCH = 1;

    /** The one feature flag so far. It concerns columns within collections, which are not read. */
    private static final long NESTED_DEFERRED_COLUMNS = 1;

    private static final String CARDINALITY = "ROOT::RNTupleCardinality";

    private final Storage storage;
    private final Envelopes envelopes;
    private final List<Cluster> clusters;

    private RNTuple(Storage storage, Envelopes envelopes, List<Cluster> clusters) {
        this.storage = storage;
        this.envelopes = envelopes;
        this.clusters = clusters;
    }

    static Tree read(Storage storage, String name, Cursor record) {
        int length = (record.int32() & ~ObjectBuffer.HAS_COUNT) - Short.BYTES;
        if (record.skip(Short.BYTES).copy().uint16() != EPOCH) {
            throw storage.error(record.what() + " is an RNTuple of a format other than 1.x, which is not supported;"
                    + " write it with ROOT 6.34 or later");
        }
        Cursor anchor = Envelopes.checked(record, length).skip(4 * Short.BYTES);
        long maxRecord = anchor.copy().skip(6 * Long.BYTES).int64();
        Envelopes envelopes = new Envelopes(storage, record.what(), maxRecord);
        Envelopes.Envelope header =
                envelopes.open(Envelopes.HEADER, new Envelopes.Locator(anchor.int64(), anchor.int64()), anchor.int64());
        Cursor footer = envelopes
                .open(Envelopes.FOOTER, new Envelopes.Locator(anchor.int64(), anchor.int64()), anchor.int64())
                .in();
        if (((header.in().int64() | footer.int64()) & ~NESTED_DEFERRED_COLUMNS) != 0) {
            throw storage.error(record.what() + " uses a feature of a newer RNTuple format, which is not supported");
        }
        footer.require(footer.int64() == header.checksum(), "has the footer of another tree");
        Schema schema = schema(header.in(), Envelopes.record(footer));
        return new RNTuple(storage, envelopes, clusters(envelopes, footer, header.checksum())).list(name, schema);
    }

    private static Schema schema(Cursor header, Cursor extension) {
        // Its name, description and writer.
        for (int k = 0; k < 3; k++) {
            Envelopes.string(header);
        }
        Schema schema = new Schema();
        schema.extend(header);
        if (extension.remaining() > 0) {
            schema.extend(extension);
        }
        return schema;
    }

    private static List<Cluster> clusters(Envelopes envelopes, Cursor footer, long checksum) {
        List<Cluster> clusters = new ArrayList<>();
        for (Cursor group : Envelopes.records(footer)) {
            long length = group.skip(2 * Long.BYTES + Integer.BYTES).int64();
            Cursor pageList = envelopes
                    .open(Envelopes.PAGE_LIST, Envelopes.Locator.read(group), length)
                    .in();
            pageList.require(pageList.int64() == checksum, "has the pages of another tree");
            clusters.addAll(Cluster.read(pageList));
        }
        clusters.sort(Comparator.comparingLong(Cluster::firstEntry));
        long next = 0;
        for (Cluster cluster : clusters) {
            footer.require(cluster.firstEntry() == next, "has a gap between its clusters");
            next += cluster.entries();
        }
        return clusters;
    }

    private Tree list(String name, Schema schema) {
        ListedTree tree = new ListedTree(
                storage, name, clusters.stream().mapToLong(Cluster::entries).sum(), 1);
        for (Schema.Field field : schema.listed()) {
            List<StoredColumn> columns = schema.columns(field);
            boolean isSize = field.type().startsWith(CARDINALITY);
            if (field.isPlain()
                    && !columns.isEmpty()
                    && columns.stream().allMatch(column -> column.isKnown() && column.isIndex() == isSize)
                    && columns.stream()
                                    .map(StoredColumn::representation)
                                    .distinct()
                                    .count()
                            == columns.size()) {
                tree.add(
                        field.path(),
                        what -> new PagedColumn(
                                storage,
                                what,
                                tree.entries(),
                                columns.get(0).valueType(),
                                clusters.stream()
                                        .flatMap(cluster -> pages(cluster, columns, what).stream())
                                        .toList()));
            } else {
                tree.addUnsupported(
                        field.path(),
                        field.type().isEmpty() ? "an object or an array" : "a " + Words.quote(field.type()));
            }
        }
        return tree;
    }

    private List<Supplier<Page>> pages(Cluster cluster, List<StoredColumn> representations, String what) {
        List<Supplier<Page>> pages = new ArrayList<>();
        long missing = cluster.entries();
        for (StoredColumn column : representations) {
            Sizes sizes = new Sizes(column.holdsDifferences());
            for (Cluster.Link link : cluster.pages(column)) {
                pages.add(() -> column.isIndex() ? sizes.of(page(column, link, what)) : page(column, link, what));
                missing -= link.count();
            }
        }
        long zeros = missing;
        if (zeros < 0
                || (zeros > 0
                        && representations.stream()
                                .allMatch(column -> column.firstEntry() < cluster.firstEntry() + zeros))) {
            throw storage.damaged(what, "has pages that do not match its entries");
        }
        pages.add(0, () -> new Page(zeros, entry -> 0));
        return pages;
    }

    private Page page(StoredColumn column, Cluster.Link link, String what) {
        Cursor bytes = envelopes.unpack(
                link.locator(), link.signedCount() < 0, column.bytes(link.count()), "a page of " + what);
        return new Page(link.count(), column.decode(bytes.rest(), (int) link.count()));
    }

    /** Turns one cluster's running totals, which must be read in order, into the sizes of its collections. */
    private static final class Sizes {
        private final boolean differences;
        private long total;

        Sizes(boolean differences) {
            this.differences = differences;
        }

        Page of(Page totals) {
            return new Page(totals.size(), entry -> {
                long size = totals.values().applyAsLong(entry) - (differences && entry > 0 ? 0 : total);
                total += size;
                return NumberType.UINT32.widen(size);
            });
        }
    }
}
