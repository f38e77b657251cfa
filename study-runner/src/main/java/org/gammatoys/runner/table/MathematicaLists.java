package org.gammatoys.runner.table;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Text;

/** Reads assignments of lists of pairs, as in {@code validPointsPlus = {{0.75, 2.7}, ...};}, or one bare list. */
public final class MathematicaLists implements RowReader {
    private static final List<String> HEADER = List.of(Vocabulary.SAMPLE, Vocabulary.S12, Vocabulary.S13);
    private static final int MAX_TOKEN = 200;
    private static final String PUNCTUATION = "{},;=";
    private static final Map<String, String> SAMPLES =
            Map.of("validpointsplus", "B+", "validpointsminus", "B-", "validpointsd", "D");

    private final InputFile file;
    private final Reader reader;
    private final Optional<String> given;
    private final Set<String> seen = new HashSet<>();
    private final double[] cells = {Double.NaN, 0, 0};
    private String label = "";
    private long line = 1;
    private int next;

    /** If a label is given, it is that of a list with any other name, or with none. */
    public MathematicaLists(InputFile file, Reader reader, Optional<String> given) throws IOException {
        this.file = file;
        this.reader = reader;
        this.given = given;
        next = reader.read();
    }

    @Override
    public List<String> header() {
        return HEADER;
    }

    @Override
    public Location start() {
        return file.at(0);
    }

    @Override
    public boolean next() throws IOException {
        String token = seen.isEmpty() ? "}" : token();
        if (!token.equals("}")) {
            require(",", token);
            expect("{");
        } else if (!startList()) {
            return false;
        }
        cells[1] = number();
        expect(",");
        cells[2] = number();
        expect("}");
        return true;
    }

    @Override
    public String text(int column) {
        return column == 0 ? label : Text.exact(cells[column]);
    }

    @Override
    public double value(int column) {
        return cells[column];
    }

    /** Reads up to the first number of the next list, if there is one. */
    private boolean startList() throws IOException {
        String name = token();
        while (name.equals(";")) {
            name = token();
        }
        if (name.isEmpty()) {
            return false;
        }
        label = labelOf(name);
        String sample = label.replace("Dbar", "D");
        if (!seen.add(sample)) {
            throw where().error("this is a second list for the " + sample + " sample; keep one");
        }
        if (!name.equals("{")) {
            expect("=");
            expect("{");
        }
        String token = token();
        if (token.equals("}")) {
            throw where().error("the " + sample + " sample is empty");
        }
        require("{", token);
        return true;
    }

    private String labelOf(String name) {
        return Optional.ofNullable(SAMPLES.get(name.toLowerCase(Locale.ROOT)))
                .or(() -> given)
                .orElseThrow(
                        () -> where().error(
                                        Words.quote(name)
                                                + " is not validPointsPlus, validPointsMinus or validPointsD; give a file with any other list through --b-plus, --b-minus or --d, or with 'sample' in the study's data"));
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

    @Override
    public Location where() {
        return file.at(line);
    }
}
