package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.mass.internal.MassShape;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.MassModels;
import org.gammatoys.runner.study.StudyModes;

/**
 * Reads {@code detector.mass} and {@code assume.mass} for the modes of one decay.
 *
 * @param data what says whether the modes are final, so that another name is a mistake
 */
record MassReader(StudyModes modes, DataOutline data, DalitzPlot plot, Inputs inputs) {
    static final String KEY = "mass";
    static final List<String> KEYS = List.of(MassKeys.RANGE, MassModel.SIGNAL, MassKeys.BACKGROUNDS);

    /** In GeV. Anything heavier is in MeV. */
    static final double HEAVIEST = 100;

    private static final int MAX_BACKGROUNDS = 12;

    /** Two shapes whose overlap, the integral of 2 p q / (p + q), is beyond this differ in one event of a thousand. */
    private static final double SAME = 0.999;

    private static final Choices<MassModel.Kind> KINDS = Choices.of(MassModel.Kind.values());

    /** The models after whatever the owner's {@code mass} changes. */
    MassModels read(Section owner, MassModels before) {
        if (!owner.has(KEY)) {
            return before;
        }
        Value written = owner.value(KEY);
        owner.echo(KEY, written.node());
        if (written.is("none")) {
            return MassModels.NONE;
        }
        List<Node.Mapping> layers = Stream.concat(
                        MassKeys.isWhole(written.mapping()) ? Stream.empty() : before.layers().stream(),
                        Stream.of(written.mapping()))
                .toList();

        Map<String, MassModel> models = new LinkedHashMap<>();
        for (String mode : modes.names()) {
            Node.Mapping keys = new MassKeys(mode, name -> requireMode(name, written)).of(layers);
            models.put(
                    mode,
                    model(Section.root(Node.emptyAt(keys.where()).with(written.path(), keys))
                            .section(written.path())));
        }
        return new MassModels(models, layers);
    }

    private void requireMode(Node.Entry name, Value written) {
        if (modes.named() && modes.names().stream().anyMatch(name.key()::equalsIgnoreCase)) {
            return;
        }
        if (data.equals(DataOutline.NONE)) {
            throw name.where()
                    .error(written.path() + ": " + Words.quote(name.key()) + " is not a mode; "
                            + (modes.named()
                                    ? Words.suggest(name.key(), modes.names())
                                    : "give one value, since the study names no modes under truth.modes"));
        }
        if (!data.channels().isEmpty()) {
            inputs.warn(name.where() + ": " + written.path() + " has a value for " + Words.quote(name.key())
                    + ", and the data have no such mode.");
        }
    }

    private MassModel model(Section section) {
        Interval range = range(section.allow(KEYS));
        List<MassModel.Component> components = new ArrayList<>(List.of(new MassModel.Component(
                MassModel.SIGNAL,
                new ShapeReader(section.section(MassModel.SIGNAL), range, inputs).read(List.of()),
                1,
                List.of())));

        Section backgrounds = section.section(MassKeys.BACKGROUNDS);
        List<Node.Entry> entries = section.value(MassKeys.BACKGROUNDS).mapping().entries();
        for (Node.Entry entry : entries) {
            String name = entry.key();
            if (entries.size() > MAX_BACKGROUNDS
                    || name.equalsIgnoreCase(MassModel.SIGNAL)
                    || !name.matches("[^\\p{Cc}.\\[\\]]{1,40}")) {
                throw backgrounds.error(
                        name,
                        "there may be " + MAX_BACKGROUNDS
                                + " backgrounds, each with a name of up to 40 characters that is not 'signal' and has no dot or square bracket");
            }
            Section own = backgrounds.section(name);
            MassShape shape = new ShapeReader(own, range, inputs).read(List.of(MassKeys.PER_SIGNAL, MassKeys.DALITZ));
            components.stream()
                    .filter(other -> overlap(shape, other.shape(), range) > SAME)
                    .findFirst()
                    .ifPresent(other -> {
                        throw backgrounds.error(
                                name,
                                "its shape cannot be told from that of " + Words.quote(other.name())
                                        + ", so no fit can separate their yields. "
                                        + (other.name().equals(MassModel.SIGNAL)
                                                ? "A background that peaks like the signal cannot be subtracted by its mass"
                                                : "Make one background of the two, with shares under 'dalitz'"));
                    });
            components.add(new MassModel.Component(
                    name,
                    shape,
                    own.has(MassKeys.PER_SIGNAL)
                            ? own.number(MassKeys.PER_SIGNAL, Limits.between(0, 1000))
                            : Double.NaN,
                    dalitz(own)));
        }
        return new MassModel(range, List.copyOf(components));
    }

    private static Interval range(Section section) {
        List<Double> ends = section.numbers(MassKeys.RANGE, Limits.between(0, 1e6));
        if (ends.size() != 2 || !(ends.get(1) > ends.get(0))) {
            throw section.error(MassKeys.RANGE, "must be the lowest and the highest mass of the fit, as in [5.2, 5.8]");
        }
        if (ends.get(1) > HEAVIEST) {
            throw section.error(
                    MassKeys.RANGE,
                    "masses are in GeV, and these look like MeV; write [" + Text.tidy(ends.get(0) / 1000) + ", "
                            + Text.tidy(ends.get(1) / 1000) + "]");
        }
        return new Interval(ends.get(0), ends.get(1));
    }

    private static double overlap(MassShape one, MassShape other, Interval range) {
        double[] p = one.at(range, MassShape.centres(range));
        double[] q = other.at(range, MassShape.centres(range));
        return IntStream.range(0, p.length)
                        .filter(i -> p[i] > 0)
                        .mapToDouble(i -> 2 * p[i] * q[i] / (p[i] + q[i]))
                        .sum()
                * range.width()
                / p.length;
    }

    private List<MassModel.Share> dalitz(Section owner) {
        String key = MassKeys.DALITZ;
        if (!owner.has(key) || owner.value(key).node() instanceof Node.Scalar) {
            Optional<MassModel.Kind> kind = owner.has(key)
                    ? KINDS.find(owner.value(key).text()).filter(own -> own != MassModel.Kind.MAP)
                    : Optional.of(MassModel.Kind.FLAT);
            if (kind.isEmpty() && !owner.value(key).text().contains(".")) {
                throw owner.error(
                        key,
                        "must be flat, d-mix, favoured, {map: FILE}, or shares of those, as in {flat: 0.5, d-mix: 0.5}");
            }
            return List.of(kind.map(own -> new MassModel.Share(own, Optional.empty(), 1))
                    .orElseGet(() -> map(owner, key, 1)));
        }

        Section section = owner.section(key).allow(KINDS.names());
        Limits unit = Limits.between(0, 1);
        List<MassModel.Share> shares = new ArrayList<>();
        Stream.of(MassModel.Kind.FLAT, MassModel.Kind.D_MIX, MassModel.Kind.FAVOURED)
                .filter(kind -> section.has(KINDS.naming().apply(kind)))
                .forEach(kind -> shares.add(new MassModel.Share(
                        kind, Optional.empty(), section.number(KINDS.naming().apply(kind), unit))));
        if (section.has("map")) {
            // The map has the share that the others leave.
            shares.add(map(
                    section,
                    "map",
                    Math.max(
                            0,
                            1
                                    - shares.stream()
                                            .mapToDouble(MassModel.Share::share)
                                            .sum())));
        }
        double sum = shares.stream().mapToDouble(MassModel.Share::share).sum();
        if (Math.abs(sum - 1) > 0.011) {
            throw owner.error(key, "the shares add up to " + Text.tidy(sum) + ", and must add up to 1");
        }
        return shares.stream()
                .map(own -> new MassModel.Share(own.kind(), own.map(), own.share() / sum))
                .toList();
    }

    private MassModel.Share map(Section section, String key, double share) {
        return new MassModel.Share(MassModel.Kind.MAP, Optional.of(inputs.efficiency(section, key, plot)), share);
    }

    /** Refuses toys that cannot be made, or fitted as they are told. */
    static void requireToys(Decay truth, MassModels told) {
        truth.mass().byMode().values().stream()
                .flatMap(model -> model.backgrounds().stream())
                .filter(background -> Double.isNaN(background.perSignal()))
                .findFirst()
                .ifPresent(background -> {
                    throw truth.mass()
                            .layers()
                            .get(0)
                            .where()
                            .error("detector.mass: toys need the yield of " + Words.quote(background.name())
                                    + "; give it 'perSignal', its yield in the range over the signal's");
                });
        told.byMode().forEach((mode, model) -> {
            if (truth.mass()
                    .of(mode)
                    .filter(own -> own.range().contains(model.range().low())
                            && own.range().contains(model.range().high()))
                    .isEmpty()) {
                throw told.layers()
                        .get(told.layers().size() - 1)
                        .where()
                        .error(
                                "assume.mass: "
                                        + (truth.mass().isEmpty()
                                                ? "the toys have no masses to fit; give 'detector.mass' too"
                                                : "its range reaches beyond that of detector.mass, where the toys have no events"));
            }
        });
    }
}
