package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.StudyModes;

/** What is printed of a user's data. */
public final class ExtractionTables {
    static final String BLIND =
            "This fit is blind: gamma, deltaB, rB, x, y and xi have hidden offsets. Their errors, and the differences between fits, are true.";

    private ExtractionTables() {}

    public static String text(Extraction extraction) {
        return (extraction.isBlind() ? BLIND + "\n\n" : "") + String.join("\n", sources(extraction)) + "\n\n"
                + new MassFitReport(extraction).text()
                + EstimateTables.of(extraction).text() + new ToyCheckReport(extraction).text();
    }

    /** What was read from each file, and what of that is used. */
    static List<String> sources(Extraction extraction) {
        StudyModes modes = extraction.study().setup().modes();
        if (extraction.data() instanceof Extraction.OfYields yields) {
            return sources(yields.table(), modes);
        }
        if (extraction.data() instanceof Extraction.Blind blind) {
            List<String> lines = files(blind.sources(), extraction);
            blind.totals()
                    .forEach((channel, sizes) -> lines.add(YieldTable.words(
                                    blind.ofTable() ? "Yields" : "Events",
                                    channel.decay().isEmpty() && channel.mode().isEmpty() ? "" : "of",
                                    channel.decay(),
                                    channel.mode())
                            + ": "
                            + sizes.entrySet().stream()
                                    .map(size -> size.getValue() + " " + size.getKey())
                                    .collect(joining(", "))));
            return ended(lines, blind.outside(), blind.totals().size(), blind.unused(), modes);
        }
        Extraction.OfEvents fitted = (Extraction.OfEvents) extraction.data();
        EventFiles.Loaded events = fitted.events();
        List<String> lines = files(events.sources(), extraction);
        events.channels().forEach((channel, data) -> lines.add(sizes(channel, data)));
        return ended(lines, events.outside(), events.channels().size(), fitted.unused(), modes);
    }

    private static List<String> files(List<Source> sources, Extraction extraction) {
        List<String> lines = new ArrayList<>();
        for (Source source : sources) {
            lines.add(source.describe());
            source.cutFlow()
                    .filter(any -> !extraction.study().data().isEmpty())
                    .ifPresent(flow -> lines.add(cutFlow(source, flow)));
        }
        return lines;
    }

    private static List<String> ended(
            List<String> lines, long outside, int channels, List<String> unused, StudyModes modes) {
        String last = lines.remove(lines.size() - 1)
                + (outside > 0
                        ? "; " + outside + (channels > 1 ? " in all" : "") + " outside the plot are left out"
                        : "");
        lines.add(last + ". Angles are in degrees." + firstMode(modes));
        if (!unused.isEmpty()) {
            lines.add("No estimator uses these samples: " + String.join(", ", unused) + ".");
        }
        return lines;
    }

    private static List<String> sources(YieldTable table, StudyModes modes) {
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
        lines.add("Angles are in degrees." + firstMode(modes));
        return lines;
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
                                + weights(source.isWeighted(), share.sumOfWeights()))
                        .collect(joining(", "))
                + ".";
    }

    private static String sizes(Channel channel, DataSet data) {
        String name = YieldTable.words(channel.decay(), channel.mode());
        String sizes = Stream.of(Sample.values())
                .filter(sample -> data.get(sample).size() > 0)
                .map(sample -> data.get(sample).size() + " " + sample.label()
                        + weights(
                                data.get(sample).isWeighted(), data.get(sample).sumOfWeights()))
                .collect(joining(", "));
        return "Events" + (name.isEmpty() ? "" : " of " + name) + ": " + (sizes.isEmpty() ? "none" : sizes);
    }

    /** A sentence to append, where there are several modes. */
    private static String firstMode(StudyModes modes) {
        return modes.names().size() > 1 ? " Plain deltaB, rB, x and y are those of " + modes.first() + "." : "";
    }

    private static String weights(boolean weighted, double sum) {
        return weighted ? " (weights sum to " + Text.rounded(sum, 5) + ")" : "";
    }
}
