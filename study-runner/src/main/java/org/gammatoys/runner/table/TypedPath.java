package org.gammatoys.runner.table;

import java.nio.file.InvalidPathException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path as it is typed: {@code FILE}, or {@code FILE:PART} for one of its histograms, trees or arrays. */
public record TypedPath(String file, @Nullable String part) {
    private static final Pattern HAS_PARTS = Pattern.compile("(?i)\\.(root|npz):");

    /** A file's own name may have colons, so the longest start that names a file is the file. */
    public static TypedPath of(String typed, Predicate<String> exists) {
        for (int end = typed.length(); end > 0; end = typed.lastIndexOf(':', end - 1)) {
            try {
                if (exists.test(typed.substring(0, end))) {
                    return splitAt(typed, end);
                }
            } catch (InvalidPathException e) {
                // Windows has no colon in a name, so a shorter start may yet be a file.
            }
        }
        // This is for a pattern, and else decides only which file is said to be missing.
        Matcher suffix = HAS_PARTS.matcher(typed);
        return splitAt(typed, suffix.find() ? suffix.end() - 1 : typed.length());
    }

    private static TypedPath splitAt(String typed, int end) {
        String name = typed.substring(Math.min(end + 1, typed.length())).strip();
        return new TypedPath(typed.substring(0, end), name.isEmpty() ? null : name);
    }
}
