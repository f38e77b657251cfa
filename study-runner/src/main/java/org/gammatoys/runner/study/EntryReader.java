package org.gammatoys.runner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.extractor.cumulative.Mirror;
import org.gammatoys.extractor.cumulative.Ordering;
import org.gammatoys.extractor.cumulative.Statistic;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.Choices;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;

/**
 * Reads one entry under {@code estimators}. This is the only place where the truth can reach an estimator: through
 * {@code normalisation: truth}, and as the quadrant of a cumulative search.
 */
final class EntryReader {
    static final List<String> COMMON_KEYS = List.of("name", "method", "weightsModel", "search", Assumed.KEY);

    static final List<String> CUMULATIVE_KEYS =
            List.of("ordering", "axes", "statistic", "mirror", "balance", "normalisation", "spacing", "bootstrap");
    static final List<Kind> METHODS = List.of(
            new Kind("cumulative", EntryReader::cumulative, CUMULATIVE_KEYS),
            new Kind(
                    "moments",
                    EntryReader::moments,
                    List.of("basis", "bins", "binning", "order", "functions", "phases", "normalisation")),
            new Kind("likelihood", EntryReader::likelihood, List.of("phaseCorrection")));

    static final List<BasisKind> BASES = List.of(
            new BasisKind("optimal", (reader, section) -> Basis.optimal(), List.of()),
            new BasisKind("bins", EntryReader::bins, List.of("bins", "binning")),
            new BasisKind(
                    "fourier",
                    (reader, section) -> Basis.fourier(section.whole("order", Limits.between(1, Basis.MAX_ORDER), 2)),
                    List.of("order")),
            new BasisKind(
                    "functions",
                    (reader, section) -> Basis.of(reader.formulas.functions(section, "functions")),
                    List.of("functions")));

    static final Limits R_B = Limits.between(0, 100);

    private static final Choices<Statistic> STATISTICS = Choices.of(Statistic.values());

    /** A method's name, its reader, and its own keys. */
    record Kind(String name, BiFunction<EntryReader, Section, Method> reader, List<String> keys) {}

    /** A basis's name, its reader, and its own keys. */
    record BasisKind(String name, BiFunction<EntryReader, Section, Basis> reader, List<String> keys) {}

    /**
     * What an entry takes from the rest of the study.
     *
     * @param model the model that generates the events
     * @param alone whether the study has one point. Only then are defaults that follow other keys written out
     */
    record Context(
            AmplitudeModel model,
            Efficiency efficiency,
            Optional<Parameters> truth,
            Assumed assumed,
            Inputs inputs,
            boolean alone) {}

    final FormulaReader formulas = new FormulaReader();

    private final Context study;
    private final List<GridMap> binnings = new ArrayList<>();
    private final List<String> truthUses = new ArrayList<>();

    private Assumed assumed;
    private SearchBox search = SearchBox.of(Bounds.WIDE);
    private Placeholder.Search searchKind = Placeholder.Search.NONE;
    private Optional<InputException> refusal = Optional.empty();

    EntryReader(Context study) {
        this.study = study;
        assumed = study.assumed;
    }

    EstimatorEntry read(Section section) {
        // The name is echoed first, so that it heads the entry.
        section.echo("name", Node.text(""));
        Kind kind = new ExtensionEntries(study.inputs)
                .kind(section)
                .orElseGet(() -> section.kind("method", new Choices<>(METHODS, Kind::name), COMMON_KEYS, Kind::keys));
        section.echo("method", Node.text(kind.name));
        String name = section.has("name") ? section.text("name") : kind.name;
        section.echo("name", Node.text(name));
        assumed = assumed.changedBy(section, study.model.plot(), study.inputs);
        Method method = section.build(() -> kind.reader.apply(this, section));
        // Read for every entry, so that a placeholder's model stays among the inputs.
        AmplitudeModel weights = weightsModel(section);
        formulas.requireFinite(weights, study.inputs);
        List<String> variants = method.variants();
        return new EstimatorEntry(
                variants.size() == 1
                        ? List.of(name)
                        : variants.stream().map(variant -> name + "/" + variant).toList(),
                method,
                kind.name.equals("cumulative") ? STATISTICS.naming().apply(statistic(section)) : "",
                assumed,
                search,
                List.copyOf(binnings),
                List.copyOf(truthUses),
                refusal,
                section.value("method").node().where());
    }

    Placeholder.Search searchKind() {
        return searchKind;
    }

    /** Leaves the entry fit to report, but not to run. */
    void refuse(InputException reason) {
        refusal = Optional.of(reason);
    }

    Cumulative cumulative(Section section) {
        List<Ordering> orderings =
                section.choices("ordering", Choices.of(Ordering.values(), Ordering::key), List.of(Ordering.R));
        List<PlotFunction> axes = formulas.axes(section, "axes");
        Statistic statistic = statistic(section);
        Mirror mirror = section.choice("mirror", Choices.of(Mirror.values()), Mirror.EVENTS);
        boolean balance = section.flag("balance", true);
        Normalisation normalisation = normalisation(section);
        double spacing = section.number(
                "spacing", Limits.between(Cumulative.MIN_SPACING, 1).in("GeV^2"), 0.01);
        int replicas = section.whole("bootstrap", Limits.between(0, 100_000), 0);
        Cumulative plain = Cumulative.of(lattice(section))
                .withOrderings(orderings)
                .withAxes(axes.get(0), axes.get(1))
                .withStatistic(statistic)
                .withBalance(balance)
                .withSpacing(spacing);
        Cumulative mirrored = section.build("mirror", () -> plain.withMirror(mirror));
        Cumulative normalised = section.build("normalisation", () -> mirrored.withNormalisation(normalisation));
        return section.build("bootstrap", () -> normalised.withBootstrap(replicas))
                .withWeightsModel(weightsModel(section));
    }

    Lattice lattice(Section section) {
        Lattice lattice = SearchReader.lattice(section, study.truth, study.alone);
        search = SearchBox.of(lattice);
        searchKind = Placeholder.Search.LATTICE;
        List<String> angles = SearchReader.anglesLeftOut(section);
        if (!angles.isEmpty()) {
            truthUses.add("pick the quadrant of " + String.join(" and ", angles)
                    + " that was searched. Give 'search' its own ranges");
        }
        return lattice;
    }

    private static Statistic statistic(Section section) {
        return section.choice("statistic", STATISTICS, Statistic.STANDARDISED);
    }

    private Method moments(Section section) {
        BasisKind basis = section.choice("basis", new Choices<>(BASES, BasisKind::name), BASES.get(0));
        for (BasisKind other : BASES) {
            other.keys.stream()
                    .filter(key -> section.has(key) && !basis.keys.contains(key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw section.error(
                                key, "belongs to 'basis: " + other.name + "', and this basis is " + basis.name);
                    });
        }
        return moments(section, basis.reader.apply(this, section));
    }

    Method moments(Section section, Basis basis) {
        return Moments.of(basis, section.choice("phases", Choices.of(Moments.Phases.values()), Moments.Phases.FREE))
                .withNormalisation(normalisation(section))
                .withBounds(bounds(section))
                .withWeightsModel(weightsModel(section));
    }

    private Method likelihood(Section section) {
        String key = "phaseCorrection";
        int order = section.has(key) ? section.whole(key, Limits.between(0, Likelihood.MAX_CORRECTION_ORDER)) : 0;
        return Likelihood.of()
                .withPhaseCorrection(order)
                .withBounds(bounds(section))
                .withWeightsModel(weightsModel(section));
    }

    Bounds bounds(Section section) {
        Bounds bounds = SearchReader.bounds(section);
        search = SearchBox.of(bounds);
        searchKind = Placeholder.Search.BOUNDS;
        return bounds;
    }

    private Basis bins(Section section) {
        Limits pairs = Limits.between(1, Basis.MAX_BINS);
        boolean optimised = section.has("binning")
                && (section.value("binning").is("optimised")
                        || section.value("binning").is("optimized"));
        if (optimised || !section.has("binning") || section.value("binning").is("equal-phase")) {
            int bins = section.whole("bins", pairs, 8);
            section.echo("binning", Node.plain(optimised ? "optimised" : "equal-phase"));
            return optimised ? Basis.optimisedBins(bins) : Basis.equalPhaseBins(bins);
        }
        GridMap map = study.inputs.binning(section, "binning", study.model.plot());
        binnings.add(map);
        int highest = (int) map.values().map(Math::abs).max().orElseThrow();
        if (section.has("bins") && section.whole("bins", pairs) != highest) {
            throw section.error("bins", "the map has " + highest + " bins");
        }
        return section.build("binning", () -> Basis.mapBins(map));
    }

    AmplitudeModel weightsModel(Section section) {
        String key = "weightsModel";
        if (!section.has(key)) {
            return assumed.model();
        }
        AmplitudeModel model = study.inputs.model(section, key);
        try {
            section.check(key, () -> study.model.plot().requireLike(model.plot()));
        } catch (InputException e) {
            refuse(e);
        }
        return model;
    }

    Normalisation normalisation(Section entry) {
        String key = "normalisation";
        if (entry.has(key) && entry.value(key).node() instanceof Node.Mapping) {
            return measured(entry.section(key).allow("cpEvenFraction", "error", "rPlus", "rMinus"));
        }
        if (entry.choice(key, new Choices<>(List.of("model", "truth"), name -> name), "model")
                .equals("model")) {
            return new Normalisation.Model();
        }
        Parameters known = study.truth.orElseThrow(
                () -> entry.error(
                        key,
                        "'truth' needs the study's truth; with real events use model, {cpEvenFraction: F} or {rPlus: a, rMinus: b}"));
        truthUses.add(
                "fix the normalisation, which pulls rB towards it and shrinks the errors. Replace 'normalisation: truth' by model or a measured value");
        double kappa = study.model.kappa(study.efficiency);
        return new Normalisation.Measured(1 / known.gPlus(kappa), 1 / known.gMinus(kappa));
    }

    private static Normalisation measured(Section section) {
        if (section.has("rPlus") || section.has("rMinus")) {
            Limits ratio = Limits.between(1e-6, 1e6);
            return new Normalisation.Measured(
                    section.allow("rPlus", "rMinus").number("rPlus", ratio), section.number("rMinus", ratio));
        }
        return new Normalisation.CpEvenFraction(
                section.number("cpEvenFraction", Limits.between(0.001, 0.999)),
                section.number("error", Limits.between(0, 0.1), 0));
    }
}
