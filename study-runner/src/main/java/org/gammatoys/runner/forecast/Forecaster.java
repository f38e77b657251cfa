package org.gammatoys.runner.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.runner.estimate.ExpectedData;
import org.gammatoys.runner.estimate.JointEstimator;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.stats.Outcomes;
import org.gammatoys.runner.stats.Residual;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.toys.SharedWork;
import org.gammatoys.runner.toys.TableToys;

/** Forecasts the points of a study, one after another. */
public record Forecaster(Study study, SharedWork shared, int threads) {
    /** What a method can make of expected data. */
    private enum Reach {
        ERRORS,
        BIAS,
        NOTHING;

        static Reach of(EstimatorEntry entry) {
            if (entry.refusal().isPresent()) {
                return NOTHING;
            }
            if (entry.decays().get(0).method() instanceof Cumulative) {
                return BIAS;
            }
            return hasErrors(entry) ? ERRORS : NOTHING;
        }
    }

    /** Whether a forecast gives the entry's errors. A likelihood that takes charm samples is one with a phase correction. */
    public static boolean hasErrors(EstimatorEntry entry) {
        return entry.refusal().isEmpty()
                && entry.decays().stream()
                        .map(DecayFit::method)
                        .allMatch(method -> method instanceof Moments
                                || (method instanceof Likelihood
                                        && method.optionalSamples().isEmpty()));
    }

    /** Calls {@code progress} after each point. */
    public Forecast all(Runnable progress) {
        List<Forecast.Point> points = new ArrayList<>();
        for (StudyPoint point : study.points()) {
            Forecast.Point own = at(point);
            points.add(point.isNominal() ? own : withShifts(own, points.get(point.scanIndex())));
            progress.run();
        }
        return new Forecast(study, List.copyOf(points));
    }

    /** Without the shifts of a variation. */
    public Forecast.Point at(StudyPoint point) {
        List<EstimatorEntry> entries = point.setup().entries();
        if (point.table().isPresent()) {
            TableToys tables = new TableToys(point, point.table().get());
            return new Forecast.Point(
                    point,
                    IntStream.range(0, entries.size())
                            .mapToObj(k -> {
                                Estimate estimate = tables.forecast(k, false);
                                return withErrors(
                                        point,
                                        entries.get(k),
                                        estimate,
                                        tables.forecast(k, true),
                                        ForecastCautions.ofTable(point, entries.get(k), estimate));
                            })
                            .toList());
        }
        ExpectedData data = shared.expected(study, point);
        StudyPoint fitted = point.withEntries(entries.stream()
                .filter(entry -> Reach.of(entry) != Reach.NOTHING)
                .map(Forecaster::withoutBootstrap)
                .toList());
        Map<List<String>, JointEstimator> estimators =
                shared.preparations().of(fitted.setup(), threads, data.preparation()).stream()
                        .collect(Collectors.toMap(one -> one.entry().names(), one -> one));

        return new Forecast.Point(
                point,
                Parallel.map(entries, Parallel.forBulkyTasks(threads), entry -> switch (Reach.of(entry)) {
                            case ERRORS ->
                                List.of(withErrors(point, requireNonNull(estimators.get(entry.names())), data));
                            case BIAS -> biasAlone(point, requireNonNull(estimators.get(entry.names())), data);
                            case NOTHING ->
                                entry.names().stream()
                                        .map(name -> expected(
                                                name,
                                                point,
                                                entry,
                                                any -> Forecast.Figures.NONE,
                                                List.of(ForecastCautions.needsToys(entry))))
                                        .toList();
                        })
                        .stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private static EstimatorEntry withoutBootstrap(EstimatorEntry entry) {
        DecayFit fit = entry.decays().get(0);
        return fit.method() instanceof Cumulative method
                ? entry.withDecays(List.of(fit.with(method.withBootstrap(0), fit.binnings())))
                : entry;
    }

    private static Forecast.Expected withErrors(StudyPoint point, JointEstimator estimator, ExpectedData data) {
        Estimate estimate = data.fit(estimator);
        return withErrors(
                point,
                estimator.entry(),
                estimate,
                data.fitWithExactPhases(estimator).orElse(estimate),
                new ForecastCautions(point, estimator, data, estimate).all());
    }

    private static Forecast.Expected withErrors(
            StudyPoint point, EstimatorEntry entry, Estimate estimate, Estimate exact, List<String> cautions) {
        return expected(
                entry.names().get(0),
                point,
                entry,
                parameter -> {
                    Residual own = residual(point, entry, estimate, parameter);
                    double without = residual(point, entry, exact, parameter).error();
                    return new Forecast.Figures(
                            own.error(),
                            own.residual(),
                            Double.NaN,
                            Math.sqrt(Math.max(0, own.error() * own.error() - without * without)));
                },
                cautions);
    }

    private static List<Forecast.Expected> biasAlone(StudyPoint point, JointEstimator estimator, ExpectedData data) {
        EstimatorEntry entry = estimator.entry();
        List<Estimate> estimates = data.fitEvenEvents(estimator);
        return IntStream.range(0, estimates.size())
                .mapToObj(k -> expected(
                        entry.names().get(k),
                        point,
                        entry,
                        parameter -> new Forecast.Figures(
                                Double.NaN,
                                residual(point, entry, estimates.get(k), parameter)
                                        .residual(),
                                Double.NaN,
                                Double.NaN),
                        ForecastCautions.ofLattice(entry, estimates.get(k))))
                .toList();
    }

    private static Residual residual(
            StudyPoint point, EstimatorEntry entry, Estimate estimate, ModeParameter parameter) {
        return new Outcomes(point.trueValues(entry.modes()), List.of(estimate))
                .each(parameter.key())
                .get(0);
    }

    private static Forecast.Expected expected(
            String name,
            StudyPoint point,
            EstimatorEntry entry,
            Function<ModeParameter, Forecast.Figures> figures,
            List<String> cautions) {
        Map<ModeParameter, Forecast.Figures> parameters = new LinkedHashMap<>();
        point.trueValues(entry.modes())
                .keySet()
                .forEach(parameter -> parameters.put(parameter, figures.apply(parameter)));
        return new Forecast.Expected(name, parameters, cautions);
    }

    private static Forecast.Point withShifts(Forecast.Point varied, Forecast.Point nominal) {
        return new Forecast.Point(
                varied.point(),
                IntStream.range(0, varied.estimators().size())
                        .mapToObj(k -> {
                            Forecast.Expected own = varied.estimators().get(k);
                            Map<ModeParameter, Forecast.Figures> parameters = new LinkedHashMap<>(own.parameters());
                            parameters.replaceAll((parameter, figures) -> new Forecast.Figures(
                                    figures.error(),
                                    figures.bias(),
                                    figures.bias()
                                            - nominal.estimators()
                                                    .get(k)
                                                    .of(parameter)
                                                    .bias(),
                                    figures.charmError()));
                            return new Forecast.Expected(own.name(), parameters, own.cautions());
                        })
                        .toList());
    }
}
