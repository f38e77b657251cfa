package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.Reader;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.jspecify.annotations.Nullable;

/** Reads assignments of lists of pairs, as in {@code validPointsPlus = {{0.75, 2.7}, ...};}, or one bare list. */
final class MathematicaLists {
    private static final int MAX_TOKEN = 200;
    private static final String PUNCTUATION = "{},;=";
    private static final Map<String, Sample> NAMES =
            Map.of("validpointsplus", Sample.B_PLUS, "validpointsminus", Sample.B_MINUS, "validpointsd", Sample.D);

    private final InputFile file;
    private final Reader reader;
    private long line = 1;
    private int next;

    private MathematicaLists(InputFile file, Reader reader) throws IOException {
        this.file = file;
        this.reader = reader;
        next = reader.read();
    }

    /** If {@code only} is given, the file's one list, or its list of that sample, is read as that sample. */
    static void read(InputFile file, Reader reader, @Nullable Sample only, Collector events) throws IOException {
        MathematicaLists lists = new MathematicaLists(file, reader);
        Set<Sample> seen = EnumSet.noneOf(Sample.class);
        for (String token = lists.token(); !token.isEmpty(); token = lists.token()) {
            if (token.equals(";")) {
                continue;
            }
            String name = token;
            Sample sample = Optional.ofNullable(NAMES.get(name.toLowerCase(Locale.ROOT)))
                    .or(() -> Optional.ofNullable(only))
                    .orElseThrow(
                            () -> lists.where()
                                    .error(
                                            Words.quote(name)
                                                    + " is not validPointsPlus, validPointsMinus or validPointsD; give a file with any other list through --b-plus, --b-minus or --d"));
            if (!seen.add(sample)) {
                throw lists.where().error("this is a second list for the " + sample.label() + " sample; keep one");
            }
            if (!name.equals("{")) {
                lists.expect("=");
                lists.expect("{");
            }
            lists.list(sample, only == null || sample == only, events);
        }
    }

    private void list(Sample sample, boolean wanted, Collector events) throws IOException {
        String token = token();
        if (token.equals("}")) {
            throw where().error("the " + sample.label() + " sample is empty");
        }
        while (true) {
            require("{", token);
            double s12 = number();
            expect(",");
            double s13 = number();
            expect("}");
            if (wanted) {
                events.add(sample, new double[] {s12, s13}, 1, this::where);
            } else {
                events.leaveOut(file, sample);
            }
            token = token();
            if (token.equals("}")) {
                return;
            }
            require(",", token);
            token = token();
        }
    }

    private double number() throws IOException {
        String token = token();
        // A backquote brings the precision, and *^ the exponent.
        double value = Dialect.parse(token.replaceFirst("`+[\\d.]*", "").replace("*^", "e"));
        if (!Double.isFinite(value)) {
            throw unexpected("a finite number", token);
        }
        return value;
    }

    private void expect(String wanted) throws IOException {
        require(wanted, token());
    }

    private void require(String wanted, String token) {
        if (!token.equals(wanted)) {
            throw unexpected("'" + wanted + "'", token);
        }
    }

    private InputException unexpected(String wanted, String token) {
        return where().error(
                        token.isEmpty()
                                ? "the file is truncated: it ends where " + wanted + " should follow"
                                : "expected " + wanted + ", not " + Words.quote(token));
    }

    /** The next mark, name or number; empty at the end. */
    private String token() throws IOException {
        StringBuilder token = new StringBuilder();
        while (next >= 0 && token.length() < MAX_TOKEN) {
            boolean mark = PUNCTUATION.indexOf(next) >= 0;
            if (!token.isEmpty() && (mark || Character.isWhitespace(next))) {
                break;
            }
            char c = take();
            if (mark) {
                return String.valueOf(c);
            } else if (c == '(' && next == '*') {
                skipComment();
            } else if (c == '\\') {
                // Mathematica breaks long lines with a backslash, even inside a number.
                while (Character.isWhitespace(next)) {
                    take();
                }
            } else if (!Character.isWhitespace(c)) {
                token.append(c);
            }
        }
        return token.toString();
    }

    private void skipComment() throws IOException {
        Location opening = where();
        take();
        for (int depth = 1; depth > 0; ) {
            if (next < 0) {
                throw opening.error("this comment is never closed; is the file truncated?");
            }
            char c = take();
            if ((c == '(' && next == '*') || (c == '*' && next == ')')) {
                depth += c == '(' ? 1 : -1;
                take();
            }
        }
    }

    private char take() throws IOException {
        char c = (char) next;
        next = reader.read();
        line += c == '\n' || (c == '\r' && next != '\n') ? 1 : 0;
        return c;
    }

    private Location where() {
        return file.at(line);
    }
}
