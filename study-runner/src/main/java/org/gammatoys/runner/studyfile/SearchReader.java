package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.SearchBox;
import org.gammatoys.runner.study.StudyModes;

/** Reads an estimator's {@code search}: a lattice for the cumulative method, and bounds for the fits. */
final class SearchReader {
    private static final String KEY = "search";
    private static final Limits STEP = Limits.between(1e-6, 360);

    private SearchReader() {}

    /** A parameter that is left out takes its range from the truth's quadrant. */
    static Lattice lattice(Section entry, Optional<Parameters> truth, StudyModes mode, boolean echoDefaults) {
        if (!entry.has(KEY) && truth.isPresent() && !echoDefaults) {
            return Lattice.quadrantOf(truth.get());
        }
        Section search = open(entry, mode);
        Lattice defaults = Lattice.quadrantOf(truth.orElse(new Parameters(0, 0, 0)));
        List<Lattice.Steps> steps = new ArrayList<>();
        for (ModeParameter parameter : mode.parameters()) {
            Lattice.Steps fallback = defaults.of(parameter.kind());
            if (!search.has(parameter.key()) && parameter.isAngle() && truth.isEmpty()) {
                throw entry.error(
                        KEY,
                        "cumulative needs a range for " + parameter.key()
                                + ", as in 'search: {gamma: {from: 1, to: 89, step: 2}, deltaB: {from: 91, to: 179, step: 2}}', or a truth to take the quadrant from");
            }
            boolean echoed = search.has(parameter.key()) || echoDefaults || !parameter.isAngle();
            steps.add(echoed ? steps(search, parameter, fallback) : fallback);
        }
        return search.build(() -> new Lattice(steps.get(0), steps.get(1), steps.get(2)));
    }

    /** The angles for which the entry gives no range. */
    static List<String> anglesLeftOut(Section entry, StudyModes mode) {
        Optional<Node.Mapping> search = Optional.of(entry)
                .filter(section -> section.has(KEY) && section.value(KEY).node() instanceof Node.Mapping)
                .map(section -> section.value(KEY).mapping());
        return mode.parameters().stream()
                .filter(ModeParameter::isAngle)
                .map(ModeParameter::key)
                .filter(angle -> search.flatMap(ranges -> ranges.find(angle)).isEmpty())
                .toList();
    }

    static SearchBox bounds(Section entry, StudyModes modes) {
        Section search = open(entry, modes);
        Map<ModeParameter, Interval> ranges = new HashMap<>();
        for (ModeParameter parameter : modes.parameters()) {
            Section range = search.sectionOrEmpty(parameter.key()).allow("from", "to", "step");
            Interval ends = ends(range, parameter, search.has(parameter.key()), Bounds.WIDE.of(parameter.kind()));
            if (!(ends.width() > 0)) {
                throw range.error("to", "must be above 'from'");
            }
            if (range.has("step")) {
                range.number("step", STEP);
            }
            ranges.put(parameter, ends);
        }
        return new SearchBox(ranges, Map.of());
    }

    private static Section open(Section entry, StudyModes modes) {
        return entry.sectionOrEmpty(KEY)
                .allow(modes.parameters().stream().map(ModeParameter::key).toList());
    }

    private static Lattice.Steps steps(Section search, ModeParameter parameter, Lattice.Steps fallback) {
        Section range = search.sectionOrEmpty(parameter.key()).allow("from", "to", "step");
        boolean given = search.has(parameter.key());
        Interval ends = ends(range, parameter, given, new Interval(fallback.from(), fallback.to()));
        double step = given ? range.number("step", STEP) : range.number("step", STEP, fallback.step());
        return range.build(() -> new Lattice.Steps(ends.low(), ends.high(), step));
    }

    private static Interval ends(Section range, ModeParameter parameter, boolean given, Interval fallback) {
        Limits limits = parameter.isAngle() ? Limits.ANGLE : EntryReader.R_B;
        return given
                ? new Interval(range.number("from", limits), range.number("to", limits))
                : new Interval(
                        range.number("from", limits, fallback.low()), range.number("to", limits, fallback.high()));
    }
}
