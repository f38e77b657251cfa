package org.gammatoys.runner.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Ellipses;
import org.gammatoys.runner.plot.HeatMap;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyModes;

/** The page of a user's data. */
public final class ExtractionReport {
    private static final String RISE = "statistic − minimum";

    private ExtractionReport() {}

    public static Page of(Extraction extraction) {

        FitStudy study = extraction.study();
        boolean ofTable = extraction.data() instanceof Extraction.OfYields;
        Page page = new Page(
                "extract", study.name() + ": estimates from " + (ofTable ? "a table of yields" : "one data set"));
        ExtractionTables.sources(extraction).forEach(page::paragraph);
        page.cautions(extraction.allWarnings());
        addFits(page, EstimateTables.of(extraction));
        if (extraction.data() instanceof Extraction.OfYields yields) {
            extraction.analyses().forEach(fit -> new YieldPlots(yields.table(), fit).addTo(page));
        } else if (extraction.data() instanceof Extraction.OfEvents fitted) {
            CumulativePlots.addTo(page, "the data", fitted.pictures().get(), CumulativePlots.MAX_ORDERINGS);
            page.heading("The events");
            fitted.events()
                    .channels()
                    .forEach((channel, data) -> page.plots(DalitzPlots.of(
                            data,
                            channel,
                            study.setup().decay(channel.decay()).model().plot(),
                            "the data")));
        }
        return page.heading("The estimators")
                .listing(
                        ofTable ? "The study file" : "Their settings, with every default filled in",
                        YamlWriter.write(study.filled()));
    }

    /** Adds the estimates, and the plots of each around its minimum. */
    private static void addFits(Page page, EstimateTables tables) {
        StudyModes modes = tables.modes();
        page.heading("Estimates").table(tables.estimates()).cautions(tables.failures());
        page.table(tables.cartesian()).table(tables.furtherModes());
        page.heading("Other branches")
                .paragraph("Every method is also blind to adding 180° to both angles, so γ is quoted in [0°, 180°).")
                .table(tables.branches());
        page.heading("The statistic around its minimum");
        for (Extraction.Named named : tables.analyses()) {
            Estimate estimate = named.analysis().estimate();
            List<Page.Plot> plots = new ArrayList<>();
            if (!named.analysis().profile().isEmpty()) {
                plots.add(profile(named));
            }
            if (!named.analysis().map().isEmpty()) {
                plots.add(map(named, modes.parameter(Parameter.DELTA_B, tables.leadingMode(estimate))));
            }
            estimate.cartesian().ifPresent(xy -> plots.add(contours(named.name(), modes, xy)));
            if (!plots.isEmpty()) {
                page.subheading(named.name()).plots(plots);
            }
        }
    }

    private static Page.Plot contours(String name, StudyModes modes, Measurement xy) {
        return new Page.Plot(
                "contours-" + name,
                name
                        + ": x± + i y± = rʙ exp(i (δʙ ± γ)), with the regions of 68% and 95% confidence from their covariance.",
                () -> Ellipses.draw(
                        new Titles(modes.named() ? "B± → " + modes.first() + ", " + name : name, "x±", "y±"),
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

    private static Page.Plot profile(Extraction.Named named) {
        List<Analysis.Point> profile = named.analysis().profile();
        double least = least(named, profile);
        return new Page.Plot(
                "profile-" + named.name(),
                named.name() + ": the statistic against γ, at its lowest over δʙ and rʙ.",
                () -> new Curves(new Titles(named.name(), Symbols.axis(Parameter.GAMMA), RISE))
                        .add(
                                "",
                                profile.stream()
                                        .map(point -> new Dot(point.gamma(), point.statistic() - least))
                                        .toList())
                        .draw());
    }

    /** The mode is that of the map's deltaB, or empty for the study's first. */
    private static Page.Plot map(Extraction.Named named, ModeParameter deltaB) {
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
                named.name() + ": the statistic against γ and δʙ, at its lowest over rʙ. The cross is the estimate.",
                () -> new HeatMap(titles, gammas.range(), deltas.range())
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
