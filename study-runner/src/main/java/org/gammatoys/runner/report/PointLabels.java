package org.gammatoys.runner.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Words;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.StudyPoint;

/** What a point of a study is, in a physicist's words and not in the keys of its file. */
final class PointLabels {
    /** By the last key of a path that is not a name or a position. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("gamma", "γ [°]"),
            Map.entry("deltaB", "δʙ [°]"),
            Map.entry("rB", "rʙ"),
            Map.entry("b", "B decays"),
            Map.entry("bPlus", "B⁺ decays"),
            Map.entry("bMinus", "B⁻ decays"),
            Map.entry("d", "flavour-tagged D decays"),
            Map.entry("cpEven", "CP-even D decays"),
            Map.entry("cpOdd", "CP-odd D decays"),
            Map.entry("dd", "correlated D pairs"),
            Map.entry("x", "mixing parameter x"),
            Map.entry("y", "mixing parameter y"),
            Map.entry("alpha", "decay-time factor α"),
            Map.entry("perSignal", "background over signal"),
            Map.entry("mean", "mean of the mass [GeV]"),
            Map.entry("sigma", "width of the mass [GeV]"),
            Map.entry("slope", "slope of the mass [1/GeV]"),
            Map.entry("resolution", "resolution [GeV²]"),
            Map.entry("fraction", "background fraction"),
            Map.entry("productionAsymmetry", "production asymmetry"),
            Map.entry("polynomial", "coefficient of the efficiency"),
            Map.entry("rotation", "rotation of the axes [°]"),
            Map.entry("spacing", "spacing of the nodes [GeV²]"),
            Map.entry("bootstrap", "bootstrap replicas"),
            Map.entry("bins", "pairs of bins"),
            Map.entry("order", "order of the series"),
            Map.entry("phasecorrection", "order of the phase correction"),
            Map.entry("cpEvenFraction", "assumed F₊"),
            Map.entry("error", "error on F₊"),
            Map.entry("rPlus", "assumed r₊"),
            Map.entry("rMinus", "assumed r₋"),
            Map.entry("from", "start of the search"),
            Map.entry("to", "end of the search"),
            Map.entry("step", "step of the lattice"));

    private static final Map<Sample, String> SAMPLES = Map.of(
            Sample.B_PLUS,
            "B⁺",
            Sample.B_MINUS,
            "B⁻",
            Sample.D,
            "tagged D",
            Sample.CP_EVEN,
            "CP-even D",
            Sample.CP_ODD,
            "CP-odd D",
            Sample.DD,
            "D pairs");

    private PointLabels() {}

    /** The axis of a scanned key, with any mode and decay that it belongs to. */
    static String axis(String key, StudyPoint point) {
        if (key.startsWith("luminosity.")) {
            return key.endsWith(".b") ? "factor on the B yields" : "factor on the charm yields";
        }
        List<String> parts = List.of(key.replaceAll("\\[\\d+]", "").split("\\.", -1));
        List<String> channels = Stream.concat(
                        point.setup().modes().names().stream(),
                        point.setup().decays().stream().map(Decay::name))
                .filter(name -> parts.stream().skip(1).anyMatch(name::equals))
                .toList();
        String last = parts.stream()
                .filter(part -> !channels.contains(part) && !part.matches("\\d+"))
                .reduce(key, (earlier, later) -> later);
        String[] words = WORDS.getOrDefault(last, last).split("(?= \\[)", 2);
        return (key.startsWith("truth.") ? "true " : key.matches("(?s)(.*\\.)?assume\\..*") ? "assumed " : "")
                + words[0]
                + (channels.isEmpty()
                        ? ""
                        : channels.stream().map(Symbols::channel).collect(joining(", ", " (", ")")))
                + (words.length > 1 ? words[1] : "");
    }

    /** The same without its unit. */
    static String quantity(String key, StudyPoint point) {
        return axis(key, point).replaceFirst(" \\[.*", "");
    }

    /** The values of these scanned keys, as in "true rʙ = 0.1, B decays = 3000". */
    static String values(StudyPoint point, Predicate<String> keys) {
        return point.scanned().entrySet().stream()
                .filter(entry -> keys.test(entry.getKey()))
                .map(entry -> quantity(entry.getKey(), point) + " = " + Symbols.typeset(Words.number(entry.getValue())))
                .collect(joining(", "));
    }

    /** What sets the point apart, after " at "; or nothing if the study has no other. */
    static String at(StudyPoint point) {
        String label = Stream.of(values(point, any -> true), point.variation())
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return label.isEmpty() ? "" : (point.scanned().isEmpty() ? " with " : " at ") + label;
    }

    static String truth(StudyPoint point) {
        return point.trueValues(point.setup().modes().names()).entrySet().stream()
                        .map(truth ->
                                Symbols.of(truth.getKey()) + " = " + Symbols.typeset(Words.number(truth.getValue()))
                                        + (truth.getKey().isAngle() ? "°" : ""))
                        .collect(joining(", "))
                + mixing(point.setup().decays().get(0).mixing());
    }

    private static String mixing(Mixing mixing) {
        return mixing.isNone()
                ? ""
                : ", and D mixing with x = " + Symbols.typeset(Words.number(mixing.x())) + " and y = "
                        + Symbols.typeset(Words.number(mixing.y()));
    }

    /** The sizes of each decay's samples. */
    static String yields(StudyPoint point) {
        return point.setup().decays().stream()
                .map(decay -> {
                    List<String> sizes = new ArrayList<>();
                    List<String> charm = new ArrayList<>(decay.exactD() ? List.of("unlimited tagged D") : List.of());
                    point.yields().forEach((channel, yields) -> {
                        String mode = point.setup().modes().named() ? " → " + Symbols.channel(channel.mode()) : "";
                        if (channel.decay().equals(decay.name())) {
                            if (yields.b() > 0) {
                                sizes.add(count(yields.b() * point.luminosity().b()) + " B" + mode);
                            }
                            Stream.of(Sample.values())
                                    .filter(sample -> yields.count(sample) > 0)
                                    .forEach(sample -> {
                                        boolean isB = ChannelSample.of(channel, sample)
                                                .isB();
                                        (isB ? sizes : charm)
                                                .add(count(yields.count(sample)
                                                                * point.luminosity()
                                                                        .of(sample)) + " " + SAMPLES.get(sample)
                                                        + (isB ? mode : ""));
                                    });
                        }
                    });
                    return (decay.name().isEmpty() ? "" : Symbols.channel(decay.name()) + ": ")
                            + Stream.concat(sizes.stream(), charm.stream()).collect(joining(", "));
                })
                .collect(joining("; "));
    }

    private static String count(double events) {
        return String.format(Locale.ROOT, events < 10_000 ? "%.0f" : "%,.0f", events);
    }
}
