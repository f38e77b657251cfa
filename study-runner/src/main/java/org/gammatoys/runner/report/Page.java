package org.gammatoys.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.AWTError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.Figure;
import org.gammatoys.runner.plot.Histogram;
import org.gammatoys.runner.plot.Titles;

/** One self-contained HTML page. Whatever it is given is text, never markup. */
public final class Page {
    public static final String NAME = "report.html";
    private static final int WIDEST_IN_A_COLUMN = 900;

    private final String command;
    private final String title;
    private final List<Supplier<String>> parts = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private final Set<String> fileNames = new HashSet<>();

    /** Each plot, by its name and caption, under the name of its files. One that is shown twice is drawn once. */
    private final Map<List<String>, Plot> plots = new LinkedHashMap<>();

    private final Map<String, Drawn> drawn = new ConcurrentHashMap<>();

    private record Drawn(String png, int width, int height) {}

    /** A plot that is yet to be drawn. The name is for its files. */
    record Plot(String name, String caption, Supplier<Figure> figure) {}

    /** Plots could not be drawn, most likely for want of fonts. */
    public static final class DrawingException extends IOException {
        DrawingException(Throwable cause) {
            super(
                    "the plots could not be drawn (" + cause
                            + "). Java needs fontconfig, freetype and a font: on Debian or Ubuntu install fontconfig, libfreetype6, libharfbuzz0b and fonts-dejavu-core; on Alma or Fedora, fontconfig, freetype, harfbuzz and dejavu-sans-fonts. A headless Java package may also need its full one, such as openjdk-17-jre",
                    cause);
        }
    }

    Page(String command, String title) {
        this.command = command;
        this.title = title;
    }

    /** Lays out a small plot, which loads the fonts and the classes of a chart. If that fails, so will the plots, and they say why. */
    public static void prepare() {
        new Histogram(new Titles("γ", "γ", "γ"), new Bins(0, 1, 1))
                .add("γ", new double[] {1})
                .draw()
                .width();
    }

    /** Refuses a folder in which this command's page would replace another kind. */
    public static void requireFree(Path folder, String command) throws IOException {
        Path file = folder.resolve(NAME);
        boolean taken =
                Files.exists(folder.resolve("toys.csv")) || (Files.exists(folder) && !Files.isDirectory(folder));
        if (!taken && Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                taken = !new String(in.readNBytes(400), UTF_8).contains(signature(command));
            }
        }
        if (taken) {
            throw new InputException(folder + ": this holds something other than the output of '" + command
                    + "'; it is left as it is. Choose another folder with --out");
        }
    }

    /**
     * The first screen: words and a table, and beside them the one plot that answers the page's question. The list of contents follows.
     *
     * @param words adds the former to this page
     */
    Page lead(Optional<Plot> plot, Runnable words) {
        add("<div class=\"lead\">\n<div>\n");
        words.run();
        add("</div>\n");
        plot.ifPresent(this::plot);
        parts.add(() -> IntStream.range(0, headings.size())
                .mapToObj(k -> "<li><a href=\"#part-" + k + "\">" + escape(headings.get(k)) + "</a></li>\n")
                .collect(joining("", "</div>\n<nav>\n<ol>\n", "</ol>\n</nav>\n")));
        return this;
    }

    Page heading(String text) {
        headings.add(text);
        return add("<h2 id=\"part-" + (headings.size() - 1) + "\">" + escape(text) + "</h2>\n");
    }

    /** What is added within is hidden until the reader opens it. */
    Page folded(String summary, Runnable within) {
        add("<details><summary>" + escape(summary) + "</summary>\n");
        within.run();
        return add("</details>\n");
    }

    /** Empty text is left out. */
    Page question(String text) {
        return text.isEmpty() ? this : add("<p class=\"question\">" + escape(text) + "</p>\n");
    }

    /** A table that must fit any screen: a narrow one shows only its first columns. */
    Page brief(Table table, int essential) {
        return add(table.html(essential));
    }

    Page subheading(String text) {
        return add("<h3>" + escape(text) + "</h3>\n");
    }

    Page paragraph(String text) {
        return add("<p>" + escape(text) + "</p>\n");
    }

    Page cautions(List<String> sentences) {
        return sentences.isEmpty()
                ? this
                : add(sentences.stream()
                        .map(text -> "<li>" + escape(text) + "</li>\n")
                        .collect(joining("", "<ul class=\"caution\">\n", "</ul>\n")));
    }

    /** A table without rows is left out. */
    Page table(Table table) {
        return table.rows().isEmpty() ? this : add(table.html(Integer.MAX_VALUE));
    }

    Page listing(String summary, String text) {
        return folded(summary, () -> add("<pre>" + escape(text) + "</pre>"));
    }

    /** A group of plots, side by side where there is room. */
    Page plots(List<Plot> group) {
        add("<div class=\"plots\">\n");
        group.forEach(this::plot);
        return add("</div>\n");
    }

    /** Plots that are drawn into plots/ and only named here, to keep the page small. */
    Page filed(List<Plot> group) {
        return group.isEmpty()
                ? this
                : paragraph("Also in plots/: " + group.stream().map(this::file).collect(joining(", ")) + ".");
    }

    private String file(Plot plot) {
        return plots.computeIfAbsent(
                        List.of(plot.name, plot.caption),
                        any -> new Plot(unusedName(plot.name), plot.caption, plot.figure))
                .name;
    }

    private void plot(Plot plot) {
        String name = file(plot);
        parts.add(() -> {
            Drawn image = requireNonNull(drawn.get(name));
            return "<figure" + (image.width > WIDEST_IN_A_COLUMN ? " class=\"row\"" : "") + "><img alt=\""
                    + escape(plot.caption) + "\" width=\"" + image.width + "\" height=\"" + image.height
                    + "\" src=\"data:image/png;base64," + image.png + "\"><figcaption>" + escape(plot.caption)
                    + " <code>" + name + "</code></figcaption></figure>\n";
        });
    }

    /** Draws the plots into the folder's plots/, as PDF too if that is asked for, and then writes the page. */
    public Path write(Path folder, int threads, boolean pdf) throws IOException {
        List<Plot> all = List.copyOf(plots.values());
        Parallel.forEach(
                all.size(), Parallel.forBulkyTasks(threads), k -> draw(all.get(k), folder.resolve("plots"), pdf));
        String style =
                InputFile.resource("org/gammatoys/report.css").orElseThrow().text(1 << 16);
        SafeFiles.write(folder.resolve(NAME), out -> {
            out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n" + signature(command)
                    + "\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
            out.write("<title>" + escape(title) + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n<h1>"
                    + escape(title) + "</h1>\n");
            for (Supplier<String> part : parts) {
                out.write(part.get());
            }
            out.write(
                    "<footer>gammatoys " + Program.VERSION
                            + ". Each plot is also in plots/, as PNG and SVG, under the name in its caption; --pdf adds a PDF.</footer>\n</body>\n</html>\n");
        });
        return folder.resolve(NAME);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void draw(Plot plot, Path folder, boolean pdf) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            Figure figure = plot.figure.get();
            byte[] png = figure.png();
            files.put(".png", png);
            files.put(".svg", figure.svg());
            // An earlier run's PDF would show other numbers than the page.
            if (pdf || Files.exists(folder.resolve(plot.name + ".pdf"))) {
                files.put(".pdf", figure.pdf());
            }
            drawn.put(plot.name, new Drawn(Base64.getEncoder().encodeToString(png), figure.width(), figure.height()));
        } catch (LinkageError | InternalError | AWTError e) {
            throw new DrawingException(e);
        } catch (RuntimeException e) {
            if (Stream.of(e.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().matches("sun\\.(font|awt)\\..*"))) {
                throw new DrawingException(e);
            }
            throw e;
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            SafeFiles.write(folder.resolve(plot.name + file.getKey()), file.getValue());
        }
    }

    /** Names that differ only in letter case are one file on some systems. */
    private String unusedName(String wanted) {
        String name = Text.fileName(wanted);
        for (int copy = 2; !fileNames.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = Text.fileName(wanted) + "-" + copy;
        }
        return name;
    }

    private Page add(String html) {
        parts.add(() -> html);
        return this;
    }

    private static String signature(String command) {
        return "<meta name=\"generator\" content=\"gammatoys " + command + "\">";
    }

    /** What to say of a page that was not redrawn. The folder is spelt as for a shell. */
    public static String staleWarning(String folder) {
        return NAME + " is from an earlier run; 'gammatoys report " + folder + "' redraws it";
    }
}
