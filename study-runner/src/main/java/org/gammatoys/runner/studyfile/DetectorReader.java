package org.gammatoys.runner.studyfile;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gammatoys.generator.Background;
import org.gammatoys.generator.Detector;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.study.StudyModes;

/** Reads the {@code detector} section. */
final class DetectorReader {
    static final List<String> KEYS =
            List.of("resolution", "efficiency", "dEfficiency", "background", MassReader.KEY, "productionAsymmetry");

    private DetectorReader() {}

    /** One detector for each mode. */
    static Map<String, Detector> read(Section section, StudyModes modes, DalitzPlot plot, Inputs inputs) {
        section.allow(KEYS);
        // A smear is drawn until it lands on the plot, which one wider than the plot seldom does.
        double widest = new BigDecimal(Math.min(1, plot.range(Pair.S12).width()), new MathContext(2)).doubleValue();
        double resolution =
                section.number("resolution", Limits.between(0, widest).in("GeV^2"), 0);
        Efficiency efficiency =
                section.has("efficiency") ? efficiency(section, "efficiency", plot, inputs) : Efficiency.UNIFORM;
        Efficiency ofD = section.has("dEfficiency") ? efficiency(section, "dEfficiency", plot, inputs) : efficiency;
        Map<String, Background> backgrounds = backgrounds(section.sectionOrEmpty("background"), modes);
        if (section.has(MassReader.KEY)
                && !section.value(MassReader.KEY).is("none")
                && backgrounds.values().stream().anyMatch(own -> own.fraction() > 0)) {
            throw section.error(
                    "background", "give either this or 'mass', whose own backgrounds are under mass.backgrounds");
        }
        Map<String, Detector> detectors = new LinkedHashMap<>();
        ChannelNames.perMode(
                        section,
                        "productionAsymmetry",
                        modes,
                        (owner, key) -> owner.number(key, Limits.between(-0.99, 0.99), 0))
                .forEach((mode, asymmetry) -> detectors.put(
                        mode,
                        new Detector(efficiency, ofD, resolution, requireNonNull(backgrounds.get(mode)), asymmetry)));
        return detectors;
    }

    private static Map<String, Background> backgrounds(Section section, StudyModes modes) {
        section.allow("fraction", "shape", "subtract");
        Map<String, Double> fractions = ChannelNames.perMode(
                section, "fraction", modes, (owner, key) -> owner.number(key, Limits.between(0, 1), 0));
        Background.Shape shape = section.choice("shape", Choices.of(Background.Shape.values()), Background.Shape.FLAT);
        boolean subtract = section.flag("subtract", false);
        Map<String, Background> backgrounds = new HashMap<>();
        fractions.forEach((mode, fraction) ->
                backgrounds.put(mode, section.build("fraction", () -> new Background(fraction, shape, subtract))));
        return backgrounds;
    }

    static Efficiency efficiency(Section owner, String key, DalitzPlot plot, Inputs inputs) {
        if (owner.value(key).is("uniform")) {
            owner.echo(key, Node.plain("uniform"));
            return Efficiency.UNIFORM;
        }
        if (owner.value(key).node() instanceof Node.Scalar) {
            throw owner.error(key, "must be uniform, {polynomial: TERMS} or {map: FILE}");
        }
        Section section = owner.section(key).allow("polynomial", "map");
        if (section.has("polynomial") == section.has("map")) {
            throw section.error("", "give either 'polynomial' or 'map'");
        }
        if (section.has("map")) {
            return inputs.efficiency(section, "map", plot);
        }
        List<Efficiency.Term> terms = section.value("polynomial").items(500).stream()
                .map(DetectorReader::term)
                .toList();
        section.echo(
                "polynomial",
                Node.list(terms.stream()
                        .map(term -> Node.list(DoubleStream.of(term.i(), term.j(), term.c())
                                .mapToObj(Words::number)
                                .map(Node::plain)
                                .toList()))
                        .toList()));
        return section.build("polynomial", () -> inputs.polynomial(terms, plot));
    }

    private static Efficiency.Term term(Value value) {
        List<Value> parts = value.items(Integer.MAX_VALUE);
        if (parts.size() != 3) {
            throw value.error("each term must be [i, j, c], for c s12^i s13^j, as in [[0, 0, 1], [1, 1, -0.1]]");
        }
        Limits power = Limits.between(0, 20);
        return new Efficiency.Term(
                (int) parts.get(0).whole(power),
                (int) parts.get(1).whole(power),
                parts.get(2).number(Limits.between(-1e12, 1e12)));
    }
}
