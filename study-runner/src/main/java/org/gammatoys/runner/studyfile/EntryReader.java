package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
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
import org.gammatoys.extractor.cumulative.Pooling;
import org.gammatoys.extractor.cumulative.Statistic;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.Choices;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.measurement.Renumbering;
import org.gammatoys.runner.study.Assumed;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.SearchBox;
import org.gammatoys.runner.study.StudyModes;

/**
 * Reads the keys of one entry under {@code estimators}, for one decay. This is the only place where the truth can reach an estimator: through
 * {@code normalisation: truth}, and as the quadrant of a cumulative search.
 */
final class EntryReader {
    static final List<String> COMMON_KEYS = List.of("name", "method", "weightsModel", "search", DecayReader.ASSUME);

    /** {@link JointEntryReader} has read these, and they are here so that a misspelling can be put right. */
    static final List<String> BUILT_IN_KEYS = Stream.concat(
                    COMMON_KEYS.stream(), Stream.of(JointEntryReader.MODES, JointEntryReader.DECAYS))
            .toList();

    /** An extension that has keys of its own with these names keeps them. */
    static final List<String> POOLING_KEYS = List.of("pooling", "rotation");

    static final List<String> CUMULATIVE_KEYS =
            List.of("ordering", "axes", "statistic", "mirror", "balance", "normalisation", "spacing", "bootstrap");
    static final List<Kind> METHODS = List.of(
            new Kind(
                    "cumulative",
                    (reader, section) -> pooled(reader.cumulative(section), section),
                    Stream.concat(CUMULATIVE_KEYS.stream(), POOLING_KEYS.stream())
                            .toList()),
            new Kind(
                    "moments",
                    EntryReader::moments,
                    List.of(
                            "basis",
                            "bins",
                            "binning",
                            "order",
                            "functions",
                            "phases",
                            "measured",
                            Renumbering.KEY,
                            "normalisation",
                            Constraints.KEY)),
            new Kind("likelihood", EntryReader::likelihood, List.of("phaseCorrection", Constraints.KEY)));

    static final List<String> PHASES = Stream.concat(
                    Choices.of(Moments.Phases.values()).names().stream(), Stream.of(BasisReader.MEASURED))
            .toList();
    static final Limits R_B = Limits.between(0, 100);

    private static final Choices<Statistic> STATISTICS = Choices.of(Statistic.values());

    /** A method's name, its reader, and its own keys. */
    record Kind(String name, BiFunction<EntryReader, Section, Method> reader, List<String> keys) {}

    /**
     * What an entry takes from the rest of the study.
     *
     * @param modes those of the entry's modes that the decay has
     * @param fitted all of the entry's modes
     * @param truth that of the entry's first mode
     * @param singlePoint whether the study has one point. Only then are defaults that follow other keys written out
     * @param givesModel whether the study says which model this decay has
     */
    record Context(
            Decay decay,
            List<String> modes,
            StudyModes fitted,
            Optional<Parameters> truth,
            Assumed assumed,
            MassReader masses,
            Inputs inputs,
            boolean singlePoint,
            DataOutline data,
            boolean givesModel) {}

    final FormulaReader formulas = new FormulaReader();

    private final Context study;
    private final BasisReader bases;
    private final List<String> truthUses = new ArrayList<>();

    private Assumed assumed;
    private SearchBox search;
    private Normalisation normalisation = new Normalisation.Model();
    private Placeholder.Search searchKind = Placeholder.Search.NONE;
    private Optional<InputException> refusal = Optional.empty();

    EntryReader(Context study) {
        this.study = study;
        bases = new BasisReader(study, formulas);
        assumed = study.assumed;
        search = SearchBox.wide(study.fitted);
    }

    static Optional<Kind> builtIn(Section entry) {
        return METHODS.stream()
                .filter(kind -> entry.has("method") && entry.value("method").is(kind.name))
                .findFirst();
    }

    /** The entry's built-in method. A key that it does not take is refused. */
    static Kind kind(Section entry) {
        return entry.kind("method", new Choices<>(METHODS, Kind::name), BUILT_IN_KEYS, Kind::keys);
    }

    EstimatorEntry read(Section section) {
        // The name is echoed first, so that it heads the entry.
        section.echo("name", Node.text(""));
        Kind kind = new ExtensionEntries(study.inputs).kind(section).orElseGet(() -> kind(section));
        section.echo("method", Node.text(kind.name));
        String name = section.has("name") ? section.text("name") : kind.name;
        section.echo("name", Node.text(name));
        assumed = DecayReader.assumed(assumed, section, study.masses);
        Method method = section.build(() -> kind.reader.apply(this, section));
        // Read for every entry, so that a placeholder's model stays among the inputs.
        AmplitudeModel weights = weightsModel(section);
        formulas.requireFinite(weights, study.inputs);
        if (METHODS.contains(kind)) {
            method = study.inputs.shared(
                    method,
                    List.of(
                            YamlWriter.write(section.echo().without("name")),
                            weights,
                            normalisation,
                            search,
                            bases.binnings(),
                            study.decay.name()));
        }
        DecayFit fit = new DecayFit(
                study.decay,
                study.modes,
                method,
                assumed,
                bases.binnings(),
                bases.measured(),
                normalisation,
                new DecayFit.Given(
                        study.givesModel,
                        section.has("binning"),
                        section.value(section.has("phases") ? "phases" : "method")
                                .node()
                                .where()));
        study.data.rules().ifPresent(rules -> rules.requirePhases(section, fit));
        List<String> variants = method.variants();
        return new EstimatorEntry(
                variants.size() == 1
                        ? List.of(name)
                        : variants.stream().map(variant -> name + "/" + variant).toList(),
                study.modes,
                List.of(fit),
                List.of(),
                kind.name.equals("cumulative") && pooling(section) == Pooling.NONE
                        ? STATISTICS.naming().apply(statistic(section))
                        : "",
                section.has("pooling")
                        && section.value("pooling").node() instanceof Node.Scalar pooling
                        && pooling.text().equalsIgnoreCase("lowest"),
                search,
                truthUses.stream().distinct().toList(),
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
        Normalisation widths = normalisation(section);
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
        Cumulative normalised = section.build("normalisation", () -> mirrored.withNormalisation(widths));
        return section.build("bootstrap", () -> normalised.withBootstrap(replicas))
                .withWeightsModel(weightsModel(section));
    }

    /** These keys are written out only if they are given, as a stored entry of an extension lacks them. */
    static Cumulative pooled(Cumulative plain, Section section) {
        Cumulative turned = section.has("rotation")
                ? section.build("rotation", () -> plain.withRotations(section.numbers("rotation", Limits.ANGLE)))
                : plain;
        Pooling pooling = pooling(section);
        if (pooling != Pooling.NONE && turned.variants().size() == 1) {
            throw section.error(
                    "pooling",
                    "there is only one ordering to pool; list several, as in 'ordering: [R, Rtilde, Rbar, Rhat]' or 'rotation: [0, 30, 60]'");
        }
        return turned.withPooling(pooling);
    }

    private static Pooling pooling(Section section) {
        return section.has("pooling") ? section.choice("pooling", Choices.of(Pooling.values())) : Pooling.NONE;
    }

    Lattice lattice(Section section) {
        StudyModes mode = study.fitted;
        if (study.fitted.names().size() > 1) {
            throw section.error(
                    "method",
                    "a search on a lattice fits one mode; pick it, as in 'modes: [" + study.modes.get(0) + "]'");
        }
        Lattice lattice = SearchReader.lattice(section, study.truth, mode, study.singlePoint);
        search = SearchBox.of(lattice, mode);
        searchKind = Placeholder.Search.LATTICE;
        List<String> angles = SearchReader.anglesLeftOut(section, mode);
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
        return moments(section, bases.read(section));
    }

    Method moments(Section section, Basis basis) {
        boolean measured = bases.measured().isPresent();
        String phases = section.choice("phases", new Choices<>(PHASES, name -> name), "free");
        if (phases.equals(BasisReader.MEASURED) && !measured) {
            throw section.error("phases", "'measured' gives the c_i and s_i of bins, so it needs 'basis: bins'");
        }
        if (section.has("normalisation")
                && (measured || study.data.table().isPresent())
                && !section.value("normalisation").is("model")) {
            study.inputs.warn(section.value("normalisation").node().where() + ": 'normalisation' is not used, since "
                    + (measured ? "measured phases give it themselves." : "each sample of yields has its own."));
        }
        Moments moments = measured
                ? Moments.measured(basis)
                : Moments.of(
                                basis,
                                Choices.of(Moments.Phases.values()).find(phases).orElseThrow())
                        .withNormalisation(normalisation(section));
        return moments.withBounds(bounds(section)).withWeightsModel(weightsModel(section));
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
        search = SearchReader.bounds(section, study.fitted);
        searchKind = Placeholder.Search.BOUNDS;
        return search.bounds(study.fitted, study.fitted.names().get(0));
    }

    AmplitudeModel weightsModel(Section section) {
        String key = "weightsModel";
        if (!section.has(key)) {
            return assumed.model();
        }
        AmplitudeModel model = study.inputs.model(section, key);
        try {
            section.check(key, () -> study.decay.model().plot().requireLike(model.plot()));
        } catch (InputException e) {
            refuse(e);
        }
        return model;
    }

    Normalisation normalisation(Section entry) {
        normalisation = readNormalisation(entry);
        return normalisation;
    }

    private Normalisation readNormalisation(Section entry) {
        String key = "normalisation";
        if (study.fitted.names().size() > 1
                && study.data.table().isEmpty()
                && entry.has(key)
                && isOfOneMode(entry.value(key))) {
            throw entry.error(
                    key,
                    "'truth' and rPlus with rMinus are ratios of one mode, and this estimator fits several; use model or {cpEvenFraction: F}, or pick one with 'modes'");
        }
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
        double kappa = study.decay
                .mixing()
                .kappa(study.decay.model().kappa(study.decay.detector().efficiency()));
        return new Normalisation.Measured(1 / known.gPlus(kappa), 1 / known.gMinus(kappa));
    }

    private static boolean isOfOneMode(Value normalisation) {
        return normalisation.is("truth")
                || (normalisation.node() instanceof Node.Mapping keys
                        && (keys.find("rPlus").isPresent()
                                || keys.find("rMinus").isPresent()));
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
