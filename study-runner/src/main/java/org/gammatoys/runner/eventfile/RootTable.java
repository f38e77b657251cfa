package org.gammatoys.runner.eventfile;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.root.Column;
import org.gammatoys.runner.root.Tree;

/** A ROOT tree as a table. Only the columns that are used are read, a block of entries at a time. */
final class RootTable implements RowReader {
    private static final int BLOCK = 4096;

    private final Tree tree;
    private final Location start;
    private final List<String> names;
    private final long entries;
    private final Map<Integer, Column> used = new TreeMap<>();
    private final double[][] blocks;
    private long entry = -1;
    private int inBlock;

    RootTable(InputFile file, Tree tree) {
        this.tree = tree;
        start = new Location(file.name() + ":" + tree.name().replaceAll("\\p{Cc}", "?"), 0);
        names = tree.columns();
        entries = tree.entries();
        blocks = new double[names.size()][];
    }

    @Override
    public List<String> header() {
        return names;
    }

    @Override
    public Location start() {
        return start;
    }

    @Override
    public List<String> firstRow() {
        return List.of();
    }

    @Override
    public boolean hasText() {
        return false;
    }

    @Override
    public void use(Map<String, Integer> columns) {
        for (int column : new TreeSet<>(columns.values())) {
            used.put(column, tree.column(names.get(column)));
            blocks[column] = new double[BLOCK];
        }
    }

    @Override
    public boolean next() {
        if (entry + 1 >= entries) {
            return false;
        }
        inBlock = (int) (++entry % BLOCK);
        if (inBlock == 0) {
            used.forEach((column, values) -> values.read(blocks[column], (int) Math.min(BLOCK, entries - entry)));
        }
        return true;
    }

    @Override
    public String text(int column) {
        return Text.exact(value(column));
    }

    @Override
    public double value(int column) {
        return blocks[column][inBlock];
    }

    /** Entries are counted from 0, as in ROOT. */
    @Override
    public Location where() {
        return new Location(start + ", entry " + entry, 0);
    }
}
