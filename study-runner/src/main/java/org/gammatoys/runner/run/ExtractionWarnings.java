package org.gammatoys.runner.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.LabelCheck;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyFile;
import org.gammatoys.runner.study.StudyWarnings;

/** What is doubtful in a user's data set, or in fitting it with a study's settings. */
public final class ExtractionWarnings {
    /** Rounded coordinates agree by chance, about as often as they do once s12 and s13 are paired anew. */
    private static final int OVER_CHANCE = 10;

    private static final double REPEATED_SHARE = 0.005;

    private ExtractionWarnings() {}

    /** The faults of single samples, and of pairs of them. */
    public static List<LabelCheck.Finding> ofSamples(StudyFile.Recipe recipe, Observation observation) {
        Setup setup = recipe.setup();
        List<LabelCheck.Finding> findings = new ArrayList<>(new LabelCheck(
                        setup.only().model(), setup.only().detector().efficiency())
                .findings(
                        observation,
                        recipe.truth().filter(truth -> truth.rB() > 1).isPresent()));
        DataSet data = observation.data();
        repeats(data)
                .ifPresent(sentence -> findings.add(new LabelCheck.Finding(EnumSet.allOf(Sample.class), sentence)));
        for (Sample sample : Sample.values()) {
            Events events = data.get(sample);
            Efficiency efficiency = sample == Sample.D
                    ? setup.only().detector().dEfficiency()
                    : setup.only().detector().efficiency();
            long unseen = IntStream.range(0, events.size())
                    .filter(i -> efficiency.at(events.s12(i), events.s13(i)) == 0)
                    .count();
            if (unseen > 0) {
                findings.add(new LabelCheck.Finding(
                        Set.of(sample),
                        unseen + " " + sample.label() + " events lie where the study's efficiency is zero. Cut them, or"
                                + " correct the efficiency."));
            }
        }
        return findings;
    }

    /** What the study declares and no estimator uses. */
    public static List<String> ofStudy(Setup setup, DataSet data) {
        List<String> sentences = new ArrayList<>();
        if (setup.only().exactD() && data.get(Sample.D).size() > 0) {
            sentences.add(
                    "The study has 'd: exact', so the model stands in for the D sample and your D events are not used.");
        }
        if (setup.only().detector().resolution() > 0) {
            sentences.add("The study's detector.resolution is for toys: no estimator corrects for it.");
        }
        if (setup.only().detector().background().fraction() > 0
                && !(data.get(Sample.B_PLUS).isWeighted()
                        && data.get(Sample.B_MINUS).isWeighted())) {
            sentences.add(
                    "The study's detector.background is for toys: no estimator models it, and your B events have no"
                            + " weights that subtract it.");
        }
        return sentences;
    }

    /** What holds for an estimator whatever the events are. */
    public static List<String> ofSettings(Setup setup, EstimatorEntry entry) {
        return Stream.concat(
                        entry.truthUses().stream().map(use -> "The study's truth was used to " + use + "."),
                        StudyWarnings.efficiency(entry).stream())
                .toList();
    }

    private static Optional<String> repeats(DataSet data) {
        long total = data.samples().values().stream().mapToLong(Events::size).sum();
        long repeated = repeated(data, false);
        return repeated > REPEATED_SHARE * total && repeated > OVER_CHANCE * (1 + repeated(data, true))
                ? Optional.of(
                        repeated + " of the " + total + " events repeat another exactly, which makes the errors too"
                                + " small or the samples alike. Was a file given twice, or for two samples?")
                : Optional.empty();
    }

    /** Counts the points that repeat an earlier one. If {@code pairedAnew}, each takes its s13 from a random event. */
    private static long repeated(DataSet data, boolean pairedAnew) {
        LongStream.Builder all = LongStream.builder();
        UniformRandomProvider random = new SplitMix64(0);
        for (Sample sample : Sample.values()) {
            Events events = data.get(sample);
            for (int i = 0; i < events.size(); i++) {
                double s13 = events.s13(pairedAnew ? random.nextInt(events.size()) : i);
                all.add(new SplitMix64(Double.doubleToLongBits(events.s12(i))).nextLong()
                        + Double.doubleToLongBits(s13));
            }
        }
        long[] keys = all.build().sorted().toArray();
        return IntStream.range(1, keys.length)
                .filter(i -> keys[i] == keys[i - 1])
                .count();
    }
}
