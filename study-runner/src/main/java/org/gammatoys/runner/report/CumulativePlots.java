package org.gammatoys.runner.report;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.internal.picture.OrderingPicture;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.Figure;
import org.gammatoys.runner.plot.HeatMap;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.study.MethodPictures;

/** The cumulative method at work on one data set: its regions, and its two pairs of functions. */
record CumulativePlots(String name, String source, DalitzPlot plot) {
    /** The most orderings of one estimator that are drawn. */
    static final int MAX_ORDERINGS = 8;

    /** The most estimators. */
    private static final int MAX_ENTRIES = 4;

    private static final int REGION_STEPS = 260;

    /** How one of the two pairs is written. */
    private record Names(String key, String field, String subtracted, String scale, String other) {}

    private static final List<Names> PAIRS = List.of(
            new Names("sigma", "Σ", "R(ΣS)|sub", "−cot δʙ cot γ", "R(ΣA)"),
            new Names("delta", "Δ", "R(ΔA)|sub", "tan δʙ cot γ", "R(ΔS)"));

    /** Draws the regions of each estimator's orderings, and the functions of so many of those. */
    static void addTo(Page page, String source, List<MethodPictures> entries, int withFunctions) {
        List<MethodPictures> drawn =
                entries.stream().filter(entry -> !entry.byName().isEmpty()).toList();
        if (drawn.isEmpty()) {
            return;
        }
        page.heading("The cumulative method on " + source)
                .paragraph(
                        "An ordering gives each node (u, v) of a grid a region of the Dalitz plot, and a cumulative function is a sum of the events in that region, against the node. "
                                + "Σ adds a region to its mirror image and Δ subtracts the two; S adds the B charges and A subtracts them; and 'sub' takes off what the D sample predicts without interference. "
                                + "At the true γ, δʙ and rʙ the two functions of each pair are equal but for noise. The fit makes their largest difference as small as it can."
                                + (drawn.size() > MAX_ENTRIES
                                        ? " The first " + MAX_ENTRIES + " estimators are drawn."
                                        : ""));
        for (MethodPictures entry : drawn.subList(0, Math.min(MAX_ENTRIES, drawn.size()))) {
            List<Map.Entry<String, OrderingPicture>> all = entry.byName().entrySet().stream()
                    .flatMap(named -> named.getValue().stream().map(one -> Map.entry(named.getKey(), one)))
                    .limit(MAX_ORDERINGS)
                    .toList();
            String first = all.get(0).getKey();
            String name = entry.byName().size() > 1 ? first.substring(0, first.lastIndexOf('/')) : first;
            CumulativePlots plots = new CumulativePlots(name, source, entry.plot());
            page.folded(name, () -> {
                page.plots(List.of(
                        plots.regions(all.stream().map(Map.Entry::getValue).toList())));
                all.stream().limit(withFunctions).forEach(one -> page.plots(plots.functions(one.getValue())));
            });
        }
    }

    private Page.Plot regions(List<OrderingPicture> orderings) {
        return new Page.Plot(
                "regions-" + name,
                name + ": in blue, the region in which each ordering counts events for one node.",
                () -> {
                    Bins steps = Bins.over(DalitzPlots.shown(plot), REGION_STEPS);
                    Events.Builder builder = new Events.Builder(0);
                    int[] places = new int[REGION_STEPS * REGION_STEPS];
                    steps.centres()
                            .forEach(s12 -> steps.centres()
                                    .filter(s13 -> plot.containsStrictly(s12, s13))
                                    .forEach(s13 -> {
                                        builder.add(s12, s13);
                                        places[steps.of(s12) * REGION_STEPS + steps.of(s13)] = builder.size();
                                    }));
                    Events points = builder.build();
                    return Figure.tiled(
                            orderings.stream()
                                    .map(one -> {
                                        BitSet inside = one.region().apply(points);
                                        String title = one.ordering()
                                                + Symbols.typeset(" at ("
                                                        + Text.fixed(
                                                                one.example().u(), 2) + ", "
                                                        + Text.fixed(
                                                                one.example().v(), 2) + ")");
                                        return DalitzPlots.frame(title, plot)
                                                .asPanel()
                                                .shade((s12, s13) -> {
                                                    int place = places[steps.of(s12) * REGION_STEPS + steps.of(s13)];
                                                    return place == 0 ? Double.NaN : inside.get(place - 1) ? 1 : 0;
                                                });
                                    })
                                    .toList(),
                            4);
                });
    }

    private List<Page.Plot> functions(OrderingPicture picture) {
        List<OrderingPicture.Pair> pairs = picture.pairs().get();
        return IntStream.range(0, pairs.size())
                .mapToObj(k -> pair(picture, pairs.get(k), PAIRS.get(k)))
                .toList();
    }

    private Page.Plot pair(OrderingPicture picture, OrderingPicture.Pair pair, Names names) {
        Function<String, HeatMap> panel = title -> new HeatMap(
                        new Titles(title, axis(picture, true), axis(picture, false)),
                        picture.first().range(),
                        picture.second().range())
                .asPanel();
        ColourScale common = ColourScale.roundDifference(pair.largest());
        String gap = Text.rounded(pair.gap(), 3);
        return new Page.Plot(
                "cumulative-" + names.key + "-" + name + "-" + picture.ordering(),
                name + ", ordering " + picture.ordering() + ": the " + names.field + " pair of " + source
                        + " at the best fit, γ = " + Text.tidy(picture.best().gamma()) + "°, δʙ = "
                        + Text.tidy(picture.best().deltaB()) + "° and rʙ = "
                        + Text.tidy(picture.best().rB()) + ", where " + names.scale + " is "
                        + Symbols.typeset(Text.rounded(pair.scale(), 3))
                        + ", which multiplies the noise of the second function too. The difference has a colour scale of its own, and the ring marks its maximum.",
                () -> Figure.tiled(
                        List.of(
                                panel.apply(names.subtracted + ", ordering " + picture.ordering())
                                        .draw("events", common, pair.subtracted()),
                                panel.apply(names.scale + " × " + names.other).draw("events", common, pair.rescaled()),
                                panel.apply("Difference: max |" + names.field + "| = " + gap)
                                        .ring(pair.widest().u(), pair.widest().v())
                                        .draw(
                                                "events",
                                                ColourScale.roundDifference(pair.gap()),
                                                (u, v) -> pair.subtracted().applyAsDouble(u, v)
                                                        - pair.rescaled().applyAsDouble(u, v))),
                        3));
    }

    private static String axis(OrderingPicture picture, boolean isFirst) {
        OrderingPicture.Axis axis = isFirst ? picture.first() : picture.second();
        String variable = switch (axis.name()) {
            case "s12" -> "s₁₂";
            case "s13" -> "s₁₃";
            case "s23" -> "s₂₃";
            case "sum" -> "s₁₂ + s₁₃";
            case "difference" -> "s₁₂ − s₁₃";
            case "phase" -> "phase";
            case "asymmetry" -> "U";
            case "cos" -> "C";
            case "sin" -> "S";
            default -> isFirst ? "first formula" : "second formula";
        };
        return (isFirst ? "u: " : "v: ")
                + variable
                + (axis.rotation() == 0 ? "" : " turned by " + Symbols.typeset(Text.tidy(axis.rotation())) + "°")
                + (variable.startsWith("s") && !axis.name().isEmpty()
                        ? " [GeV²]"
                        : variable.equals("phase") ? " [rad]" : "");
    }
}
