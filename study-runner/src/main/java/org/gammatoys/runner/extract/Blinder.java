package org.gammatoys.runner.extract;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.internal.mass.MassFit;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.Blinding;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyModes;

/**
 * Makes the blind version of an extraction. It builds that from the parts that are known to be safe, so whatever is added to an extraction
 * later stays hidden until it is added here.
 */
final class Blinder {
    private static final String SEARCH =
            " Which one is hidden, since that would give a value away. Widen 'search', if you have narrowed it.";

    /** In place of the sentences that name a value or a bound. */
    private static final Map<String, String> SENTENCES = Map.of(
            Warning.AT_LIMIT,
            "The minimum is at an end of the range that was searched, so the result is not to be trusted." + SEARCH,
            Warning.CUT_INTERVAL,
            "An end of the range that was searched cuts off an interval, so that error is too small." + SEARCH,
            Warning.BETTER_OUTSIDE,
            "The statistic is lower outside the search. Widen 'search'.",
            Warning.SECOND_MINIMUM,
            "Other values, far outside the errors, fit nearly as well or better. The errors do not allow for that.");

    private static final Set<String> WITHOUT_VALUES = Set.of(
            Warning.OPEN_INTERVAL,
            Warning.ROUGH_INTERVAL,
            Warning.COARSE_LATTICE,
            Warning.POOR_FIT,
            Warning.TENSION,
            MassFit.POOR,
            MassFit.WEAK);

    /** A number of two digits or more, unless it is part of a name, a line's number or a half turn. */
    private static final Pattern COUNT =
            Pattern.compile("(?<![\\w:./-])(?!180\\b)\\d{2,}(?:\\.\\d+)?(?![\\w:/]|\\.\\w)");

    private final Extraction open;
    private final Blinding blinding;
    private final StudyModes modes;

    /** By an angle's name, the value that the first estimator shows. */
    private final Map<String, Double> firstShown = new HashMap<>();

    private Blinder(Extraction open, Blinding blinding) {
        this.open = open;
        this.blinding = blinding;
        modes = open.study().setup().modes();
    }

    static Extraction of(Extraction open, Blinding blinding) {
        Blinder blinder = new Blinder(open, blinding);
        return new Extraction(
                open.study(),
                blinder.data(),
                open.warnings().stream().map(Blinder::withoutCounts).toList(),
                open.analyses().stream().map(blinder::named).toList());
    }

    private Extraction.Named named(Extraction.Named named) {
        Estimate estimate = named.analysis().estimate();
        EstimatorEntry entry = open.study().setup().entryOf(named.name());
        boolean builtIn = entry.decays().stream()
                .map(DecayFit::method)
                .allMatch(method ->
                        method instanceof Moments || method instanceof Likelihood || method instanceof Cumulative);
        Map<String, String> replaced = new HashMap<>();
        estimate.warnings().stream()
                .filter(own -> !(builtIn && WITHOUT_VALUES.contains(own.kind())))
                .forEach(own -> replaced.put(
                        own.sentence(),
                        SENTENCES.getOrDefault(
                                own.kind(),
                                "The method warns of '" + own.kind()
                                        + "'. Its words are hidden, since they may give a value away.")));
        return new Extraction.Named(
                named.name(),
                new Analysis(shifted(estimate, builtIn), List.of(), List.of(), List.of()),
                named.warnings().stream()
                        .map(sentence -> replaced.getOrDefault(sentence, withoutCounts(sentence)))
                        .distinct()
                        .toList(),
                List.of(),
                named.toys());
    }

    private Estimate shifted(Estimate estimate, boolean builtIn) {
        Set<Quantity> kept = Set.of(Quantity.STATISTIC, Quantity.NDF, Quantity.P_VALUE, Quantity.Q);
        Estimate blind = Estimate.of(
                        estimate.status(),
                        builtIn
                                ? withoutCounts(estimate.reason())
                                : estimate.reason().replaceAll("\\d+(\\.\\d+)?", "#"),
                        quantity -> kept.contains(quantity) ? estimate.get(quantity) : Double.NaN)
                .withOrdering(estimate.ordering());
        for (String name : estimate.otherNames()) {
            blind = open.ofTable() && name.matches(FittedBin.NAME) ? blind.with(name, estimate.get(name)) : blind;
        }
        for (String mode : modes.names()) {
            for (String quantity :
                    List.of("gamma", "deltaB", "rB", "xPlus", "yPlus", "xMinus", "yMinus", "xXi", "yXi")) {
                String name = quantity.equals("gamma") ? quantity : quantity + modes.suffix(mode);
                if (!Double.isNaN(estimate.get(name))) {
                    blind = withShifted(blind, estimate, name, shift(quantity, mode, name, estimate.get(name)));
                }
            }
        }
        return blind;
    }

    /** An angle is brought back into its range, and later estimators follow the first, so that their differences stay as they are. */
    private double shift(String quantity, String mode, String name, double value) {
        double shown = value + blinding.offset(quantity, mode);
        if (quantity.equals("gamma") || quantity.equals("deltaB")) {
            double period = quantity.equals("gamma") ? 180 : 360;
            double wrapped = shown % period;
            double first = firstShown.computeIfAbsent(name, any -> wrapped);
            shown = first + Math.IEEEremainder(wrapped - first, period);
        }
        return shown - value;
    }

    /** The short side of an interval that ends at a limit, or at rB = 0, would give the distance to it. */
    private static Estimate withShifted(Estimate blind, Estimate open, String name, double shift) {
        double value = open.get(name) + shift;
        double error = open.get(name + "Error");
        Estimate shifted = blind.with(name, value).with(name + "Error", error);
        if (Double.isNaN(open.get(name + "Low"))) {
            return shifted;
        }
        boolean even =
                open.status() == Estimate.Status.AT_LIMIT || (name.startsWith("rB") && open.get(name + "Low") < 1e-9);
        return shifted.with(name + "Low", even ? value - error : open.get(name + "Low") + shift)
                .with(name + "High", even ? value + error : open.get(name + "High") + shift);
    }

    private static String withoutCounts(String sentence) {
        return sentence.contains("B+") || sentence.contains("B-")
                ? COUNT.matcher(sentence).replaceAll("#")
                : sentence;
    }

    private Extraction.Blind data() {
        Map<Channel, Map<String, Long>> totals = new LinkedHashMap<>();
        if (open.data() instanceof Extraction.OfYields yields) {
            yields.table()
                    .samples()
                    .forEach(sample ->
                            add(totals, sample.channel(), sample.sample(), Math.round(YieldTable.total(sample))));
            return new Extraction.Blind(true, List.of(yields.table().source()), totals, 0, List.of(), List.of());
        }
        Extraction.OfEvents events = (Extraction.OfEvents) open.data();
        events.events()
                .channels()
                .forEach((channel, data) -> Stream.of(Sample.values())
                        .filter(sample -> data.get(sample).size() > 0)
                        .forEach(sample ->
                                add(totals, channel, sample, data.get(sample).size())));
        return new Extraction.Blind(
                false,
                events.events().sources().stream().map(Blinder::withoutCharges).toList(),
                totals,
                events.events().outside(),
                events.unused(),
                events.massFits());
    }

    private static void add(Map<Channel, Map<String, Long>> totals, Channel channel, Sample sample, long size) {
        totals.computeIfAbsent(channel, any -> new LinkedHashMap<>())
                .merge(sample.isB() ? "B" : sample.label(), size, Long::sum);
    }

    /** The entries of a file that has one charge alone are a yield by charge. */
    private static Source withoutCharges(Source source) {
        return new Source(
                source.file(),
                source.columns(),
                source.unused(),
                source.cutFlow()
                        .filter(flow -> flow.samples().stream()
                                        .filter(share -> share.events() > 0)
                                        .map(CutFlow.Share::sample)
                                        .filter(Sample::isB)
                                        .distinct()
                                        .count()
                                != 1)
                        .map(flow -> new CutFlow(flow.read(), flow.passing(), List.of())));
    }
}
