package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.events.Channel;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.YieldExtraction;

/** What is printed of a table of yields, and its page. */
public final class YieldReport {
    private YieldReport() {}

    public static String text(YieldExtraction extraction) {
        return String.join("\n", sources(extraction)) + "\n\n"
                + new EstimateTables(extraction.analyses(), extraction.modes()).text();
    }

    public static Page of(YieldExtraction extraction) {
        Page page = new Page("extract", extraction.study().name() + ": estimates from a table of yields");
        sources(extraction).forEach(page::paragraph);
        page.cautions(extraction.allWarnings());
        ExtractionReport.addFits(page, extraction.analyses(), extraction.modes());
        for (YieldExtraction.Fit fit : extraction.fits()) {
            if (!fit.fitted().isEmpty()) {
                YieldPlots plots = new YieldPlots(extraction.table(), fit);
                page.heading(fit.named().name() + ": the yields against the fit")
                        .plots(plots.yields())
                        .subheading("The bins' asymmetries")
                        .plots(plots.asymmetries());
            }
        }
        return page.heading("The estimators")
                .listing("The study file", extraction.study().text());
    }

    private static List<String> sources(YieldExtraction extraction) {
        YieldTable table = extraction.table();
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
        lines.add("Angles are in degrees." + EstimateTables.firstMode(extraction.modes()));
        return lines;
    }
}
