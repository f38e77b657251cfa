package org.gammatoys.runner.root.rntuple;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.stream.ObjectBuffer;
import org.gammatoys.runner.root.stream.Storage;
import org.gammatoys.runner.root.tree.ListedTree;
import org.gammatoys.runner.root.tree.Page;
import org.gammatoys.runner.root.tree.Shape;

/** Finds the columns among an RNTuple's fields: plain numbers, those within records, collections and arrays, and the sizes of collections. */
public record RNTuple(Envelopes envelopes, Schema schema, List<Cluster> clusters) {
    private static final int EPOCH = 1;

    /** The one feature flag so far. It concerns columns that were added late within collections, which are refused. */
    private static final long NESTED_DEFERRED_COLUMNS = 1;

    private static final String CARDINALITY = "ROOT::RNTupleCardinality";

    public static ListedTree read(Storage storage, String name, Cursor record) {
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
        Schema schema = new Schema(header.in(), Envelopes.record(footer));
        return new RNTuple(envelopes, schema, clusters(envelopes, footer, header.checksum())).list(name);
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

    private ListedTree list(String name) {
        ListedTree tree = new ListedTree(
                envelopes.storage(),
                name,
                clusters.stream().mapToLong(Cluster::entries).sum(),
                1);
        for (Schema.Field field : schema.listed()) {
            List<StoredColumn> columns = schema.columns(field.id());
            if (field.isPlain()
                    && isReadable(columns, field.type().startsWith(CARDINALITY))
                    && field.levels().stream()
                            .allMatch(level -> level.length() != Shape.VARIES
                                    || isReadable(schema.columns(level.field()), true))) {
                tree.add(
                        field.path(),
                        field.shape(),
                        columns.get(0).valueType(),
                        (what, indices) -> clusters.stream()
                                .<Supplier<Page>>map(cluster -> () -> page(cluster, field, indices, what))
                                .toList());
            } else {
                tree.addUnsupported(
                        field.path(), field.type().isEmpty() ? "an object" : "a " + Words.quote(field.type()));
            }
        }
        return tree;
    }

    /** Whether a field has one column in each of its representations, and all are of a known type. */
    private static boolean isReadable(List<StoredColumn> columns, boolean areIndices) {
        return !columns.isEmpty()
                && columns.stream().allMatch(column -> column.isKnown() && column.isIndex() == areIndices)
                && columns.stream().map(StoredColumn::representation).distinct().count() == columns.size();
    }

    /** One element of each of a cluster's entries. Each level turns a place among its arrays into one among their elements. */
    private Page page(Cluster cluster, Schema.Field field, List<Integer> indices, String what) {
        LongUnaryOperator place = entry -> entry;
        long perEntry = 1;
        for (int k = 0; k < indices.size(); k++) {
            Schema.Level level = field.levels().get(k);
            int index = indices.get(k);
            LongUnaryOperator step;
            if (level.length() == Shape.VARIES) {
                ClusterColumn ends =
                        new ClusterColumn(envelopes, cluster, schema.columns(level.field()), perEntry, what);
                step = at -> index < ends.size(at) ? ends.start(at) + index : Page.LACKING;
                perEntry = Shape.VARIES;
            } else {
                step = at -> at * level.length() + index;
                perEntry = perEntry == Shape.VARIES ? perEntry : perEntry * level.length();
            }
            place = place.andThen(at -> at == Page.LACKING ? at : step.applyAsLong(at));
        }
        List<StoredColumn> columns = schema.columns(field.id());
        ClusterColumn values = new ClusterColumn(envelopes, cluster, columns, perEntry, what);
        LongUnaryOperator value =
                place.andThen(columns.get(0).isIndex() ? at -> NumberType.UINT32.widen(values.size(at)) : values::get);
        LongUnaryOperator found = place;
        return new Page(cluster.entries(), value::applyAsLong, entry -> found.applyAsLong(entry) == Page.LACKING);
    }
}
