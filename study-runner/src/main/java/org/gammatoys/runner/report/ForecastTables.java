package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyPoint;

/** The tables of a forecast. */
public final class ForecastTables {
    private ForecastTables() {}

    /** What the terminal shows. With several points it keeps to gamma. */
    public static String text(Forecast forecast) {
        StringBuilder text = new StringBuilder(forecast.study().name() + ": the expected errors and biases"
                + (forecast.points().size() > 1 ? " of gamma" : "") + ", with angles in degrees\n\n");
        text.append((forecast.points().size() > 1
                        ? gamma(forecast.points(), StudyPoint::label)
                        : parameters(forecast.points().get(0), ModeParameter::key))
                .text());
        return text.append(Table.list("Cautions", cautions(forecast, StudyPoint::label).stream()))
                .toString();
    }

    /** One row for each estimator at each point. One with cautions gets a mark. */
    static Table gamma(List<Forecast.Point> points, Function<StudyPoint, String> label) {
        List<List<String>> rows = new ArrayList<>();
        for (Forecast.Point point : points) {
            for (Forecast.Expected estimator : point.estimators()) {
                String own = label.apply(point.point());
                rows.add(Table.row(
                        List.of(
                                estimator.equals(point.estimators().get(0)) ? own.isEmpty() ? "nominal" : own : "",
                                marked(estimator)),
                        cells(estimator.of(ModeParameter.GAMMA), Parameter.GAMMA)));
            }
        }
        return table("point", "estimator", rows);
    }

    /** The same for one point, without the column for that. */
    static Table brief(Forecast.Point point) {
        return new Table(
                        List.of("estimator", "error on γ [°]", "bias [°]", "from charm [°]"),
                        point.estimators().stream()
                                .map(estimator -> {
                                    List<String> cells = cells(estimator.of(ModeParameter.GAMMA), Parameter.GAMMA)
                                            .toList();
                                    return List.of(
                                            estimator.name()
                                                    + (estimator.cautions().isEmpty()
                                                            ? ""
                                                            : "\u00a0" + Symbols.CAUTION),
                                            cells.get(0),
                                            cells.get(1),
                                            cells.get(3));
                                })
                                .toList(),
                        1)
                .withoutEmptyColumns();
    }

    static Table parameters(Forecast.Point point, Function<ModeParameter, String> name) {
        List<List<String>> rows = new ArrayList<>();
        for (Forecast.Expected estimator : point.estimators()) {
            estimator
                    .parameters()
                    .forEach((parameter, figures) -> rows.add(Table.row(
                            List.of(
                                    parameter.equals(ModeParameter.GAMMA) ? marked(estimator) : "",
                                    name.apply(parameter)),
                            cells(figures, parameter.kind()))));
        }
        return table("estimator", "", rows);
    }

    private static Table table(String first, String second, List<List<String>> rows) {
        return new Table(List.of(first, second, "error", "bias", "shift", "charm error"), rows, 2)
                .withoutEmptyColumns();
    }

    private static String marked(Forecast.Expected estimator) {
        return estimator.name() + (estimator.cautions().isEmpty() ? "" : " (!)");
    }

    private static Stream<String> cells(Forecast.Figures figures, Parameter kind) {
        int decimals = Math.max(kind.isAngle() ? 2 : 4, figures.error() > 0 ? Text.decimals(figures.error(), 2) : 0);
        return figures.byName().values().stream().map(figure -> Text.fixed(figure, decimals));
    }

    /** Each sentence once, with the estimators that it is about, and the points unless it holds at all of them. */
    static List<String> cautions(Forecast forecast, Function<StudyPoint, String> label) {
        Map<List<String>, List<String>> places = new LinkedHashMap<>();
        for (Forecast.Point point : forecast.points()) {
            Map<String, List<String>> names = new LinkedHashMap<>();
            point.estimators()
                    .forEach(estimator -> estimator
                            .cautions()
                            .forEach(sentence -> names.computeIfAbsent(sentence, any -> new ArrayList<>())
                                    .add(estimator.name())));
            names.forEach((sentence, estimators) -> places.computeIfAbsent(
                            List.of(String.join(", ", estimators), sentence), any -> new ArrayList<>())
                    .add(label.apply(point.point())));
        }
        return places.entrySet().stream()
                .map(caution ->
                        caution.getKey().get(0) + ": " + caution.getKey().get(1)
                                + (caution.getValue().size() < forecast.points().size()
                                        ? StudyPoint.at(caution.getValue())
                                        : ""))
                .toList();
    }
}
