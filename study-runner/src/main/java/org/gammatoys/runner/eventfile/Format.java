package org.gammatoys.runner.eventfile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.root.RootFile;

/** The kinds of file that can be read, which their content tells apart. */
enum Format {
    TEXT,
    NPY,
    NPZ,
    ROOT,
    GZIP,
    MATHEMATICA;

    private static final int SNIFFED = 1 << 14;
    private static final Pattern LISTS = Pattern.compile("\\A\\s*+(\\(\\*|(\\w++\\s*+=\\s*+)?+\\{)");
    private static final Map<String, Format> BY_MAGIC =
            Map.of(NpyHeader.MAGIC, NPY, NpzFile.MAGIC, NPZ, RootFile.MAGIC, ROOT, Gunzip.MAGIC, GZIP);

    /** Looks at the stream's start, and leaves it there. */
    static Format of(InputStream in) throws IOException {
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
        return LISTS.matcher(text.toString()).find() ? MATHEMATICA : TEXT;
    }
}
