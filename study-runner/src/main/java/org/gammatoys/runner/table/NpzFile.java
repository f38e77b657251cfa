package org.gammatoys.runner.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.jspecify.annotations.Nullable;

/** A NumPy .npz file, which is a zip archive of .npy files. It holds an array for each column, or whole tables. */
final class NpzFile implements Closeable {
    static final String MAGIC = "PK\3\4";

    private static final String SUFFIX = ".npy";

    private final InputFile file;
    private final long maxBytes;
    private final ZipFile zip;

    NpzFile(InputFile file, long maxBytes) throws IOException {
        this.file = file;
        this.maxBytes = maxBytes;
        Path path = file.path()
                .filter(Files::isRegularFile)
                .orElseThrow(() -> file.at(0).error("a .npz file cannot be read from a pipe; give the file itself"));
        try {
            zip = new ZipFile(path.toFile());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw Unpacked.damaged(file, e);
        }
    }

    /** The array of this name; or else the only array, or the table whose columns the arrays are. */
    RowReader table(@Nullable String name) throws IOException {
        List<String> names = names();
        if (name != null && !names.contains(name)) {
            throw file.at(0).error("there is no array " + Words.quote(name) + "; " + Words.nearest(name, names));
        }
        if (name != null || names.size() == 1) {
            String only = name == null ? names.get(0) : name;
            return NpyTable.of(start(only), open(only));
        }
        Stream<NpyHeader> headers = names.stream().flatMap(array -> header(array).stream());
        if (headers.filter(NpyHeader::isColumn).limit(2).count() < 2) {
            throw file.at(0)
                    .error("the arrays " + Words.quote(String.join(", ", names))
                            + " are not the columns of one table; save an array for each column, or name the one to"
                            + " read, as in " + Words.quote(file.baseName() + ":" + names.get(0)));
        }
        return new NpzTable(file, names, this);
    }

    /** Whether it can be read, and has several values for each event. */
    boolean isArray(String name) {
        return header(name)
                .filter(header -> header.shape().size() > 1 && !header.isColumn())
                .isPresent();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    Location start(String name) {
        return new Location(file.name() + ":" + name.replaceAll("\\p{Cc}", "?"), 0);
    }

    /** The bytes of an array. The JDK does not test their checksum. */
    InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        InputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] out, int offset, int length) throws IOException {
                int count = super.read(out, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + Words.quote(name) + " is wrong");
                }
                return count;
            }
        };
        return new BufferedInputStream(new Unpacked(file, checked, maxBytes), 1 << 16);
    }

    private List<String> names() {
        List<String> entries;
        try {
            entries = zip.stream().map(ZipEntry::getName).toList();
        } catch (IllegalArgumentException e) {
            throw Unpacked.damaged(file, e);
        }
        if (entries.isEmpty() || !entries.stream().allMatch(entry -> entry.endsWith(SUFFIX))) {
            throw file.at(0)
                    .error(
                            "this is a zip archive, such as .xlsx, and not a NumPy .npz; save the sheet as CSV, or unpack the archive");
        }
        return entries.stream()
                .map(entry -> entry.substring(0, entry.length() - SUFFIX.length()))
                .toList();
    }

    private Optional<NpyHeader> header(String name) {
        try (InputStream in = open(name)) {
            return Optional.of(NpyHeader.read(in));
        } catch (InputException damage) {
            throw damage;
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
