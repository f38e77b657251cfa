package org.gammatoys.runner.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text table. A row is a line, or several if a quoted cell holds line breaks. */
final class Records {
    private static final int LOOKAHEAD = 200;
    private static final int MAX_LINES = 1000;

    private final Lines lines;
    private final List<Lines.Line> ahead = new ArrayList<>();
    private final Dialect dialect;
    private int position;

    /** Takes the dialect in which most of the first lines look like data. */
    Records(Lines lines) throws IOException {
        this.lines = lines;
        int content = 0;
        while (content < LOOKAHEAD && ahead.size() < 50 * LOOKAHEAD && peek(ahead.size()) != null) {
            content += ahead.get(ahead.size() - 1).isComment() ? 0 : 1;
        }
        List<Dialect> plain = votes(false);
        List<Dialect> votes = plain.isEmpty() ? votes(true) : plain;
        dialect = Collections.max(
                List.of(Dialect.COMMA, Dialect.TAB, Dialect.SEMICOLON, Dialect.BAR, Dialect.SPACES),
                Comparator.comparingInt(one -> Collections.frequency(votes, one)));
    }

    Dialect dialect() {
        return dialect;
    }

    /** The lines that have been read ahead. */
    List<Lines.Line> ahead() {
        return ahead.subList(position, ahead.size());
    }

    /** The next row, which stays the next; null at the end. A quote that is never rightly closed joins nothing. */
    Lines.@Nullable Line peek() throws IOException {
        Lines.Line first = peek(0);
        if (first == null
                || first.text().indexOf('"') < 0
                || !dialect.split(first.text(), column -> false).open()) {
            return first;
        }
        StringBuilder text = new StringBuilder(first.text());
        for (int k = 1; k < MAX_LINES; k++) {
            Lines.Line more = peek(k);
            if (more == null) {
                break;
            }
            text.append('\n').append(more.text());
            if (more.text().indexOf('"') >= 0) {
                Dialect.Split split = dialect.split(text.toString(), column -> false);
                if (!split.wellFormed()) {
                    break;
                }
                if (!split.open()) {
                    return new Lines.Line(first.number(), text.toString(), more.ended());
                }
            }
        }
        return first;
    }

    /** Moves past a row that {@link #peek()} gave, or past its first line alone. */
    void skip(Lines.Line row, boolean whole) {
        position += whole && row.text().indexOf('\n') >= 0
                ? (int) row.text().lines().count()
                : 1;
        if (position == ahead.size() || position > MAX_LINES) {
            ahead.subList(0, position).clear();
            position = 0;
        }
    }

    private Lines.@Nullable Line peek(int offset) throws IOException {
        if (position + offset == ahead.size()) {
            Lines.Line line = lines.next();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(position + offset);
    }

    private List<Dialect> votes(boolean ofComments) {
        return ahead.stream()
                .filter(line -> line.isComment() == ofComments)
                .flatMap(line -> Dialect.of(line.text()).stream())
                .toList();
    }
}
