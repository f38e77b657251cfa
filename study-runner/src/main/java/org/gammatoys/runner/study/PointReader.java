package org.gammatoys.runner.study;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Words;
import org.gammatoys.runner.eventfile.EventFiles;

/** Reads the keys that describe one ensemble: the model, the truth, the events, the detector and the estimators. */
final class PointReader {
    static final List<String> EVENT_KEYS = List.of("b", "bPlus", "bMinus", "d", "cpEven", "cpOdd", "dd", "poisson");

    private static final int MAX_ESTIMATORS = 100;
    private static final Limits YIELD = Limits.between(0, EventFiles.MAX_EVENTS);

    private final Section root;
    private final Optional<Parameters> truth;
    private final Optional<Yields> yields;
    private final Setup setup;

    PointReader(Section root, Inputs inputs, boolean alone) {
        this.root = root;
        AmplitudeModel model = inputs.model(root, "model");
        truth = root.has("truth") ? Optional.of(truth(root.section("truth"))) : Optional.empty();
        Optional<Section> events =
                root.has("events") ? Optional.of(root.section("events").allow(EVENT_KEYS)) : Optional.empty();
        boolean exactD = events.filter(
                        section -> section.has("d") && section.value("d").is("exact"))
                .isPresent();
        yields = events.map(section -> yields(section, exactD));
        Detector detector = DetectorReader.read(root.sectionOrEmpty("detector"), model.plot(), inputs);
        Assumed assumed = new Assumed(model, detector.efficiency(), false, false).changedBy(root, model.plot(), inputs);
        EntryReader.Context context =
                new EntryReader.Context(model, detector.efficiency(), truth, assumed, inputs, alone);
        setup = new Setup(
                model,
                detector,
                exactD,
                root.sections("estimators", MAX_ESTIMATORS).stream()
                        .map(section -> new EntryReader(context).read(section))
                        .toList());
        Set<String> names = new HashSet<>();
        for (EstimatorEntry entry : setup.entries()) {
            entry.names().stream().filter(name -> !names.add(name)).findFirst().ifPresent(name -> {
                throw entry.where().error("estimators.name: two estimators are named " + Words.quote(name));
            });
        }
    }

    Optional<Parameters> truth() {
        return truth;
    }

    Setup setup() {
        return setup;
    }

    /** The point, for which the study must have a truth, and every sample that an estimator needs. */
    StudyPoint point(int index, int scanIndex, Map<String, Double> scanned, String variation) {
        Parameters known = truth.orElseThrow(() -> root.missing("truth"));
        Yields sizes = yields.orElseThrow(() -> root.missing("events"));
        for (EstimatorEntry entry : setup.entries()) {
            for (Sample sample : setup.samples(entry)) {
                boolean shared = sizes.b() > 0 && (sample == Sample.B_PLUS || sample == Sample.B_MINUS);
                if (sizes.count(sample) == 0 && !shared) {
                    throw root.error(
                            "events",
                            "the estimator " + Words.quote(entry.names().get(0)) + " needs " + sample.label()
                                    + " events; give '" + key(sample) + "' a positive number");
                }
            }
        }
        return new StudyPoint(index, scanIndex, scanned, variation, known, sizes, setup);
    }

    private static Parameters truth(Section section) {
        section.allow("gamma", "deltaB", "rB");
        return new Parameters(
                section.number("gamma", Limits.ANGLE),
                section.number("deltaB", Limits.ANGLE),
                section.number("rB", EntryReader.R_B));
    }

    private static Yields yields(Section section, boolean exactD) {
        boolean shared = section.has("b");
        if (shared && (section.has("bPlus") || section.has("bMinus"))) {
            throw section.error("b", "give either b, or bPlus and bMinus");
        }
        int b = shared ? section.whole("b", YIELD) : 0;
        Map<Sample, Integer> counts = new EnumMap<>(Sample.class);
        for (Sample sample : EnumSet.range(shared ? Sample.D : Sample.B_PLUS, Sample.DD)) {
            if (sample == Sample.D && exactD) {
                section.echo("d", Node.plain("exact"));
            } else {
                counts.put(sample, section.whole(key(sample), YIELD, 0));
            }
        }
        Yields yields = new Yields(counts, b, section.flag("poisson", false));
        if (yields.total() > EventFiles.MAX_EVENTS) {
            throw section.error(
                    "", "a toy has " + yields.total() + " events, and the limit is " + EventFiles.MAX_EVENTS);
        }
        return yields;
    }

    private static String key(Sample sample) {
        return switch (sample) {
            case B_PLUS -> "bPlus";
            case B_MINUS -> "bMinus";
            case D -> "d";
            case CP_EVEN -> "cpEven";
            case CP_ODD -> "cpOdd";
            case DD -> "dd";
        };
    }
}
