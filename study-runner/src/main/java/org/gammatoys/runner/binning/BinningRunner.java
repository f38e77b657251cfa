package org.gammatoys.runner.binning;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathUtils;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.internal.basis.BinFunctions;
import org.gammatoys.extractor.internal.basis.BinIntegrals;
import org.gammatoys.extractor.internal.basis.Binning;
import org.gammatoys.extractor.internal.basis.EqualPhaseBinning;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.binning.CellGrid;
import org.gammatoys.extractor.internal.binning.Tuner;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.forecast.Forecaster;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.maps.MapFile;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.SearchBox;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.toys.SharedWork;

/** Makes the map of one decay's bins, at the first point of a study. */
public final class BinningRunner {
    /** The descents of one tuning. */
    public static final int STEPS = 104;

    private static final int FINISHED = 8;
    private static final int STRIPES = 32;
    private static final double LEAST_EVENTS_IN_A_BIN = 10;

    private final Study study;
    private final StudyPoint point;
    private final Decay decay;
    private final int threads;
    private final SharedWork shared = new SharedWork();

    /** The decay may be left out if the study has only one. */
    public BinningRunner(Study study, Optional<String> decayName, int threads) {
        this.study = study;
        this.threads = threads;
        point = study.points().get(0);
        List<Decay> all = point.setup().decays();
        List<String> names = all.stream().map(Decay::name).toList();
        if (decayName.isEmpty() && all.size() > 1) {
            throw new InputException("--decay: the study has several decays; choose from " + String.join(", ", names));
        }
        decay = all.stream()
                .filter(one -> decayName.map(one.name()::equalsIgnoreCase).orElse(true))
                .findFirst()
                .orElseThrow(() -> new InputException("--decay: "
                        + (names.contains("")
                                ? "the study names no decays"
                                : "there is no decay " + Words.quote(decayName.orElseThrow()) + "; "
                                        + Words.suggest(decayName.orElseThrow(), names))));
    }

    /** The bins of this estimator. */
    public BinningMap export(String estimator) {
        EstimatorEntry entry = entry("--estimator", estimator);
        DecayFit fit = fitOf(entry).orElseThrow();
        Projector projector = Optional.of(entry)
                .filter(any -> hasBins(entry))
                .flatMap(own -> shared.expected(study, point)
                        .projector(
                                shared.preparations()
                                        .of(point.withEntries(List.of(own)).setup(), threads, List.of())
                                        .get(0),
                                fit))
                .orElseThrow(() -> new InputException("--estimator: " + Words.quote(estimator) + " has no bins"
                        + decay.in() + "; it needs 'method: moments' with 'basis: bins'"));
        DalitzPlot plot = decay.model().plot();
        CellGrid grid = fit.binnings().stream()
                .findFirst()
                .flatMap(map -> CellGrid.of(plot, map))
                .orElseGet(() -> CellGrid.of(plot));
        return described(
                "the bins of " + Words.quote(estimator),
                entry,
                BinningFiles.text(
                        grid, grid.numbers(((BinFunctions) projector.functions()).binning(), projector.model())));
    }

    /**
     * Bins that are tuned for the least expected error on gamma.
     *
     * @param resolution in GeV^2; by default the detector's, and at least a 130th of the plot's width
     * @param like the estimator whose modes and other decays to take; by default the first with bins
     */
    public BinningMap tune(int pairs, Optional<Double> resolution, Optional<String> like, Runnable progress) {
        EstimatorEntry entry = like.map(name -> entry("--like", name)).orElseGet(this::firstWithBins);
        DecayFit fit = fitOf(entry).orElseThrow();
        ExpectedDecay data = shared.expected(study, point).of(fit);
        ToDoubleFunction<String> events = mode -> requireNonNull(data.b().get(mode)).values().stream()
                .mapToDouble(ExpectedSample::size)
                .min()
                .orElse(0);
        String mode = Collections.max(
                fit.modes(),
                Comparator.comparingDouble(own -> events.applyAsDouble(own)
                        * point.truth(own).rB()
                        * point.truth(own).rB()));
        if (point.truth(mode).rB() == 0) {
            throw study.where().error("truth: with rB = 0 no binning measures gamma");
        }
        int most = (int) (events.applyAsDouble(mode) / (2 * LEAST_EVENTS_IN_A_BIN));
        if (pairs > most) {
            throw new InputException("--bins: " + Math.round(events.applyAsDouble(mode)) + " B decays of one charge"
                    + decay.in() + " cannot fill " + 2 * pairs + " bins, which is " + pairs + " pairs. Each needs "
                    + Words.number(LEAST_EVENTS_IN_A_BIN) + " on average, so "
                    + (most < 2 ? "the study needs more events" : "ask for at most " + most));
        }

        CellGrid grid = CellGrid.of(decay.model().plot());
        double smoothing = resolution.orElse(Math.max(
                decay.detector().resolution(), Double.parseDouble(Text.rounded(grid.step() * grid.size() / 130, 1))));
        Tuner tuner = new Tuner(grid, data.shapes(), requireNonNull(data.b().get(mode)), point.truth(mode), pairs);
        int[] stripes = grid.numbers(new EqualPhaseBinning(STRIPES), decay.model());
        Comparator<Tuner.Candidate> byError = Comparator.comparingDouble(Tuner.Candidate::variance);
        List<Tuner.Candidate> starts = step(
                IntStream.range(0, STEPS - FINISHED).boxed().toList(), seed -> tuner.start(stripes, seed), progress);
        int[] bins = Collections.min(
                        step(
                                starts.stream().sorted(byError).limit(FINISHED).toList(),
                                start -> tuner.finish(start, smoothing),
                                progress),
                        byError)
                .bins();
        if (Arrays.stream(bins).map(bin -> bin % pairs).distinct().count() < pairs) {
            throw new InputException("--resolution: smoothing over " + Words.number(smoothing)
                    + " GeV^2 leaves fewer than " + pairs + " pairs of bins; ask for fewer, or smooth less");
        }

        // As with equal-phase bins, the numbers follow the mean phase. Bin +i is the half of a pair with more D0
        // decays.
        List<BinIntegrals> found = integrals(map(BinningFiles.text(
                grid,
                Arrays.stream(bins)
                        .map(bin -> bin < pairs ? bin + 1 : pairs - bin - 1)
                        .toArray())));
        IntUnaryOperator sign = pair -> found.get(pair).a() >= found.get(pair).b() ? 1 : -1;
        List<Integer> order = IntStream.range(0, pairs)
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> MathUtils.normalizeAngle(
                        FastMath.atan2(
                                sign.applyAsInt(pair) * found.get(pair).s(),
                                found.get(pair).c()),
                        Math.PI - Math.PI / pairs)))
                .toList();
        int[] numbers = Arrays.stream(bins)
                .map(bin -> (bin < pairs ? 1 : -1) * sign.applyAsInt(bin % pairs) * (order.indexOf(bin % pairs) + 1))
                .toArray();
        return described(
                "tuned for gamma, without islands below " + Words.number(smoothing) + " x " + Words.number(smoothing)
                        + " GeV^4",
                entry,
                BinningFiles.text(grid, numbers));
    }

    private <T> List<Tuner.Candidate> step(List<T> items, Function<T, Tuner.Candidate> descent, Runnable progress) {
        return Parallel.map(items, threads, item -> {
            Tuner.Candidate found = descent.apply(item);
            progress.run();
            return found;
        });
    }

    private EstimatorEntry entry(String option, String name) {
        if (!point.setup().names().contains(name)) {
            throw new InputException(option + ": there is no estimator " + Words.quote(name) + "; "
                    + Words.suggest(name, point.setup().names()));
        }
        return Optional.of(point.setup().entryOf(name))
                .filter(entry -> fitOf(entry).isPresent())
                .orElseThrow(
                        () -> new InputException(option + ": " + Words.quote(name) + " does not fit " + decay.name()));
    }

    private EstimatorEntry firstWithBins() {
        Comparator<EstimatorEntry> binsFirst = Comparator.comparing(entry -> !hasBins(entry));
        return point.setup().entries().stream()
                .filter(entry -> fitOf(entry).isPresent())
                .min(binsFirst.thenComparing(entry -> !Forecaster.hasErrors(entry)))
                .orElseThrow(() -> new InputException("--decay: no estimator fits " + decay.name()));
    }

    private boolean hasBins(EstimatorEntry entry) {
        return fitOf(entry).orElseThrow().method() instanceof Moments moments && moments.hasBins();
    }

    private Optional<DecayFit> fitOf(EstimatorEntry entry) {
        return entry.decays().stream().filter(fit -> fit.decay().equals(decay)).findFirst();
    }

    /** The map is read as a study would read its file, so the errors are those of the file. */
    private BinningMap described(String origin, EstimatorEntry like, String text) {
        GridMap map = map(text);
        List<BinIntegrals> bins = integrals(map);
        List<EstimatorEntry> both = List.of(
                with(like, "this map", Basis.mapBins(map), List.of(map)),
                with(like, "equal-phase", Basis.equalPhaseBins(bins.size()), List.of()));
        return new BinningMap(
                study,
                decay,
                origin,
                text,
                map,
                bins,
                like.names().get(0),
                new Forecaster(study, shared, threads).at(point.withEntries(both)));
    }

    private GridMap map(String text) {
        return MapFile.ofText(BinningFiles.MAP, text).binning(decay.model().plot(), warning -> {});
    }

    private List<BinIntegrals> integrals(GridMap map) {
        Assumptions truth =
                Assumptions.of(decay.model()).withEfficiency(decay.detector().efficiency());
        return BinIntegrals.of(
                Binning.of(map),
                (int) map.values().map(Math::abs).max().orElseThrow(),
                UntaggedDensity.symmetric(decay.model(), truth, List.of(map), false));
    }

    /** The entry with these bins and known phases in this decay. It keeps those other decays that have a forecast. */
    private EstimatorEntry with(EstimatorEntry like, String name, Basis bins, List<GridMap> maps) {
        List<DecayFit> fits = like.decays().stream()
                .filter(fit -> fit.decay().equals(decay) || Forecaster.hasErrors(like))
                .map(fit -> fit.decay().equals(decay) ? fit.with(Moments.of(bins, Moments.Phases.KNOWN), maps) : fit)
                .toList();
        return new EstimatorEntry(
                List.of(name),
                like.modes().stream()
                        .filter(mode ->
                                fits.stream().anyMatch(fit -> fit.modes().contains(mode)))
                        .toList(),
                fits,
                like.constraints(),
                "",
                false,
                SearchBox.wide(point.setup().modes()),
                List.of(),
                Optional.empty(),
                like.where());
    }
}
