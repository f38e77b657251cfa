package org.gammatoys.runner.studyfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.formula.Formula;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.mass.internal.MassForms;
import org.gammatoys.mass.internal.MassShape;
import org.gammatoys.runner.io.Text;

/** Reads the shape of one component of {@code mass}. */
record ShapeReader(Section section, Interval range, Inputs inputs) {
    private static final String FLOAT = "float";
    private static final List<String> TAILS = List.of("alphaLow", "nLow", "alphaHigh", "nHigh");

    static final List<Kind> SHAPES = List.of(
            new Kind("gaussian", List.of("mean", "sigma"), ShapeReader::gaussian),
            new Kind(
                    "crystal-ball",
                    Stream.concat(Stream.of("mean", "sigma"), TAILS.stream()).toList(),
                    ShapeReader::crystalBall),
            new Kind("exponential", List.of("slope"), ShapeReader::exponential),
            new Kind("formula", List.of("formula", MassKeys.PARAMETERS), ShapeReader::formula),
            new Kind("template", List.of("template"), ShapeReader::template));

    /** Every key that a component may have. */
    static final List<String> KEYS = Stream.concat(
                    Stream.of(MassKeys.SHAPE, FLOAT, MassKeys.PER_SIGNAL, MassKeys.DALITZ),
                    SHAPES.stream().flatMap(kind -> kind.keys.stream()))
            .distinct()
            .toList();

    /** A shape's name and its own keys. Its reader adds its parameters' values to a map. */
    record Kind(String name, List<String> keys, BiFunction<ShapeReader, Map<String, Double>, MassShape.Form> reader) {}

    /** The other keys are those that the caller reads. */
    MassShape read(List<String> others) {
        Kind kind = section.kind(
                MassKeys.SHAPE,
                new Choices<>(SHAPES, Kind::name),
                Stream.concat(Stream.of(MassKeys.SHAPE, FLOAT), others.stream()).toList(),
                Kind::keys);
        Map<String, Double> values = new LinkedHashMap<>();
        MassShape.Form form = kind.reader.apply(this, values);

        boolean fixed = !section.has(FLOAT)
                || section.value(FLOAT).is("none")
                || (section.value(FLOAT).node() instanceof Node.Sequence list
                        && list.items().isEmpty());
        if (!fixed && values.isEmpty()) {
            throw section.error(FLOAT, "this shape has no parameters; its yield floats anyway");
        }
        MassShape shape = new MassShape(
                form,
                values,
                fixed
                        ? List.of()
                        : section.choices(FLOAT, new Choices<>(List.copyOf(values.keySet()), name -> name), List.of()));

        double[] centres = MassShape.centres(range);
        double[] density = shape.at(range, centres);
        OptionalInt bad = IntStream.range(0, density.length)
                .filter(i -> !(density[i] >= 0 && Double.isFinite(density[i])))
                .findFirst();
        if (bad.isPresent()) {
            throw section.error(
                    MassKeys.SHAPE,
                    density[bad.getAsInt()] < 0
                            ? "this is negative at m = " + Text.fixed(centres[bad.getAsInt()], 3) + " GeV"
                            : "this is zero throughout the range, or not finite somewhere in it");
        }
        return shape;
    }

    private MassShape.Form gaussian(Map<String, Double> values) {
        values.put(
                "mean",
                inGeV("mean", Limits.between(range.low() - 2 * range.width(), range.high() + 2 * range.width())));
        values.put(
                "sigma",
                inGeV(
                        "sigma",
                        Limits.between(
                                Double.parseDouble(Text.rounded(range.width() / 1000, 1)),
                                Double.parseDouble(Text.rounded(range.width(), 2)))));
        return MassForms.GAUSSIAN;
    }

    private MassShape.Form crystalBall(Map<String, Double> values) {
        gaussian(values);
        boolean low = TAILS.subList(0, 2).stream().anyMatch(section::has);
        boolean high = TAILS.subList(2, 4).stream().anyMatch(section::has);
        if (!low && !high) {
            throw section.error(
                    MassKeys.SHAPE,
                    "a crystal-ball needs alphaLow and nLow for a tail below its mean, alphaHigh and nHigh for one above, or both");
        }
        TAILS.subList(low ? 0 : 2, high ? 4 : 2)
                .forEach(key ->
                        values.put(key, section.number(key, Limits.between(0.01, key.startsWith("n") ? 1000 : 20))));
        return MassForms.crystalBall(low, high);
    }

    private MassShape.Form exponential(Map<String, Double> values) {
        double steepest = Math.floor(300 / range.width());
        values.put(
                "slope",
                section.number("slope", Limits.between(-steepest, steepest).in("per GeV")));
        return MassForms.exponential(range.middle());
    }

    private MassShape.Form formula(Map<String, Double> values) {
        if (section.has(MassKeys.PARAMETERS)) {
            Section own = section.section(MassKeys.PARAMETERS);
            for (Node.Entry entry : section.value(MassKeys.PARAMETERS).mapping().entries()) {
                if (!entry.key().matches("[A-Za-z]\\w*") || entry.key().equalsIgnoreCase("m")) {
                    throw own.error(entry.key(), "a parameter's name must be one word, and not m");
                }
                values.put(entry.key(), own.number(entry.key(), Limits.between(-1e12, 1e12)));
            }
        }
        return MassForms.formula(Formula.parse(
                section.value("formula"),
                Stream.concat(Stream.of("m"), values.keySet().stream()).toList()));
    }

    private MassShape.Form template(Map<String, Double> none) {
        MassForms.Template template = inputs.template(section, "template");
        Interval covered = new Interval(template.edges()[0], template.edges()[template.contents().length]);
        double slack = 1e-6 * range.width();
        if (covered.low() > range.low() + slack || covered.high() < range.high() - slack) {
            throw section.error(
                    "template",
                    "it runs from " + Text.tidy(covered.low()) + " to " + Text.tidy(covered.high())
                            + ", and must cover the whole range"
                            + (covered.low() > MassReader.HEAVIEST ? "; masses are in GeV, not MeV" : ""));
        }
        return template;
    }

    private double inGeV(String key, Limits limits) {
        double value = section.has(key) ? section.value(key).decimal().doubleValue() : 0;
        if (value > limits.max() && value / 1000 >= limits.min() && value / 1000 <= limits.max()) {
            throw section.error(
                    key,
                    "masses are in GeV, and " + section.value(key).text() + " looks like MeV; write "
                            + Text.tidy(value / 1000));
        }
        return section.number(
                key,
                Limits.between(Double.parseDouble(Text.tidy(limits.min())), Double.parseDouble(Text.tidy(limits.max())))
                        .in("GeV"));
    }
}
