package org.gammatoys.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.awt.AWTError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Figure;

/** One self-contained HTML page. Whatever it is given is text, never markup. */
public final class Page {
    public static final String NAME = "report.html";
    private static final int WIDEST_IN_A_COLUMN = 900;

    private final String command;
    private final String title;
    private final List<Supplier<String>> parts = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final Set<String> fileNames = new HashSet<>();
    private final Map<String, String> images = new ConcurrentHashMap<>();
    private final Set<String> wide = ConcurrentHashMap.newKeySet();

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

    Page heading(String text) {
        return add("<h2>" + escape(text) + "</h2>\n");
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
        return table.rows().isEmpty() ? this : add(table.html());
    }

    Page listing(String summary, String text) {
        return add("<details><summary>" + escape(summary) + "</summary><pre>" + escape(text) + "</pre></details>\n");
    }

    /** A group of plots, side by side where there is room. */
    Page plots(List<Plot> group) {
        add("<div class=\"plots\">\n");
        for (Plot plot : group) {
            String name = unusedName(plot.name);
            plots.add(new Plot(name, plot.caption, plot.figure));
            parts.add(() -> "<figure" + (wide.contains(name) ? " class=\"row\"" : "") + "><img alt=\""
                    + escape(plot.caption) + "\" src=\"data:image/png;base64,"
                    + images.get(name) + "\"><figcaption>" + escape(plot.caption) + " <code>" + name
                    + "</code></figcaption></figure>\n");
        }
        return add("</div>\n");
    }

    /** Draws the plots into the folder's plots/, then writes the page. */
    public Path write(Path folder, int threads) throws IOException {
        Parallel.forEach(
                plots.size(), Parallel.forBulkyTasks(threads), k -> draw(plots.get(k), folder.resolve("plots")));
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
                            + ". Each plot is also in plots/, as PNG and SVG, under the name in its caption.</footer>\n</body>\n</html>\n");
        });
        return folder.resolve(NAME);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void draw(Plot plot, Path folder) throws IOException {
        byte[] png;
        byte[] svg;
        try {
            Figure figure = plot.figure.get();
            if (figure.width() > WIDEST_IN_A_COLUMN) {
                wide.add(plot.name);
            }
            png = figure.png();
            svg = figure.svg();
        } catch (LinkageError | InternalError | AWTError e) {
            throw new DrawingException(e);
        } catch (RuntimeException e) {
            if (Stream.of(e.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().matches("sun\\.(font|awt)\\..*"))) {
                throw new DrawingException(e);
            }
            throw e;
        }
        SafeFiles.write(folder.resolve(plot.name + ".png"), png);
        SafeFiles.write(folder.resolve(plot.name + ".svg"), svg);
        images.put(plot.name, Base64.getEncoder().encodeToString(png));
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
