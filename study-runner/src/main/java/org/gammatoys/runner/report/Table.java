package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of text, for a terminal or a page.
 *
 * @param labels how many columns, from the left, hold words; the others hold numbers
 */
public record Table(List<String> header, List<List<String>> rows, int labels) {
    static final String NONE = "-";

    /** A header or a row, whose first cells are followed by any number of others. */
    static List<String> row(List<String> first, Stream<String> others) {
        return Stream.concat(first.stream(), others).toList();
    }

    /** Those of the tables that have rows, with an empty line between them. */
    static String text(List<Table> tables) {
        return tables.stream()
                .filter(table -> !table.rows.isEmpty())
                .map(Table::text)
                .collect(joining("\n"));
    }

    /** A list under a title, after an empty line; nothing if it has no items. */
    static String list(String title, Stream<String> items) {
        String lines = items.map(item -> "  - " + item + "\n").collect(joining());
        return lines.isEmpty() ? "" : "\n" + title + "\n" + lines;
    }

    /** The same, less the columns that no row fills. */
    Table withoutEmptyColumns() {
        int[] kept = IntStream.range(0, header.size())
                .filter(k -> k < labels
                        || rows.stream()
                                .anyMatch(row ->
                                        !row.get(k).equals(NONE) && !row.get(k).isEmpty()))
                .toArray();
        Function<List<String>, List<String>> select =
                row -> Arrays.stream(kept).mapToObj(row::get).toList();
        return new Table(select.apply(header), rows.stream().map(select).toList(), labels);
    }

    /** In plain ASCII, apart from the user's own words. */
    public String text() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(k ->
                        all.stream().mapToInt(row -> row.get(k).length()).max().orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> row : all) {
            StringJoiner line = new StringJoiner("  ");
            for (int k = 0; k < widths.length; k++) {
                String padding = " ".repeat(widths[k] - row.get(k).length());
                line.add(k < labels ? row.get(k) + padding : padding + row.get(k));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** A narrow screen hides the columns beyond the essential ones. */
    String html(int essential) {
        return "<div class=\"wide\"><table>\n" + html(header, "th", essential)
                + rows.stream().map(row -> html(row, "td", essential)).collect(joining()) + "</table></div>\n";
    }

    private String html(List<String> row, String tag, int essential) {
        StringBuilder html = new StringBuilder(row.get(0).isEmpty() ? "<tr class=\"more\">" : "<tr>");
        for (int k = 0; k < row.size(); k++) {
            String cell = Page.escape(k < labels || tag.equals("th") ? row.get(k) : Symbols.typeset(row.get(k)));
            html.append("<" + tag + (k >= essential ? " class=\"extra\">" : k < labels ? " class=\"label\">" : ">")
                    + cell + "</" + tag + ">");
        }
        return html + "</tr>\n";
    }
}
