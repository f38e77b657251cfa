package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.eventfile.EventFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.study.StudyFile;

/** The tables of a user's events. */
public final class ExtractionTables {
    private final StudyFile.Recipe recipe;
    private final EventFiles.Loaded events;
    private final List<Extraction.Named> analyses;

    public ExtractionTables(Extraction extraction) {
        recipe = extraction.recipe();
        events = extraction.events();
        analyses = extraction.analyses();
    }

    /** What was read from each file, and what of that is used. */
    List<String> sources() {
        Set<Sample> used = EnumSet.noneOf(Sample.class);
        recipe.setup()
                .entries()
                .forEach(entry -> used.addAll(entry.decays().get(0).samples()));
        List<String> unused = Stream.of(Sample.values())
                .filter(sample -> events.data().get(sample).size() > 0 && !used.contains(sample))
                .map(Sample::label)
                .toList();
        List<String> lines = new ArrayList<>();
        events.sources().forEach(source -> lines.add(source.describe()));
        lines.add(sizes());
        if (!unused.isEmpty()) {
            lines.add("No estimator uses these samples: " + String.join(", ", unused) + ".");
        }
        return lines;
    }

    public String text() {
        return String.join("\n", sources()) + "\n\n" + new EstimateTables(analyses, List.of("")).text();
    }

    private String sizes() {
        return "Events: "
                + Stream.of(Sample.values())
                        .filter(sample -> events.data().get(sample).size() > 0)
                        .map(sample -> events.data().get(sample).size() + " " + sample.label()
                                + (events.data().get(sample).isWeighted()
                                        ? " (weights sum to "
                                                + Text.rounded(
                                                        events.data()
                                                                .get(sample)
                                                                .sumOfWeights(),
                                                        5) + ")"
                                        : ""))
                        .collect(joining(", "))
                + (events.outside() > 0 ? "; " + events.outside() + " outside the plot are left out" : "")
                + ". Angles are in degrees.";
    }
}
