package org.gammatoys.runner.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.Tree;

/** A ROOT tree as a table. Only the columns that are used are read, a block of entries at a time. */
public final class RootTable implements RowReader {
    private static final int BLOCK = 4096;

    private final Tree tree;
    private final Location start;
    private final List<String> names;
    private int[] used = {};
    private final List<Supplier<Column>> openers = new ArrayList<>();
    private double[][] blocks = {};
    private Column[] open = {};
    private long entry = -1;
    private int inBlock;

    public RootTable(InputFile file, Tree tree) {
        this.tree = tree;
        start = new Location(file.name() + ":" + tree.name().replaceAll("\\p{Cc}", "?"), 0);
        names = tree.columns();
        names.forEach(name -> openers.add(() -> tree.column(name)));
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
    public boolean hasText() {
        return false;
    }

    @Override
    public boolean isArray(int column) {
        return tree.isArray(names.get(column));
    }

    @Override
    public OptionalInt place(String name, List<Integer> indices) {
        if (!tree.has(name)) {
            return OptionalInt.empty();
        }
        openers.add(() -> tree.column(name, indices));
        return OptionalInt.of(openers.size() - 1);
    }

    @Override
    public Map<String, String> aliases() {
        return tree.aliases();
    }

    @Override
    public double weight() {
        return tree.weight();
    }

    @Override
    public List<String> warnings() {
        return tree.warnings();
    }

    @Override
    public void use(Map<String, Integer> columns) {
        used = columns.values().stream()
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        blocks = new double[openers.size()][];
        open = new Column[openers.size()];
        for (int column : used) {
            open[column] = openers.get(column).get();
            blocks[column] = new double[BLOCK];
        }
    }

    @Override
    public boolean next() {
        if (entry + 1 >= tree.entries()) {
            return false;
        }
        inBlock = (int) (++entry % BLOCK);
        if (inBlock == 0) {
            for (int column : used) {
                open[column].read(blocks[column], (int) Math.min(BLOCK, tree.entries() - entry));
            }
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

    @Override
    public Optional<BigInteger> whole(int column) {
        Column values = open[column];
        return values.isWide()
                ? Optional.of(RowReader.whole(values.bits(inBlock), values.isUnsigned()))
                : Optional.empty();
    }

    @Override
    public boolean lacks(int column) {
        return open[column].lacks(inBlock);
    }

    /** Entries are counted from 0, as in ROOT. */
    @Override
    public Location where() {
        return new Location(start + ", entry " + entry, 0);
    }
}
