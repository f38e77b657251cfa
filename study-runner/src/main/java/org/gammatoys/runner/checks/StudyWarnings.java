package org.gammatoys.runner.checks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.generator.Detector;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.Assumed;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyPoint;

/** What can be seen to be wrong with a study before any toy is run. */
public final class StudyWarnings {
    /** Each sentence, with the labels of the points that it holds at. */
    private final Map<String, List<String>> found = new LinkedHashMap<>();

    private StudyWarnings() {}

    public static List<String> of(List<StudyPoint> points) {
        StudyWarnings warnings = new StudyWarnings();
        for (StudyPoint point : points) {
            warnings.truthOutside(point);
            Setup setup = point.setup();
            setup.entries().stream()
                    .flatMap(entry -> efficiency(entry).stream().map(sentence -> Map.entry(sentence, entry)))
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey,
                            LinkedHashMap::new,
                            Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                    .forEach((sentence, entries) -> warnings.add(names(entries) + ": " + sentence, point));
            if (!point.isNominal()) {
                warnings.unpinned(point, points.get(point.scanIndex()).setup());
            }
        }
        return warnings.found.entrySet().stream()
                .map(warning -> warning.getKey() + StudyPoint.at(warning.getValue()))
                .toList();
    }

    /** What the entry cannot use of the efficiencies that the study declares. */
    public static List<String> efficiency(EstimatorEntry entry) {
        return entry.decays().stream().flatMap(fit -> efficiency(fit).stream()).toList();
    }

    private static List<String> efficiency(DecayFit fit) {
        DalitzPlot plot = fit.decay().model().plot();
        Detector detector = fit.decay().detector();
        List<String> sentences = new ArrayList<>();
        if (fit.usesMirror()
                && Stream.of(detector.efficiency(), fit.assumed().efficiency())
                        .distinct()
                        .anyMatch(efficiency -> Shapes.isAsymmetric(plot, efficiency))) {
            sentences.add(
                    "The efficiency" + fit.decay().in()
                            + " is not symmetric in s12 and s13, and only its symmetric part can be used, so the"
                            + " result is biased. Use the likelihood. Or weight each real event by (e + e') / 2e, where e is the efficiency at its point"
                            + " and e' at the mirror point, and give the study (e + e') / 2; where only e is 0, cut both points.");
        }
        if (fit.usesMirror() && Shapes.differ(plot, detector.efficiency(), detector.dEfficiency())) {
            sentences.add(
                    "The D sample's dEfficiency" + fit.decay().in()
                            + " differs from the B samples' efficiency, which is taken to hold for"
                            + " all, so the result is biased. Weight real D events by efficiency / dEfficiency, and then remove dEfficiency.");
        }
        return sentences;
    }

    private void truthOutside(StudyPoint point) {
        for (EstimatorEntry entry : point.setup().entries()) {
            for (ModeParameter parameter : entry.search().excluded(point.trueValues(entry.modes()))) {
                Interval range = entry.search().range(parameter);
                add(
                        entry.where() + ": " + names(List.of(entry)) + ": The true " + parameter.key()
                                + " is outside the search, which runs from " + Text.tidy(range.low()) + " to "
                                + Text.tidy(range.high()) + ", so no toy can find it. Give search." + parameter.key()
                                + " a range that holds it.",
                        point);
            }
        }
    }

    private void unpinned(StudyPoint varied, Setup nominal) {
        for (Decay decay : varied.setup().decays()) {
            Decay before = nominal.decay(decay.name());
            if (!decay.model().equals(before.model())) {
                unpinned(varied, decay, "model", Assumed::pinsModel);
            }
            Efficiency efficiency = decay.detector().efficiency();
            if (Shapes.differ(
                    decay.model().plot(), efficiency, before.detector().efficiency())) {
                unpinned(varied, decay, "efficiency", Assumed::pinsEfficiency);
            }
        }
    }

    private void unpinned(StudyPoint varied, Decay decay, String key, Predicate<Assumed> pins) {
        List<EstimatorEntry> following = varied.setup().entries().stream()
                .filter(entry -> entry.decays().stream()
                        .anyMatch(fit -> fit.decay().name().equals(decay.name()) && !pins.test(fit.assumed())))
                .toList();
        if (!following.isEmpty()) {
            add(
                    names(following) + ": A variation changes the " + key + decay.in()
                            + ", and the estimators are told of the change, so"
                            + " its shift is not the cost of a wrong " + key
                            + ". To see that, pin theirs with 'assume: {"
                            + key + ": ...}'.",
                    varied);
        }
    }

    private void add(String sentence, StudyPoint point) {
        found.computeIfAbsent(sentence, key -> new ArrayList<>()).add(point.label());
    }

    private static String names(List<EstimatorEntry> entries) {
        return entries.stream().flatMap(entry -> entry.names().stream()).collect(joining(", "));
    }
}
