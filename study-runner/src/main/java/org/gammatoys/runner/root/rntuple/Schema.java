package org.gammatoys.runner.root.rntuple;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.tree.Shape;

/** An RNTuple's fields, which users see, and the stored columns behind them. Both are numbered in the order of their lists. */
final class Schema {
    // A field's structural roles, and the flag of an array of fixed size.
    private static final int PLAIN = 0;
    private static final int COLLECTION = 1;
    private static final int RECORD = 2;
    private static final int REPETITIVE = 1;

    private static final int MAX_RANK = 32;

    private final List<Field> fields = new ArrayList<>();
    private final List<StoredColumn> columns = new ArrayList<>();
    private final Map<Integer, List<StoredColumn>> byField = new HashMap<>();

    /**
     * A field, with the names of the records above it.
     *
     * @param levels the collections and arrays that it is within or is itself, the outermost first
     * @param isListed whether it is within nothing but records, collections and arrays
     * @param passesOn whether that holds for the fields within it too
     */
    record Field(int id, String path, String type, List<Level> levels, boolean isListed, boolean passesOn, int role) {
        Shape shape() {
            return new Shape(levels.stream().map(Level::length).toList());
        }

        /** Whether its own columns hold values, and not a collection's sizes or a bitset's bits. */
        boolean isPlain() {
            return role == PLAIN && levels.stream().noneMatch(level -> level.field == id);
        }
    }

    /** An array of a fixed length, or a collection, whose length is {@link Shape#VARIES}. */
    record Level(int field, int length) {}

    /** Reads the header's part, and the footer's extension, which has what was added while the entries were written. */
    Schema(Cursor header, Cursor extension) {
        // Its name, description and writer.
        for (int k = 0; k < 3; k++) {
            Envelopes.string(header);
        }
        extend(header);
        if (extension.remaining() > 0) {
            extend(extension);
        }
    }

    private void extend(Cursor in) {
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

    /** The fields that have names of their own. A collection, an array, an enum or an atomic gives way to the field within it. */
    Collection<Field> listed() {
        Map<String, Field> byPath = new LinkedHashMap<>();
        fields.stream()
                .filter(Field::isListed)
                .forEach(field -> byPath.merge(field.path, field, (outer, inner) -> inner.isPlain() ? inner : outer));
        return byPath.values();
    }

    List<StoredColumn> columns(int field) {
        return byField.getOrDefault(field, List.of());
    }

    private void addField(Cursor in) {
        int id = fields.size();
        int above = in.skip(2 * Integer.BYTES).int32();
        int role = in.uint16();
        boolean isSingle = (in.uint16() & REPETITIVE) == 0;
        String name = Envelopes.string(in);
        in.require(above >= 0 && above <= id, "has a field before its parent");
        Field parent = above == id ? null : fields.get(above);
        String type = Envelopes.string(in);
        List<Level> levels = new ArrayList<>(parent == null ? List.of() : parent.levels);
        if (!isSingle) {
            // The type's alias and the description come first.
            Envelopes.string(in);
            Envelopes.string(in);
            long length = in.int64();
            in.require(length >= 0 && length <= Integer.MAX_VALUE, "has an array of an impossible length");
            levels.add(new Level(id, (int) length));
        } else if (role == COLLECTION) {
            levels.add(new Level(id, Shape.VARIES));
        }
        in.require(levels.size() <= MAX_RANK, "has arrays nested too deeply");
        boolean isListed = parent == null || parent.passesOn;
        String path = parent == null ? name : parent.role == RECORD ? parent.path + "." + name : parent.path;
        fields.add(new Field(id, path, type, levels, isListed, isListed && role <= RECORD, role));
    }

    private void attach(int field, StoredColumn column) {
        byField.computeIfAbsent(field, key -> new ArrayList<>()).add(column);
    }
}
