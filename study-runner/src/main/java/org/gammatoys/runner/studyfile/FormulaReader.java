package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.cumulative.Axis;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;

/** Reads the axes and functions of one entry. */
final class FormulaReader {
    private static final int MAX_FUNCTIONS = 64;
    private static final Choices<Axis> AXES = Choices.of(Axis.values());

    private final List<PlotFormula> formulas = new ArrayList<>();

    /** Each of the two is the name of a built-in axis, or else a formula. */
    List<PlotFunction> axes(Section section, String key) {
        List<Value> items = section.has(key)
                ? section.value(key).items(MAX_FUNCTIONS)
                : Stream.of("s12", "s13")
                        .map(name -> new Value(Node.plain(name), key))
                        .toList();
        List<PlotFunction> axes = new ArrayList<>();
        List<Node> echo = new ArrayList<>();
        for (Value item : items) {
            Optional<Axis> builtIn = builtIn(item);
            if (builtIn.isPresent()) {
                axes.add(builtIn.get().function());
                echo.add(Node.plain(AXES.naming().apply(builtIn.get())));
            } else {
                PlotFormula formula = read(item);
                axes.add(formula);
                echo.add(Node.text(formula.formula().text()));
            }
        }
        if (axes.size() != 2) {
            throw section.error(key, "must list two axes, as in [cos, sin]");
        }
        section.echo(key, Node.list(echo));
        return axes;
    }

    List<PlotFunction> functions(Section section, String key) {
        List<PlotFormula> functions =
                section.value(key).items(MAX_FUNCTIONS).stream().map(this::read).toList();
        section.echo(
                key,
                Node.list(functions.stream()
                        .map(function -> Node.text(function.formula().text()))
                        .toList()));
        return List.copyOf(functions);
    }

    /** Refuses any formula read so far that is not finite with this weights model. */
    void requireFinite(AmplitudeModel weights, Inputs inputs) {
        formulas.forEach(formula -> inputs.singularities(weights).requireNone(formula.formula()));
    }

    /** A long word that is not a variable can only be meant as a name, so a slip in it gets the list of names. */
    private static Optional<Axis> builtIn(Value item) {
        return item.text().matches("[A-Za-z]\\w{2,}") ? Optional.of(item.choice(AXES)) : Optional.empty();
    }

    private PlotFormula read(Value item) {
        PlotFormula formula = PlotFormula.read(item);
        formulas.add(formula);
        return formula;
    }
}
