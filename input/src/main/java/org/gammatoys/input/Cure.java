package org.gammatoys.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What to do with a file that is not read, as commands that can be pasted. None of them replaces a file.
 *
 * @param text in which $file stands for the file, $new for what it unpacks to, and $csv for the table to write
 * @param converts whether it makes a table, in Python. If not, it is for a shell, and gives whatever the file holds
 */
record Cure(String text, boolean converts) {
    private static final Pattern PLACE = Pattern.compile("\\$(file|new|csv)");

    private static final Pattern MODULE = Pattern.compile("\\b(pandas|pyarrow|h5py|joblib|sqlite3)\\.");

    /** An index with a name, such as 'sample', is one of the columns. One without only numbers the rows. */
    private static final String SAVE = "; d.to_csv($csv, index=any(d.index.names))";

    /** A spreadsheet's own export rounds each number as its cell shows it. */
    static final Cure SHEET =
            python("Either save the sheet as CSV with all its digits showing, or convert the first sheet in Python:\n"
                    + "  import pandas; pandas.read_excel($file, header=None).to_csv($csv, header=False, index=False)");

    static Cure python(String text) {
        return new Cure(text, true);
    }

    static Cure convert(String reader) {
        return python("Convert it to CSV in Python:" + line(reader));
    }

    static Cure unpickle(String reader) {
        return python("A pickle can run code, so load it only if you trust it. Convert a DataFrame to CSV in Python:"
                + line(reader) + "\nSave a NumPy array with numpy.save");
    }

    /** A whole program, with its imports, that saves the DataFrame which an expression reads. */
    static String line(String reader) {
        return MODULE.matcher(reader)
                        .results()
                        .map(module -> module.group(1))
                        .distinct()
                        .collect(Collectors.joining(", ", "\n  import ", "; d = "))
                + reader
                + SAVE;
    }

    static Cure unpack(String command) {
        return new Cure("Unpack it, and give the file that comes out:\n  " + command, false);
    }

    /** The name without its suffix, if that is free. */
    static String unpacked(String name) {
        return free(
                name.replaceFirst("(?i)\\.tgz$", ".tar").replaceFirst("(?i)\\.(gz|gzip|xz|lzma|bz2|zstd?|lz4)$", ""),
                name,
                "");
    }

    String of(String name) {
        return PLACE.matcher(text)
                .replaceAll(place -> Matcher.quoteReplacement(quote(
                        switch (place.group(1)) {
                            case "new" -> unpacked(name);
                            case "csv" -> free(name.replaceFirst("(?<=[^/])\\.\\w+$", ""), name, ".csv");
                            default -> name;
                        })));
    }

    private static String free(String stem, String taken, String suffix) {
        String name = stem + suffix;
        for (int number = 2; name.equals(taken) || Files.exists(Path.of(name)); number++) {
            name = stem + "-" + number + suffix;
        }
        return name;
    }

    private String quote(String name) {
        if (converts) {
            return "'" + name.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
        }
        String path = name.startsWith("-") ? "./" + name : name;
        return path.matches("[\\w./+-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
