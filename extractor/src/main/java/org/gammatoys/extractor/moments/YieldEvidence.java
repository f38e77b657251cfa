package org.gammatoys.extractor.moments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.Evidence;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Guess;
import org.gammatoys.extractor.internal.Mode;
import org.gammatoys.extractor.internal.Modes;
import org.gammatoys.extractor.internal.Solution;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Misfit;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.rates.BCharge;

/** The binned yields of one D decay, as {@link YieldFit} compares them. */
final class YieldEvidence implements Evidence {
    private static final double LONGEST_STEP = 0.3;
    private static final int ENOUGH_PAIRS = 4;
    private static final double SMALL_R_B = 0.2;

    private final BinTerms bins;
    private final Measurement phases;
    private final List<Part> parts = new ArrayList<>();
    private final List<Variable> nuisances = new ArrayList<>();
    private final Map<Mode, Guess> guesses;
    private final Cost cost;

    /** One sample. Its predictions are shares of the total for counts, and the yields themselves otherwise. */
    private final class Part {
        final BinYields data;
        final Mode mode;
        final double[] yields;
        final double total;
        final Prediction prediction;
        final Misfit misfit;

        Part(BinYields data, Mode mode, Ratios shares) {
            this.data = data;
            this.mode = mode;
            yields = inOrder(data.yields());
            total = StatUtils.sum(yields);
            if (!(total > 0)) {
                throw new FitFailure("the yields of "
                        + String.join(
                                        " ",
                                        data.channel().decay(),
                                        mode.name(),
                                        data.sample().label())
                                .trim() + " do not add up to a positive number");
            }
            if (data.errors().isEmpty()) {
                prediction = shares.prediction();
                misfit = Misfit.counts(yields);
            } else {
                Variable h = Variable.free("h" + parts.size(), total);
                nuisances.add(h);
                prediction = new Prediction(
                        shares.numerators().stream()
                                .map(Polynomial.of(h.name())::times)
                                .toList(),
                        shares.denominator());
                misfit = Misfit.independent(yields, inOrder(data.errors()));
            }
        }

        /** The table's bin for each prediction: +1, -1, +2 and so on, mirrored for B+. */
        int bin(int k) {
            return (k / 2 + 1) * (k % 2 == 0 ? 1 : -1) * (data.sample() == Sample.B_PLUS ? -1 : 1);
        }

        private double[] inOrder(Map<Integer, Double> byBin) {
            return IntStream.range(0, byBin.size())
                    .mapToDouble(k -> requireNonNull(byBin.get(bin(k))))
                    .toArray();
        }
    }

    YieldEvidence(String decay, Modes modes, Measurement phases, List<BinYields> all) {
        List<BinYields> own = all.stream()
                .filter(sample -> sample.channel().decay().equals(decay))
                .toList();
        own.forEach(sample -> BinTerms.requireBins(phases, sample.pairs()));
        int count = phases.names().size() / 2;
        bins = new BinTerms(IntStream.rangeClosed(1, count).boxed().toList());
        HadronicParameters terms = bins.terms(bins.pairs());
        double[][] rows = Matrices.of(2 * count, 2 * count + 1);
        for (int k = 0; k < rows.length; k++) {
            rows[k][k / 2] = 0.5;
            rows[k][count + k / 2] = k % 2 == 0 ? 0.5 : -0.5;
        }
        List<Mode> present = modes.all().stream()
                .filter(mode -> own.stream()
                        .anyMatch(sample -> sample.sample() != Sample.D
                                && sample.channel().mode().equals(mode.name())))
                .toList();
        for (Mode mode : present) {
            for (BCharge charge : BCharge.values()) {
                List<BinYields> found = own.stream()
                        .filter(sample -> sample.sample() == charge.sample()
                                && sample.channel().mode().equals(mode.name()))
                        .toList();
                if (found.size() != 1) {
                    throw new IllegalArgumentException(decay + " " + mode.name() + " needs one set of "
                            + charge.sample().label() + " yields, not " + found.size());
                }
                parts.add(new Part(
                        found.get(0),
                        mode,
                        terms.inB(Polynomial.of(charge.x()), Polynomial.of(charge.y()))
                                .combined(rows)));
            }
        }
        own.stream()
                .filter(sample -> sample.sample() == Sample.D)
                .forEach(sample ->
                        parts.add(new Part(sample, Mode.ONLY, terms.inD().combined(rows))));
        List<Part> tagged = parts.subList(2 * present.size(), parts.size());
        if (present.size() < (tagged.isEmpty() ? 2 : 1)) {
            throw new IllegalArgumentException(
                    "the F_i of " + decay + " need the yields of two modes, or of one mode and a D sample");
        }
        nuisances.addAll(bins.variables(pooledShares(tagged.isEmpty() ? parts : tagged), false, phases));
        Map<Mode, Guess> raw = new LinkedHashMap<>();
        for (int k = 0; k < 2 * present.size(); k += 2) {
            raw.put(
                    parts.get(k).mode,
                    new Guess(
                            guess(parts.get(k), BCharge.PLUS),
                            guess(parts.get(k + 1), BCharge.MINUS),
                            parts.get(k).total + parts.get(k + 1).total));
        }
        guesses = tagged.isEmpty() ? Guess.recentred(raw) : raw;
        this.phases = phases;
        cost = sum(SampleTerm::cost);
    }

    private Cost sum(Function<SampleTerm, Cost> ofSample) {
        return Cost.sum(Stream.concat(
                        parts.stream()
                                .map(part -> ofSample.apply(new SampleTerm(part.prediction, part.misfit, part.mode))),
                        bins.constraints(phases).stream())
                .toList());
    }

    private static double[] pooledShares(List<Part> samples) {
        double[] shares = new double[samples.get(0).yields.length];
        double total = samples.stream().mapToDouble(part -> part.total).sum();
        samples.forEach(part -> Matrices.add(1 / total, part.yields, shares));
        return shares;
    }

    /** The sample's own z, with every nuisance held at its start. */
    private Complex guess(Part part, BCharge charge) {
        List<Variable> variables =
                new ArrayList<>(nuisances.stream().map(Variable::fixed).toList());
        Stream.of(charge.x(), charge.y())
                .forEach(name -> variables.add(Variable.free(name, 0).steppingAtMost(LONGEST_STEP)));
        Minimum minimum = Minimiser.minimise(part.prediction.fittedTo(part.misfit), variables);
        return new Complex(minimum.value(charge.x()), minimum.value(charge.y()));
    }

    List<BinYields> fitted(Solution solution) {
        List<BinYields> fitted = new ArrayList<>();
        for (Part part : parts) {
            Map<String, Double> z = new HashMap<>();
            Stream.of(BCharge.values())
                    .filter(charge -> charge.sample() == part.data.sample())
                    .forEach(charge -> {
                        z.put(charge.x(), charge.z(solution.of(part.mode)).getReal());
                        z.put(charge.y(), charge.z(solution.of(part.mode)).getImaginary());
                    });
            double[] predicted =
                    part.prediction.at(name -> z.computeIfAbsent(name, solution.nuisances()::applyAsDouble));
            Map<Integer, Double> byBin = new HashMap<>();
            for (int k = 0; k < predicted.length; k++) {
                byBin.put(
                        part.bin(k),
                        Math.max(0, predicted[k]) * (part.data.errors().isEmpty() ? part.total : 1));
            }
            fitted.add(new BinYields(part.data.channel(), part.data.sample(), byBin, Map.of()));
        }
        return fitted;
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public Optional<Cost> costWithoutResiduals() {
        return BinTerms.areRough(phases) ? Optional.of(sum(SampleTerm::withoutResiduals)) : Optional.empty();
    }

    @Override
    public Map<Mode, Guess> guesses() {
        return guesses;
    }

    @Override
    public List<Variable> nuisances() {
        return nuisances;
    }

    /** They start from z = 0 and from pooled yields, which suits only a small rB and several bins. */
    @Override
    public boolean hasSureGuesses() {
        return bins.pairs().size() >= ENOUGH_PAIRS
                && guesses.values().stream().allMatch(guess -> guess.radius() < SMALL_R_B);
    }

    @Override
    public boolean hasRoughStarts() {
        return true;
    }

    @Override
    public OptionalInt observables() {
        return OptionalInt.of((parts.size() - 1) * (2 * bins.pairs().size() - 1));
    }

    @Override
    public Estimate annotate(Estimate estimate, Solution solution) {
        return estimate;
    }
}
