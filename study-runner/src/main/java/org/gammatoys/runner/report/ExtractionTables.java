package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.Extraction;

/** What is printed of a user's data. */
public final class ExtractionTables {
    private final Extraction extraction;

    public ExtractionTables(Extraction extraction) {
        this.extraction = extraction;
    }

    /** What was read from each file, and what of that is used. */
    List<String> sources() {
        if (extraction.data() instanceof Extraction.OfYields yields) {
            return YieldReport.sources(
                    yields.table(), extraction.study().setup().modes());
        }
        Extraction.OfEvents fitted = (Extraction.OfEvents) extraction.data();
        EventFiles.Loaded events = fitted.events();
        List<String> lines = new ArrayList<>();
        for (Source source : events.sources()) {
            lines.add(source.describe());
            source.cutFlow()
                    .filter(any -> !extraction.study().data().isEmpty())
                    .ifPresent(flow -> lines.add(cutFlow(source, flow)));
        }
        events.channels().forEach((channel, data) -> lines.add(sizes(channel, data)));
        String last = lines.remove(lines.size() - 1)
                + (events.outside() > 0
                        ? "; " + events.outside() + (events.channels().size() > 1 ? " in all" : "")
                                + " outside the plot are left out"
                        : "");
        lines.add(last + ". Angles are in degrees."
                + EstimateTables.firstMode(extraction.study().setup().modes()));
        if (!fitted.unused().isEmpty()) {
            lines.add("No estimator uses these samples: " + String.join(", ", fitted.unused()) + ".");
        }
        return lines;
    }

    public String text() {
        return String.join("\n", sources()) + "\n\n"
                + new EstimateTables(
                                extraction.analyses(),
                                extraction.study().setup().modes())
                        .text();
    }

    private static String cutFlow(Source source, CutFlow flow) {
        return "  " + flow.read() + " entries read, " + flow.passing() + " pass"
                + source.cut().map(cut -> " '" + cut + "'").orElse("")
                + (flow.samples().isEmpty() ? "" : ": ")
                + flow.samples().stream()
                        .map(share -> share.events() + " "
                                + YieldTable.words(
                                        share.channel().decay(),
                                        share.channel().mode(),
                                        share.sample().label())
                                + (source.isWeighted()
                                        ? " (weights sum to " + Text.rounded(share.sumOfWeights(), 5) + ")"
                                        : ""))
                        .collect(joining(", "))
                + ".";
    }

    private static String sizes(Channel channel, DataSet data) {
        String name = YieldTable.words(channel.decay(), channel.mode());
        String sizes = Stream.of(Sample.values())
                .filter(sample -> data.get(sample).size() > 0)
                .map(sample -> data.get(sample).size() + " " + sample.label()
                        + (data.get(sample).isWeighted()
                                ? " (weights sum to "
                                        + Text.rounded(data.get(sample).sumOfWeights(), 5) + ")"
                                : ""))
                .collect(joining(", "));
        return "Events" + (name.isEmpty() ? "" : " of " + name) + ": " + (sizes.isEmpty() ? "none" : sizes);
    }
}
