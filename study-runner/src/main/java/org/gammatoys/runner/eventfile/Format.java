package org.gammatoys.runner.eventfile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.gammatoys.input.InputFile;

/** The kinds of file that can be read, which their content tells apart. */
enum Format {
    TEXT,
    NPY,
    MATHEMATICA;

    private static final int SNIFFED = 1 << 14;
    private static final Pattern LISTS = Pattern.compile("\\A\\s*+(\\(\\*|(\\w++\\s*+=\\s*+)?+\\{)");
    private static final Map<String, String> FOREIGN = Map.of(
            "root\0", "a ROOT file; export its tree with uproot, as docs/event-files.md shows",
            "PK\3\4", "a zip archive, such as .npz or .xlsx; save each array as .npy, or the sheet as CSV",
            "\u001f\u008b", "compressed with gzip; unpack it first");

    /** Looks at the stream's start, and leaves it there. It refuses the formats that are known and not read. */
    static Format of(InputFile file, InputStream in) throws IOException {
        in.mark(SNIFFED);
        byte[] head = in.readNBytes(SNIFFED);
        in.reset();
        String magic = new String(head, StandardCharsets.ISO_8859_1);
        FOREIGN.forEach((start, advice) -> {
            if (magic.startsWith(start)) {
                throw file.at(0).error("this is " + advice);
            }
        });
        if (magic.startsWith(NpyHeader.MAGIC)) {
            return NPY;
        }
        StringWriter text = new StringWriter();
        InputFile.decode(new ByteArrayInputStream(head)).transferTo(text);
        return LISTS.matcher(text.toString()).find() ? MATHEMATICA : TEXT;
    }
}
