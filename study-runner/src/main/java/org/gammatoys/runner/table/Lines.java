package org.gammatoys.runner.table;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.gammatoys.input.InputFile;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that are not blank, whatever ends them. */
final class Lines {
    private static final int MAX_LENGTH = 100_000;

    /** A row that starts with one of these is damaged data, and must not pass for a comment. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\"?#(N/A|NAME\\?|[A-Z/0]{3,5}!)");

    private final InputFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int filled;
    private long number;
    private char previous;

    /** A line, and whether a line break ended it. */
    record Line(long number, String text, boolean ended) {
        boolean isComment() {
            return (text.stripLeading().startsWith("#") || text.startsWith("\"#"))
                    && !SPREADSHEET_ERROR.matcher(text).lookingAt();
        }
    }

    Lines(InputFile file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    @Nullable
    Line next() throws IOException {
        text.setLength(0);
        boolean blank = true;
        for (int c = read(); c >= 0; c = read()) {
            boolean secondHalfOfBreak = c == '\n' && previous == '\r';
            previous = (char) c;
            if (c == '\n' || c == '\r') {
                number += secondHalfOfBreak ? 0 : 1;
                if (!blank) {
                    return new Line(number, text.toString(), true);
                }
                text.setLength(0);
            } else if (c == 0 || text.length() == MAX_LENGTH) {
                throw file.at(number + 1)
                        .error(
                                c == 0
                                        ? "this is not a text file, or it is damaged; copy it again, or save the table as CSV"
                                        : "the line is longer than the limit of " + MAX_LENGTH + " characters");
            } else if (c != 0xFEFF && c != 0x1A) {
                text.append(c == 0xA0 ? ' ' : (char) c);
                blank &= c == 0xA0 || " \t,;|".indexOf(c) >= 0;
            }
        }
        return blank ? null : new Line(++number, text.toString(), false);
    }

    private int read() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
        }
        return filled == 0 ? -1 : buffer[position++];
    }
}
