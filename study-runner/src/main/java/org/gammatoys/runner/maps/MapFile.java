package org.gammatoys.runner.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.root.RootFile;
import org.gammatoys.runner.root.histogram.Histogram2D;
import org.jspecify.annotations.Nullable;

/** A map of bins or of efficiency, as a text table or a ROOT histogram. The file's content tells which. */
public sealed interface MapFile permits TextMap, HistogramMap {
    /** The share of a binning's cells that may be unlisted, as those astride the edge often are. */
    double UNLISTED_BINS = 0.01;

    /** The name of the histogram is needed only in a ROOT file that has several. */
    static MapFile read(InputFile file, @Nullable String histogram) {
        if (PointFiles.startsWith(file, RootFile.MAGIC)) {
            try (RootFile root = RootFile.open(file)) {
                Histogram2D found =
                        root.histogram(histogram, "name one after a colon, as in " + file.baseName() + ":NAME");
                Location where = new Location(file.name() + ", histogram " + Words.quote(found.name()), 0);
                return new HistogramMap(HistogramCells.of(found, where), where);
            }
        }
        if (histogram != null) {
            throw file.at(0).error("this is not a ROOT file, so it has no histogram " + Words.quote(histogram));
        }
        byte[] text = PointFiles.unpacked(file);
        return PointFiles.startsWith(text, HistogramCells.MAGIC)
                ? new HistogramMap(HistogramCells.parse(file, text), file.at(0))
                : new TextMap(file, text);
    }

    /** A table that is not on the disk yet. */
    static MapFile ofText(String name, String text) {
        return new TextMap(InputFile.of(Path.of(name)), text.getBytes(UTF_8));
    }

    Location where();

    /** A text file that reads as exactly this map. It holds nothing else of a ROOT file, which may be huge. */
    byte[] copy();

    /** Both halves of the plot, even if the file lists only one. */
    GridMap binning(DalitzPlot plot, Consumer<String> warnings);

    GridMap efficiency(DalitzPlot plot, Consumer<String> warnings);
}
