package org.gammatoys.modelfile.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Component;
import org.gammatoys.dynamics.BreitWigner;
import org.gammatoys.dynamics.Flat;
import org.gammatoys.dynamics.Flatte;
import org.gammatoys.dynamics.GounarisSakurai;
import org.gammatoys.dynamics.KMatrix;
import org.gammatoys.dynamics.Lass;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.dynamics.PlainLass;
import org.gammatoys.dynamics.Resonance;
import org.gammatoys.input.Choices;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Section;
import org.gammatoys.input.YamlReader;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;
import org.jspecify.annotations.Nullable;

/** Turns a model file into a model. */
public final class ModelReader {
    public static final String BUILT_IN = "belle-babar-2018";
    public static final List<String> BUILT_IN_NAMES = List.of(BUILT_IN, "babar-2008", "babar-2008-kskk");

    private static final int FORMAT = 1;
    private static final int MAX_COMPONENTS = 200;
    private static final int MAX_CHANNELS = 10;
    private static final Limits COEFFICIENT = Limits.between(-1e100, 1e100);
    private static final Limits CONSTANT = Limits.between(-1e6, 1e6);
    private static final Limits MASS = Limits.between(0.01, 100).in("GeV");
    private static final Limits COUPLING = Limits.between(1e-4, 100).in("GeV");
    private static final Limits OTHER_COUPLING = Limits.between(0, 100).in("GeV");
    private static final Limits RADIUS = Limits.between(0, 100).in("1/GeV");
    private static final Limits BELOW_THRESHOLD = Limits.between(-1e6, 0).in("GeV^2");
    private static final List<String> COMMON_KEYS = List.of("name", "shape", "pair", "spin", "coefficient");
    private static final List<String> RESONANCE_KEYS = List.of("mass", "width");
    private static final List<String> FLATTE_KEYS = List.of("mass", "coupling", "otherChannels");
    private static final List<String> K_MATRIX_KEYS =
            List.of("poles", "scattering", "production", "sScattering", "sProduction", "sAdler");
    private static final List<String> LASS_KEYS =
            List.of("mass", "width", "scatteringLength", "effectiveRange", "resonant", "background");
    private static final Choices<Pair> PAIRS =
            Choices.of(Pair.values(), pair -> pair.name().substring(1));

    private final DalitzPlot plot;
    private final double radius;
    private final double dRadius;

    private interface ShapeReader {
        LineShape read(Section section, Pair pair, int spin);
    }

    /** A shape's name, its default pair if it has one, its lowest and highest spins, and its own keys. */
    private record Shape(
            String name, @Nullable Pair pair, int minSpin, int maxSpin, ShapeReader reader, List<String> keys) {}

    private ModelReader(Section root) {
        Section masses = root.sectionOrEmpty("masses").allow("d", "kaon", "pion");
        double mD = masses.number("d", Limits.between(1, 3).in("GeV"), DalitzPlot.STANDARD.mD());
        double mK = masses.number("kaon", MASS, DalitzPlot.STANDARD.mK());
        double mPi = masses.number("pion", MASS, DalitzPlot.STANDARD.mPi());
        plot = masses.build(() -> new DalitzPlot(mD, mK, mPi));
        Section radii = root.sectionOrEmpty("radii").allow("resonance", "d");
        radius = radii.number("resonance", RADIUS, 1.5);
        dRadius = radii.number("d", RADIUS, 5);
    }

    /** The file of the built-in model of this name, in any letter case. */
    public static Optional<InputFile> builtIn(String name) {
        return BUILT_IN_NAMES.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .flatMap(known -> InputFile.resource("org/gammatoys/models/" + known + ".yaml"));
    }

    public static AmplitudeModel read(InputFile file) {
        Section root = Section.root(YamlReader.read(file))
                .requireFormat(FORMAT)
                .allow("format", "name", "masses", "radii", "components");
        ModelReader reader = new ModelReader(root);
        Map<String, Component> components = new LinkedHashMap<>();
        for (Section section : root.sections("components", MAX_COMPONENTS)) {
            Component component = reader.component(section);
            if (components.put(component.name(), component) != null) {
                throw section.error("name", "'" + component.name() + "' names two components");
            }
        }
        return root.build("components", () -> AmplitudeModel.of(reader.plot, List.copyOf(components.values())));
    }

    private Component component(Section section) {
        Shape[] shapes = {
            new Shape("breit-wigner", null, 0, 2, this::breitWigner, RESONANCE_KEYS),
            new Shape("gounaris-sakurai", Pair.S23, 1, 1, this::gounarisSakurai, RESONANCE_KEYS),
            new Shape("flatte", null, 0, 0, (own, pair, spin) -> flatte(own, pair), FLATTE_KEYS),
            new Shape("lass", null, 0, 0, this::lass, LASS_KEYS),
            new Shape("plain-lass", null, 0, 0, (own, pair, spin) -> new PlainLass(lass(own, pair, spin)), LASS_KEYS),
            new Shape("k-matrix", Pair.S23, 0, 0, (own, pair, spin) -> kMatrix(own, pair), K_MATRIX_KEYS),
            new Shape("flat", Pair.S23, 0, 2, (own, pair, spin) -> new Flat(), List.of())
        };
        Shape shape = section.kind("shape", Choices.of(shapes, Shape::name), COMMON_KEYS, Shape::keys);
        String name = section.text("name");
        Pair pair = shape.pair == null ? section.choice("pair", PAIRS) : section.choice("pair", PAIRS, shape.pair);
        Limits spins = Limits.between(shape.minSpin, shape.maxSpin);
        int spin = shape.pair == null && shape.maxSpin > 0
                ? section.whole("spin", spins)
                : section.whole("spin", spins, shape.minSpin);
        LineShape lineShape = section.build(() -> shape.reader.read(section, pair, spin));
        return new Component(name, pair, spin, lineShape, complex(section.section("coefficient"), COEFFICIENT));
    }

    private Resonance resonance(Section section, Pair pair, int spin) {
        double mass = section.number("mass", MASS);
        double width = section.number("width", Limits.between(1e-9, 10).in("GeV"));
        return section.build("mass", () -> new Resonance(plot, pair, spin, mass, width));
    }

    private BreitWigner breitWigner(Section section, Pair pair, int spin) {
        return new BreitWigner(resonance(section, pair, spin), radius, dRadius);
    }

    private LineShape gounarisSakurai(Section section, Pair pair, int spin) {
        return section.build("pair", () -> new GounarisSakurai(breitWigner(section, pair, spin)));
    }

    private LineShape flatte(Section section, Pair pair) {
        List<Flatte.Channel> channels = section.has("otherChannels")
                ? section.sections("otherChannels", MAX_CHANNELS).stream()
                        .map(ModelReader::channel)
                        .toList()
                : List.of();
        double mass = section.number("mass", MASS);
        double coupling = section.number("coupling", COUPLING);
        return section.build("otherChannels", () -> new Flatte(plot, pair, mass, coupling, channels));
    }

    private static Flatte.Channel channel(Section section) {
        List<Double> masses = section.allow("coupling", "masses").numbers("masses", MASS);
        if (masses.size() != 2) {
            throw section.error("masses", "must be the channel's two masses, but lists " + masses.size());
        }
        return new Flatte.Channel(section.number("coupling", OTHER_COUPLING), masses.get(0), masses.get(1));
    }

    private Lass lass(Section section, Pair pair, int spin) {
        return new Lass(
                resonance(section, pair, spin),
                section.number("scatteringLength", CONSTANT),
                section.number("effectiveRange", CONSTANT),
                polar(section.section("resonant"), CONSTANT),
                polar(section.section("background"), CONSTANT));
    }

    private static LineShape kMatrix(Section section, Pair pair) {
        if (pair != Pair.S23) {
            throw section.error("pair", "must be 23: the K-matrix describes pi pi");
        }
        List<KMatrix.Pole> poles = new ArrayList<>();
        for (Section pole : section.sections("poles", 20)) {
            pole.allow("mass", "couplings", "beta");
            poles.add(pole.build(() -> new KMatrix.Pole(
                    pole.number("mass", MASS),
                    pole.numbers("couplings", CONSTANT),
                    complex(pole.section("beta"), COEFFICIENT))));
        }
        return new KMatrix(
                poles,
                section.numbers("scattering", CONSTANT),
                section.sections("production", KMatrix.CHANNELS).stream()
                        .map(entry -> complex(entry, COEFFICIENT))
                        .toList(),
                section.number("sScattering", BELOW_THRESHOLD),
                section.number("sProduction", BELOW_THRESHOLD),
                section.number("sAdler", BELOW_THRESHOLD));
    }

    private static Complex complex(Section section, Limits limits) {
        section.allow("re", "im", "magnitude", "phase");
        if (section.has("magnitude") || section.has("phase")) {
            Lass.Part polar = polar(section, limits);
            return new Complex(FastMath.cos(polar.phase()), FastMath.sin(polar.phase())).multiply(polar.magnitude());
        }
        return new Complex(section.number("re", limits), section.number("im", limits));
    }

    private static Lass.Part polar(Section section, Limits limits) {
        section.allow("magnitude", "phase");
        return new Lass.Part(
                section.number("magnitude", limits), Math.toRadians(section.number("phase", Limits.ANGLE)));
    }
}
