package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.events.Channel;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.study.StudyModes;

/** The parts of an extraction's text and page that are about a table of yields. */
final class YieldReport {
    private YieldReport() {}

    static void addPlots(Page page, YieldTable table, List<Extraction.Named> analyses) {
        for (Extraction.Named fit : analyses) {
            if (!fit.fitted().isEmpty()) {
                YieldPlots plots = new YieldPlots(table, fit);
                page.heading(fit.name() + ": the yields against the fit")
                        .plots(plots.yields())
                        .subheading("The bins' asymmetries")
                        .plots(plots.asymmetries());
            }
        }
    }

    static List<String> sources(YieldTable table, StudyModes modes) {
        Map<Channel, List<String>> totals = new LinkedHashMap<>();
        table.samples()
                .forEach(sample -> totals.computeIfAbsent(sample.channel(), any -> new ArrayList<>())
                        .add(Text.fixed(YieldTable.total(sample), 0) + " "
                                + sample.sample().label()));
        List<String> lines = new ArrayList<>(List.of(table.source().describe()));
        totals.forEach((channel, sizes) -> lines.add(YieldTable.words(
                        "Yields",
                        channel.decay().isEmpty() && channel.mode().isEmpty() ? "" : "of",
                        channel.decay(),
                        channel.mode())
                + ": " + String.join(", ", sizes) + ", in " + table.pairs(channel.decay()) + " pairs of bins."));
        lines.add("Angles are in degrees." + EstimateTables.firstMode(modes));
        return lines;
    }
}
