package org.gammatoys.extractor.internal.expected;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.kinematics.GridMap;

/** The means that one estimator's basis has on average. Threads may share it. */
public final class ExpectedMeans {
    private final Projector projector;
    private final List<GridMap> maps;
    private final Assumptions told;
    private final Optional<PairProducts> pairs;

    /** They serve again at each point of a study that changes only the truth or the yields. */
    private Optional<Integrals> latest = Optional.empty();

    private record Integrals(RecordedShapes shapes, Supplier<double[][]> first, Supplier<double[][][]> second) {}

    /**
     * @param maps those on whose cells the functions are constant
     * @param pairs what the fit takes of DD pairs, if anything
     */
    public ExpectedMeans(Projector projector, List<GridMap> maps, Assumptions told, Optional<PairProducts> pairs) {
        this.projector = projector;
        this.maps = maps;
        this.told = told;
        this.pairs = pairs;
    }

    public Projector projector() {
        return projector;
    }

    List<GridMap> maps() {
        return maps;
    }

    Optional<PairProducts> pairs() {
        return pairs;
    }

    /** The weights model's C, S and U. */
    Interference interference(Events nodes) {
        return told.interference(projector.model(), nodes);
    }

    public DecayMeans of(ExpectedDecay data) {
        Integrals integrals = integrals(data.shapes());
        Function<Map<Sample, ExpectedSample>, Map<Sample, SampleMeans>> means = samples -> samples.entrySet().stream()
                .filter(one -> one.getKey() != Sample.DD || pairs.isPresent())
                .collect(Collectors.toMap(Map.Entry::getKey, one -> of(integrals, one.getKey(), one.getValue())));
        return new DecayMeans(data.b().values().stream().map(means).toList(), means.apply(data.charm()));
    }

    /** The true terms T_f: the untagged mean of f C for an even function, and of f S for an odd one. */
    public double[] interferenceTerms(RecordedShapes shapes) {
        double[][] first = integrals(shapes).first.get();
        int n = projector.size();
        return IntStream.range(0, n)
                .mapToDouble(f ->
                        first[projector.isEven(f) ? ModelMoments.C : ModelMoments.S][f] / first[ModelMoments.ONE][n])
                .toArray();
    }

    private SampleMeans of(Integrals integrals, Sample kind, ExpectedSample sample) {
        if (kind == Sample.DD) {
            PairProducts products = pairs.orElseThrow();
            return new SampleMeans(
                    sample.size(),
                    products.mean(integrals.first.get()),
                    false,
                    Lazy.of(() -> Matrices.scaled(1 / sample.size(), products.covariance(integrals.second.get()))));
        }
        double[] signs = ShapeIntegrals.signs(List.of(this), kind == Sample.B_PLUS);
        return new SampleMeans(
                sample.size(),
                ShapeIntegrals.means(integrals.first.get(), sample, signs),
                sample.isWeighted(),
                Lazy.of(() -> ShapeIntegrals.covariance(integrals.second.get(), sample, signs)));
    }

    /** The means take the rule on which the fit has its own integrals, so that the rule's errors cancel and leave no bias. */
    private synchronized Integrals integrals(RecordedShapes shapes) {
        boolean steps = projector.functions().hasSteps() || told.exactD().isPresent();
        Integrals integrals = latest.filter(known -> known.shapes.equals(shapes))
                .orElseGet(() -> new Integrals(
                        shapes,
                        Lazy.of(() -> ShapeIntegrals.first(this, shapes.on(maps, steps))),
                        Lazy.of(() -> ShapeIntegrals.second(List.of(this), shapes.on(maps, false)))));
        latest = Optional.of(integrals);
        return integrals;
    }
}
