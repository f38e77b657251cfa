package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Ellipses;
import org.gammatoys.runner.plot.HeatMap;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyModes;

/** The statistic around one estimator's minimum. */
record FitPlots(Extraction.Named named, Setup setup) {
    private static final String RISE = "statistic − minimum";

    /** A profile is drawn as far as a little over three standard deviations. */
    private static final double HIGHEST_RISE = 12;

    List<Page.Plot> all(ModeParameter deltaB) {
        List<Page.Plot> plots = new ArrayList<>(profile().stream().toList());
        if (!named.analysis().map().isEmpty()) {
            plots.add(map(deltaB));
        }
        named.analysis().estimate().cartesian().ifPresent(xy -> plots.add(contours(named.name(), setup.modes(), xy)));
        return plots;
    }

    /** Only then does a rise of 1 mean one standard deviation. */
    private boolean isChiSquare() {
        Method method = setup.entryOf(named.name()).decays().get(0).method();
        return method instanceof Moments || method instanceof Likelihood;
    }

    private static Page.Plot contours(String name, StudyModes modes, Measurement xy) {
        return new Page.Plot(
                "contours-" + name,
                name
                        + ": x± + i y± = rʙ exp(i (δʙ ± γ)), with the regions of 68% and 95% confidence from their covariance.",
                () -> Ellipses.draw(
                        new Titles(
                                modes.named() ? "B± → " + Symbols.channel(modes.first()) + ", " + name : name,
                                "x±",
                                "y±"),
                        ellipse("B⁺", xy, "Plus"),
                        ellipse("B⁻", xy, "Minus"),
                        "2γ"));
    }

    private static Ellipses.Ellipse ellipse(String label, Measurement xy, String charge) {
        String x = "x" + charge;
        String y = "y" + charge;
        return new Ellipses.Ellipse(
                label,
                xy.value(x),
                xy.value(y),
                xy.error(x),
                xy.error(y),
                xy.covariance()[xy.names().indexOf(x)][xy.names().indexOf(y)] / (xy.error(x) * xy.error(y)));
    }

    Optional<Page.Plot> profile() {
        List<Analysis.Point> profile = named.analysis().profile();
        double least = least(named, profile);
        List<Dot> dots = profile.stream()
                .map(point -> new Dot(point.gamma(), point.statistic() - least))
                .toList();
        List<Dot> near = dots.stream()
                .filter(dot -> !isChiSquare() || dot.y() < HIGHEST_RISE)
                .toList();
        Curves curves = new Curves(
                        new Titles(named.name(), Symbols.axis(Parameter.GAMMA), isChiSquare() ? "Δχ²" : RISE))
                .linear()
                .add(
                        "",
                        near.size() < 2
                                ? dots
                                : dots.stream()
                                        .filter(dot -> dot.x() >= near.get(0).x()
                                                && dot.x()
                                                        <= near.get(near.size() - 1)
                                                                .x())
                                        .toList())
                .note("γ = ("
                        + Symbols.typeset(EstimateTables.cell(
                                named.analysis().estimate(), Parameter.GAMMA, Parameter.GAMMA.key()))
                        + ")°");
        if (isChiSquare()) {
            curves.guide("1: 68.3% CL", x -> 1).guide("4: 95.4% CL", x -> 4);
        }
        return Optional.of(new Page.Plot(
                        "profile-" + named.name(),
                        named.name() + ": the statistic against γ, at its lowest over δʙ and rʙ."
                                + (isChiSquare()
                                        ? " With few charm tags or rough phases, the quoted interval reaches somewhat beyond the line at 1."
                                        : " It is no χ², so its rise gives no interval."),
                        curves::draw))
                .filter(any -> !curves.isEmpty());
    }

    private Page.Plot map(ModeParameter deltaB) {
        Estimate estimate = named.analysis().estimate();
        List<Analysis.Point> map = named.analysis().map();
        Bins gammas = cells(map.stream().mapToDouble(Analysis.Point::gamma));
        Bins deltas = cells(map.stream().mapToDouble(Analysis.Point::deltaB));
        double least = least(named, map);
        double[] rises = new double[gammas.count() * deltas.count()];
        Arrays.fill(rises, Double.NaN);
        for (Analysis.Point point : map) {
            rises[gammas.of(point.gamma()) * deltas.count() + deltas.of(point.deltaB())] = point.statistic() - least;
        }
        double highest = Arrays.stream(rises).filter(Double::isFinite).max().orElse(0) + 1e-9;
        ColourScale scale = ColourScale.logarithmic(Math.min(1, highest / 300), highest);

        Parameters middle =
                new Parameters(gammas.range().middle(), deltas.range().middle(), 0);
        Parameters best = new Parameters(estimate.get(Quantity.GAMMA), estimate.get(deltaB.key()), 0).nearestTo(middle);
        // If the map does not hold the estimate, it holds its twin, 180 degrees away in both angles.
        double turn = gammas.range().contains(best.gamma()) ? 0 : 180;
        double crossGamma = best.gamma() + Math.copySign(turn, middle.gamma() - best.gamma());
        double crossDelta = best.deltaB() + Math.copySign(turn, middle.deltaB() - best.deltaB());
        Titles titles = new Titles(named.name(), Symbols.axis(Parameter.GAMMA), Symbols.axis(deltaB));
        return new Page.Plot(
                "map-" + named.name(),
                named.name() + ": the statistic against γ and δʙ, at its lowest over rʙ. The cross is the estimate."
                        + (isChiSquare() ? " The contours, at rises of 2.30 and 6.18, hold 68% and 95%." : ""),
                () -> (isChiSquare()
                                ? new HeatMap(titles, gammas.range(), deltas.range())
                                        .contours(IntStream.range(0, gammas.count())
                                                .mapToObj(i -> Arrays.stream(
                                                                rises, i * deltas.count(), (i + 1) * deltas.count())
                                                        .map(rise -> Double.isFinite(rise) ? rise : highest)
                                                        .toArray())
                                                .toArray(double[][]::new))
                                : new HeatMap(titles, gammas.range(), deltas.range()))
                        .cross(crossGamma, crossDelta)
                        .draw(RISE, scale, (x, y) -> rises[gammas.of(x) * deltas.count() + deltas.of(y)]));
    }

    private static double least(Extraction.Named named, List<Analysis.Point> points) {
        return points.stream()
                .mapToDouble(Analysis.Point::statistic)
                .filter(Double::isFinite)
                .reduce(named.analysis().estimate().get(Quantity.STATISTIC), Math::min);
    }

    /** One cell around each point of a grid's axis, some of which may be missing. */
    private static Bins cells(DoubleStream values) {
        double[] sorted = values.distinct().sorted().toArray();
        double step = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(1);
        return new Bins(
                sorted[0] - step / 2, step, (int) Math.rint((sorted[sorted.length - 1] - sorted[0]) / step) + 1);
    }
}
