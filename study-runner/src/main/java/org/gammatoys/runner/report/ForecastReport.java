package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Forest;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** The page of a forecast. */
public final class ForecastReport {
    public static final String COMMAND = "forecast";

    /** Beyond this many lines through a scan, the rest are in tables only. */
    private static final int MAX_PLOTS = 12;

    private ForecastReport() {}

    public static Page of(Forecast forecast) {
        Study study = forecast.study();
        Forecast.Point first = forecast.points().get(0);
        List<Page.Plot> scans = scans(forecast);
        List<String> cautions = ForecastTables.cautions(forecast, ForecastReport::label);
        Page page = new Page(COMMAND, study.name() + ": a forecast");

        page.lead(
                Optional.of(scans.isEmpty() ? errors(first) : scans.get(0)),
                () -> page.question(study.description())
                        .paragraph((forecast.nominal().size() > 1
                                        ? "At the first of "
                                                + forecast.nominal().size() + " points: "
                                        : "")
                                + "The fit of the data expected with " + PointLabels.truth(first.point()) + ". Events: "
                                + PointLabels.yields(first.point()) + ".")
                        .brief(ForecastTables.brief(first), 3)
                        .cautions(study.warnings()));
        if (!cautions.isEmpty()) {
            page.heading("Cautions").cautions(cautions);
        }
        if (forecast.points().size() > 1) {
            page.heading("γ at every point")
                    .plots(scans)
                    .plots(forecast.nominal().stream()
                            .limit(MAX_PLOTS)
                            .filter(point -> !forecast.variationsOf(point).isEmpty())
                            .map(point -> shifts(forecast, point))
                            .toList())
                    .folded(
                            "The table, in degrees",
                            () -> page.table(ForecastTables.gamma(forecast.points(), ForecastReport::label)));
        }

        page.heading("Every parameter");
        forecast.points()
                .forEach(point -> page.folded(
                        "The figures" + PointLabels.at(point.point()),
                        () -> page.table(ForecastTables.parameters(point, Symbols::axis))));
        page.folded(
                "What the columns mean",
                () -> page.paragraph(
                        "Each estimator fits the data that are expected on average, which have no noise. The error is half of its 68% interval, and the bias its distance from the truth, which more data do not reduce. A shift is a variation's change from the nominal point. The charm error is the part of the error, in quadrature, that exact strong phases would remove."));
        return page.heading("The study")
                .listing(
                        "With every default filled in",
                        YamlWriter.write(study.filled().without("seed").without("toys")));
    }

    private static String label(StudyPoint point) {
        return PointLabels.at(point).replaceFirst("^ \\w+ ", "");
    }

    private static Page.Plot errors(Forecast.Point point) {
        List<Forest.Row> rows = point.estimators().stream()
                .map(estimator -> new Forest.Row(
                        estimator.name(),
                        List.of(Forest.Bar.around(
                                estimator.of(ModeParameter.GAMMA).bias(),
                                estimator.of(ModeParameter.GAMMA).error()))))
                .toList();
        return new Page.Plot(
                "expected-gamma",
                "Each estimator's expected bias on γ, with its expected error as a bar.",
                () -> new Forest(new Titles("Expected bias and error", "γ − truth [°]", ""), rows, 0).draw());
    }

    private static Page.Plot shifts(Forecast forecast, Forecast.Point nominal) {
        List<Forest.Row> rows = forecast.variationsOf(nominal).stream()
                .map(varied -> new Forest.Row(
                        varied.point().variation(),
                        varied.estimators().stream()
                                .map(estimator -> Forest.Bar.around(
                                        estimator.of(ModeParameter.GAMMA).shift(), 0))
                                .toList()))
                .toList();
        String title = "Expected shift in γ" + PointLabels.at(nominal.point());
        return new Page.Plot(
                "expected-shifts",
                title + ".",
                () -> new Forest(new Titles(title, "shift in γ [°]", ""), rows, 0)
                        .draw(nominal.estimators().stream()
                                .map(Forecast.Expected::name)
                                .toList()));
    }

    private static List<Page.Plot> scans(Forecast forecast) {
        List<Page.Plot> plots = new ArrayList<>();
        ScanLine.through(forecast.nominal(), Forecast.Point::point).stream()
                .limit(MAX_PLOTS)
                .forEach(line -> {
                    String title = "Expected error on γ" + line.held();
                    Curves curves = line.curves(title, "error on γ [°]").asPowerLaw();
                    for (int k = 0; k < line.items().get(0).estimators().size(); k++) {
                        int estimator = k;
                        curves.add(
                                line.items().get(0).estimators().get(k).name(),
                                line.dots(point -> new WithError(
                                        point.estimators()
                                                .get(estimator)
                                                .of(ModeParameter.GAMMA)
                                                .error(),
                                        0)));
                    }
                    if (!curves.isEmpty()) {
                        plots.add(new Page.Plot(
                                "expected-error-" + line.key(),
                                title + ", against " + line.quantity() + ".",
                                curves::draw));
                    }
                });
        return plots;
    }
}
