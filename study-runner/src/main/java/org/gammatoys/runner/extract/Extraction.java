package org.gammatoys.runner.extract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.MethodPictures;
import org.gammatoys.runner.study.ModeColumns;
import org.gammatoys.runner.study.Setup;

/**
 * What a study's estimators make of one data set.
 *
 * @param warnings those about the files, the samples and the study as a whole
 */
public record Extraction(FitStudy study, Data data, List<String> warnings, List<Named> analyses) {
    /** What was fitted. */
    public sealed interface Data {
        default List<Observations.Weighted> massFits() {
            return List.of();
        }
    }

    /**
     * Events, and what was made of them.
     *
     * @param unused the names of the samples that no estimator fits
     * @param fitted the setup, with the events' cuts in its efficiencies
     * @param weighted the events' channels, with the sWeights of each one's first mass fit
     */
    public record OfEvents(
            EventFiles.Loaded events,
            List<String> unused,
            Setup fitted,
            Map<Channel, DataSet> weighted,
            Observations observations,
            Supplier<List<MethodPictures>> pictures)
            implements Data {
        @Override
        public List<Observations.Weighted> massFits() {
            return observations.massFits();
        }
    }

    public record OfYields(YieldTable table) implements Data {}

    /**
     * All that a blind fit may show of events or of a table.
     *
     * @param totals for each channel, the size of each sample, with both charges together as "B"
     */
    public record Blind(
            boolean ofTable,
            List<Source> sources,
            Map<Channel, Map<String, Long>> totals,
            long outside,
            List<String> unused,
            List<Observations.Weighted> massFits)
            implements Data {}

    /**
     * One estimator's analysis, with every warning that bears on its fit.
     *
     * @param fitted the yields at its minimum; none for events, or if it failed
     */
    public record Named(
            String name, Analysis analysis, List<String> warnings, List<BinYields> fitted, Optional<ToyCheck> toys) {
        public Named(String name, Analysis analysis, List<String> warnings, List<BinYields> fitted) {
            this(name, analysis, warnings, fitted, Optional.empty());
        }

        public Named with(ToyCheck around) {
            return new Named(name, analysis, warnings, fitted, Optional.of(around));
        }
    }

    public boolean isBlind() {
        return data instanceof Blind;
    }

    public boolean ofTable() {
        return data instanceof OfYields || (data instanceof Blind blind && blind.ofTable);
    }

    /** The names of the further modes' numbers, which a failed fit has too, and of whatever else a fit of yields gives. */
    public List<String> modeNumbers() {
        Stream<String> others = ofTable()
                ? analyses.stream().flatMap(named -> named.analysis.estimate().otherNames().stream())
                : Stream.empty();
        return Stream.concat(ModeColumns.of(study.setup()).stream(), others)
                .distinct()
                .toList();
    }

    /** Each warning once. One that is not about the whole data set starts with the names of its estimators. */
    public List<String> allWarnings() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (Named named : analyses) {
            named.warnings.stream()
                    .filter(sentence -> !warnings.contains(sentence))
                    .forEach(sentence -> names.computeIfAbsent(sentence, key -> new ArrayList<>())
                            .add(named.name));
        }
        return Stream.concat(
                        warnings.stream(),
                        names.entrySet().stream().map(own -> String.join(", ", own.getValue()) + ": " + own.getKey()))
                .toList();
    }
}
