package org.gammatoys.runner.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gammatoys.input.FileHead;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.RootFile;
import org.gammatoys.runner.root.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A file that holds a table, in any of the formats.
 *
 * @param part the name of its tree or array, if that was typed after the file's own
 */
public record TableFile(InputFile file, @Nullable String part) {

    /** What a caller does with the table. */
    public interface Use<T> {
        /** The table of a file of text, whose format is TEXT or MATHEMATICA. */
        RowReader ofText(Format format, Reader text) throws IOException;

        T read(RowReader table) throws IOException;
    }

    public static TableFile of(Path path) {
        TypedPath typed = TypedPath.of(
                path.toString(), start -> Files.exists(path.getFileSystem().getPath(start)));
        return new TableFile(InputFile.of(path.getFileSystem().getPath(typed.file())), typed.part());
    }

    /**
     * Opens the table for as long as it is used.
     *
     * @param maxBytes the limit on the file, and on what it unpacks to. A ROOT file has none, as little of it is read
     * @param tree the tree of a ROOT file that was typed without one
     * @param howToName advice for a ROOT file that has several trees
     */
    public <T> T read(long maxBytes, @Nullable String tree, String howToName, Use<T> use) {
        try (InputStream in = file.open(Long.MAX_VALUE)) {
            FileHead.of(file, in).refuseForeignTable();
            Format format = Format.of(in);
            if (format == Format.ROOT) {
                try (RootFile root = RootFile.open(file)) {
                    return readTree(root.tree(part == null ? tree : part, howToName), use);
                }
            }
            file.requireAtMost(maxBytes);
            if (format == Format.NPZ) {
                try (NpzFile archive = new NpzFile(file, maxBytes)) {
                    return use.read(archive.table(part));
                }
            }
            return format == Format.GZIP ? readGzip(in, maxBytes, use) : readStream(format, in, use);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** A friend that could not be opened may be why a column is missing, so a refusal carries the tree's warnings. */
    private <T> T readTree(Tree tree, Use<T> use) throws IOException {
        try {
            return use.read(new RootTable(file, tree));
        } catch (InputException e) {
            throw tree.warnings().isEmpty()
                    ? e
                    : new InputException(e.getMessage() + "\n" + String.join("\n", tree.warnings()));
        }
    }

    private <T> T readGzip(InputStream packed, long maxBytes, Use<T> use) throws IOException {
        try (Unpacked unpacked = new Unpacked(file, new Gunzip(packed), maxBytes)) {
            InputStream in = new BufferedInputStream(unpacked, 1 << 16);
            try {
                return readStream(Format.of(in), in, use);
            } catch (InputException e) {
                unpacked.seekDamage();
                throw e;
            }
        }
    }

    private <T> T readStream(Format format, InputStream in, Use<T> use) throws IOException {
        if (part != null) {
            throw file.at(0).error("this is neither a ROOT file nor a .npz, so it has no " + Words.quote(part));
        }
        return use.read(
                switch (format) {
                    case NPY -> NpyTable.of(file.at(0), in);
                    case TEXT, MATHEMATICA -> use.ofText(format, InputFile.decode(in));
                    case JSON ->
                        throw file.at(0)
                                .error(
                                        "this is JSON, which is not read; save the table as CSV, with a header that names its columns");
                    case ROOT, NPZ, GZIP ->
                        throw file.at(0)
                                .error("gzip may hold text or a .npy array, and this is neither; unpack it first");
                });
    }
}
