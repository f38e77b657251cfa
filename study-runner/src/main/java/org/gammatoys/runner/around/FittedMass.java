package org.gammatoys.runner.around;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.input.Node;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.mass.internal.MassShape;
import org.gammatoys.runner.study.MassModels;
import org.gammatoys.runner.study.StudyModes;
import org.gammatoys.runner.studyfile.FitStudyReader;

/** The keys of {@code detector.mass} for toys that have the shapes and the yields which a mass fit found. */
final class FittedMass {
    private static final String BACKGROUNDS = "backgrounds";

    private FittedMass() {}

    /**
     * A mode without a fit keeps its shapes, and has no background.
     *
     * @param flat takes the name of each background that does not say where it lies on the Dalitz plot
     */
    static Node.Mapping of(
            StudyModes modes, MassModels told, Function<String, Optional<MassFit>> fits, Consumer<String> flat) {
        Map<String, Node> ranges = new LinkedHashMap<>();
        Map<String, Node> signals = new LinkedHashMap<>();
        Map<String, Map<String, Node>> backgrounds = new LinkedHashMap<>();
        for (String mode : modes.names()) {
            Node.Mapping keys = FitStudyReader.massKeys(told, mode);
            Optional<MassFit> fit = fits.apply(mode);
            List<MassModel.Component> components = fit.map(MassFit::model)
                    .or(() -> told.of(mode))
                    .orElseThrow()
                    .components();
            ranges.put(mode, Keys.at(keys, "range").orElseThrow());
            signals.put(
                    mode,
                    fitted(
                            Keys.section(keys, MassModel.SIGNAL),
                            components.get(0).shape()));
            for (int k = 1; k < components.size(); k++) {
                String name = components.get(k).name();
                Node.Mapping own = Keys.section(Keys.section(keys, BACKGROUNDS), name);
                double perSignal = fit.isPresent()
                        ? fit.get().total(k).value() / fit.get().total(0).value()
                        : 0;
                if (perSignal > 0 && own.find("dalitz").isEmpty()) {
                    flat.accept(name);
                }
                backgrounds
                        .computeIfAbsent(name, any -> new LinkedHashMap<>())
                        .put(mode, fitted(own, components.get(k).shape()).with("perSignal", Keys.number(perSignal)));
            }
        }
        Map<String, Node> each = new LinkedHashMap<>();
        backgrounds.forEach((name, own) -> each.put(name, Keys.byMode(modes, own)));
        return Keys.NONE
                .with("range", Keys.byMode(modes, ranges))
                .with(MassModel.SIGNAL, Keys.byMode(modes, signals))
                .with(BACKGROUNDS, Keys.of(each));
    }

    /** A formula keeps its parameters in a section of their own. */
    private static Node.Mapping fitted(Node.Mapping keys, MassShape shape) {
        Map<String, Node> values = new LinkedHashMap<>();
        shape.floated()
                .forEach(name -> values.put(
                        name, Keys.number(requireNonNull(shape.parameters().get(name)))));
        return keys.find("parameters").isPresent()
                ? keys.with("parameters", Keys.merged(Keys.section(keys, "parameters"), Keys.of(values)))
                : Keys.merged(keys, Keys.of(values));
    }
}
