package org.gammatoys.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** The first bytes of a file, one to a character, by which one in a {@link ForeignFormat} is refused with its cause and its cure. */
public record FileHead(InputFile file, String bytes) {
    private static final int LENGTH = 1 << 14;
    private static final String GZIP = "\u001f\u008b";
    private static final Cure GUNZIP = new Cure("gzip -dc $file > $new", false);
    private static final Pattern ROOT = Pattern.compile("root\\x00");
    private static final Pattern NUMPY = Pattern.compile("\\x93NUMPY|PK\\x03\\x04");

    /** Looks at the start of the file's stream, and leaves it there. */
    public static FileHead of(InputFile file, InputStream in) throws IOException {
        in.mark(LENGTH);
        byte[] head = in.readNBytes(LENGTH);
        in.reset();
        return new FileHead(file, new String(head, ISO_8859_1));
    }

    /** For a table or a map, which may have gzip around it. */
    public void refuseForeignTable() {
        Optional<ForeignFormat> format = format();
        if (format.isPresent()) {
            throw refusal(format.get());
        }
        Optional<ForeignFormat> inner = packed();
        if (inner.isPresent()) {
            throw file.error("inside its gzip, this is " + inner.get().description + ". First run\n  "
                    + GUNZIP.of(file.name()) + "\n" + inner.get().cure.of(Cure.unpacked(file.name())));
        }
    }

    /** For a study or the like, which no table can be converted to. */
    void refuseAllButText() {
        Optional<ForeignFormat> format = format();
        if (format.isPresent() && !format.get().cure.converts()) {
            throw refusal(format.get());
        }
        Optional<String> other = format.map(found -> found.description)
                .or(() -> packed().filter(inner -> inner.cure.converts())
                        .map(inner -> inner.description + " inside gzip"))
                .or(() -> Optional.of("a ROOT file")
                        .filter(any -> ROOT.matcher(bytes).lookingAt()))
                .or(() -> Optional.of("a NumPy file")
                        .filter(any -> NUMPY.matcher(bytes).lookingAt()));
        if (other.isPresent()) {
            throw file.error("this is " + other.get() + ", where plain text such as YAML is needed;"
                    + " check the file's name, and the order of the arguments");
        }
        if (bytes.startsWith(GZIP)) {
            throw file.error("this is compressed with gzip. "
                    + Cure.unpack(GUNZIP.text()).of(file.name()));
        }
    }

    private InputException refusal(ForeignFormat format) {
        return file.error("this is " + format.description + ". " + format.cure.of(file.name()));
    }

    /** Asked to compress a pickle, joblib uses bare zlib. */
    private Optional<ForeignFormat> format() {
        return bytes.startsWith("x") && inflated().startsWith("\u0080")
                ? Optional.of(ForeignFormat.JOBLIB)
                : ForeignFormat.of(bytes);
    }

    private Optional<ForeignFormat> packed() {
        return bytes.startsWith(GZIP) ? new FileHead(file, inflated()).format() : Optional.empty();
    }

    /** As much as comes out. Any damage is for the file's reader to name. */
    private String inflated() {
        InputStream packed = new ByteArrayInputStream(bytes.getBytes(ISO_8859_1));
        byte[] head = new byte[LENGTH];
        int length = 0;
        try (InputStream in = bytes.startsWith(GZIP) ? new GZIPInputStream(packed) : new InflaterInputStream(packed)) {
            for (int read = 0; read >= 0 && length < LENGTH; length += Math.max(0, read)) {
                read = in.read(head, length, LENGTH - length);
            }
        } catch (IOException cut) {
            // The head ends in the middle of the stream.
        }
        return new String(head, 0, length, ISO_8859_1);
    }
}
