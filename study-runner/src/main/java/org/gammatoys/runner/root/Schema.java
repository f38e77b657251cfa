package org.gammatoys.runner.root;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An RNTuple's fields, which users see, and the stored columns behind them. Both are numbered in the order of their lists. */
final class Schema {
    // A field's structural roles, and the flag of an array of fixed size.
    private static final int PLAIN = 0;
    private static final int RECORD = 2;
    private static final int REPETITIVE = 1;

    private final List<Field> fields = new ArrayList<>();
    private final List<StoredColumn> columns = new ArrayList<>();
    private final Map<Integer, List<StoredColumn>> byField = new HashMap<>();

    /**
     * A field, with the names of the records above it.
     *
     * @param isListed whether it is there once in each entry, and so is within no collection
     * @param passesOn whether that holds for the fields within it too
     */
    record Field(int id, String path, String type, boolean isListed, boolean passesOn, boolean isPlain) {}

    /** Reads the header's part, or the footer's, which has what was added while the entries were written. */
    void extend(Cursor in) {
        Envelopes.records(in).forEach(this::addField);
        for (Cursor record : Envelopes.records(in)) {
            StoredColumn column = StoredColumn.read(columns.size(), record);
            columns.add(column);
            attach(column.field(), column);
        }
        for (Cursor alias : Envelopes.records(in)) {
            int column = alias.int32();
            alias.require(column >= 0 && column < columns.size(), "has an alias of no column");
            attach(alias.int32(), columns.get(column));
        }
    }

    /** The fields that are there once in each entry. An enum or an atomic is represented by the number within it. */
    Collection<Field> listed() {
        Map<String, Field> byPath = new LinkedHashMap<>();
        fields.stream().filter(Field::isListed).forEach(field -> byPath.put(field.path, field));
        return byPath.values();
    }

    List<StoredColumn> columns(Field field) {
        return byField.getOrDefault(field.id, List.of());
    }

    private void addField(Cursor in) {
        int id = fields.size();
        int above = in.skip(2 * Integer.BYTES).int32();
        int role = in.uint16();
        boolean isSingle = (in.uint16() & REPETITIVE) == 0;
        String name = Envelopes.string(in);
        in.require(above >= 0 && above <= id, "has a field before its parent");
        Field parent = above == id ? null : fields.get(above);
        boolean isListed = parent == null || parent.passesOn;
        String path = parent == null ? name : parent.isPlain ? parent.path : parent.path + "." + name;
        fields.add(new Field(
                id,
                path,
                Envelopes.string(in),
                isListed,
                isListed && isSingle && (role == PLAIN || role == RECORD),
                isSingle && role == PLAIN));
    }

    private void attach(int field, StoredColumn column) {
        byField.computeIfAbsent(field, key -> new ArrayList<>()).add(column);
    }
}
