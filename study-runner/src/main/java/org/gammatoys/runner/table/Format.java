package org.gammatoys.runner.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.root.RootFile;

/** The kinds of file that hold tables, which their content tells apart. */
public enum Format {
    TEXT,
    NPY,
    NPZ,
    ROOT,
    GZIP,
    MATHEMATICA,
    /** Told apart only so that it is not taken for Mathematica's lists. */
    JSON;

    private static final int SNIFFED = 1 << 14;
    private static final Pattern LISTS = Pattern.compile("\\A\\s*+(\\(\\*|(\\w++\\s*+=\\s*+)?+\\{)");
    private static final Pattern OBJECTS = Pattern.compile("\\s*+(\\[\\s*+)?+\\{\\s*+\"[^\"]*+\"\\s*+:");
    private static final Map<String, Format> BY_MAGIC =
            Map.of(NpyHeader.MAGIC, NPY, NpzFile.MAGIC, NPZ, RootFile.MAGIC, ROOT, Gunzip.MAGIC, GZIP);

    /** Looks at the stream's start, and leaves it there. */
    public static Format of(InputStream in) throws IOException {
        in.mark(SNIFFED);
        byte[] head = in.readNBytes(SNIFFED);
        in.reset();
        String magic = new String(head, StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, Format> known : BY_MAGIC.entrySet()) {
            if (magic.startsWith(known.getKey())) {
                return known.getValue();
            }
        }
        StringWriter text = new StringWriter();
        InputFile.decode(new ByteArrayInputStream(head)).transferTo(text);
        if (OBJECTS.matcher(text.toString()).lookingAt()) {
            return JSON;
        }
        return LISTS.matcher(text.toString()).find() ? MATHEMATICA : TEXT;
    }
}
