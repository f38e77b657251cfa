package org.gammatoys.runner.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.mass.internal.MassForms;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.root.RootFile;
import org.gammatoys.runner.root.histogram.Histogram1D;
import org.gammatoys.runner.table.Dialect;
import org.gammatoys.runner.table.RowReader;
import org.gammatoys.runner.table.TextTable;
import org.jspecify.annotations.Nullable;

/** A histogram of masses, as a ROOT TH1 or a table of each bin's centre and content. The file's content tells which. */
public final class TemplateFile {
    private static final List<String> HEADER = List.of("low", "high", "content");

    private static final List<String> CENTRES = List.of("mass", "centre", "center", "m");

    private static final String EDGE = "(.*[ _]|x|m)?(low(er)?|high|up(per)?|lo|hi|left|right|min|max)|.*edges?";

    private TemplateFile() {}

    /** The name of the histogram is needed only in a ROOT file that has several. */
    public static MassForms.Template read(InputFile file, @Nullable String histogram) {
        if (PointFiles.startsWith(file, RootFile.MAGIC)) {
            try (RootFile root = RootFile.open(file)) {
                Histogram1D found =
                        root.histogram1D(histogram, "name one after a colon, as in " + file.baseName() + ":NAME");
                return checked(found.edges(), found.contents(), bin -> file.at(0));
            }
        }
        if (histogram != null) {
            throw file.at(0).error("this is not a ROOT file, so it has no histogram " + Words.quote(histogram));
        }
        try (InputStream in = new ByteArrayInputStream(PointFiles.unpacked(file))) {
            return of(new TextTable(
                    file,
                    InputFile.decode(in),
                    cells -> cells.size() > 1
                            && (cells.size() < 4 || cells.stream().anyMatch("content"::equalsIgnoreCase))
                            && cells.stream().noneMatch(Dialect::isNumeric)));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** A table that reads as exactly this template. */
    public static byte[] copy(MassForms.Template template) {
        return IntStream.range(0, template.contents().length)
                .mapToObj(k -> Text.exact(template.edges()[k]) + "," + Text.exact(template.edges()[k + 1]) + ","
                        + Text.exact(template.contents()[k]) + "\n")
                .collect(joining("", String.join(",", HEADER) + "\n", ""))
                .getBytes(UTF_8);
    }

    private static MassForms.Template of(RowReader table) throws IOException {
        List<String> header = table.header().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        boolean hasEdges = header.containsAll(HEADER);
        int centre = CENTRES.stream()
                .mapToInt(header::indexOf)
                .filter(place -> place >= 0)
                .findFirst()
                .orElse(-1);
        boolean isNamed = hasEdges || (centre >= 0 && header.contains("content"));
        if (!isNamed && (header.isEmpty() ? Dialect.countNumbers(table.firstRow()) : header.size()) != 2) {
            throw table.start()
                    .error("a template has two columns, each bin's centre and its content; or three, with the header "
                            + String.join(", ", HEADER));
        }
        if (!isNamed && !header.isEmpty() && header.get(0).matches(EDGE)) {
            throw table.start()
                    .error(Words.quote(table.header().get(0))
                            + " is an edge, and would shift the shape by half a bin. Give each bin's centre, or the columns "
                            + String.join(", ", HEADER));
        }
        int low = hasEdges ? header.indexOf("low") : isNamed ? centre : 0;
        int high = hasEdges ? header.indexOf("high") : low;
        int content = isNamed ? header.indexOf("content") : 1;
        table.use(
                hasEdges
                        ? Map.of("low", low, "high", high, "content", content)
                        : Map.of("mass", low, "content", content));
        List<double[]> rows = new ArrayList<>();
        List<Location> lines = new ArrayList<>();
        while (table.next()) {
            rows.add(new double[] {
                table.number(low, "mass"), table.number(high, "mass"), table.number(content, "content")
            });
            lines.add(table.where());
        }
        int bins = rows.size();
        if (bins < 2) {
            throw table.start().error("a template needs at least two bins");
        }

        double step = (rows.get(bins - 1)[0] - rows.get(0)[0]) / (bins - 1);
        double[] edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(k ->
                        hasEdges ? k < bins ? rows.get(k)[0] : rows.get(k - 1)[1] : rows.get(0)[0] + (k - 0.5) * step)
                .toArray();
        for (int k = 0; k < bins; k++) {
            double width = edges[k + 1] - edges[k];
            if (!(width > 0)
                    || Math.abs(rows.get(k)[1] - (hasEdges ? edges[k + 1] : edges[k] + width / 2)) > 0.1 * width) {
                throw lines.get(k)
                        .error(
                                hasEdges
                                        ? "the bins must rise, and each must end where the next starts"
                                        : "the centres must rise in equal steps; for uneven bins give the columns "
                                                + String.join(", ", HEADER));
            }
        }
        return checked(edges, rows.stream().mapToDouble(row -> row[2]).toArray(), lines::get);
    }

    private static MassForms.Template checked(double[] edges, double[] contents, IntFunction<Location> where) {
        IntStream.range(0, contents.length)
                .filter(bin -> !(contents[bin] >= 0 && Double.isFinite(contents[bin])))
                .findFirst()
                .ifPresent(bin -> {
                    throw where.apply(bin)
                            .error("the bin from " + Text.tidy(edges[bin]) + " holds " + contents[bin]
                                    + ", and a template cannot be negative; use wider bins");
                });
        return new MassForms.Template(edges, contents);
    }
}
