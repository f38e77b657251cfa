package org.gammatoys.extractor.moments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.gammafit.Modes;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.rates.BCharge;

/** One D decay's yields from a table, as the summaries that the binned fit takes, and the way back to a table. */
final class YieldSummaries {
    private final BinLayout bins;
    private final List<Row> rows = new ArrayList<>();
    private final MomentsFit.Problem problem;

    private record Row(BinYields yields, SampleSummary summary, Function<Solution, Map<String, Double>> z) {}

    YieldSummaries(String decay, Modes modes, Measurement phases, Mixing mixing, List<BinYields> all) {
        List<BinYields> own = all.stream()
                .filter(sample -> sample.channel().decay().equals(decay))
                .toList();
        own.forEach(sample -> BinNuisances.requireBins(phases, sample.pairs()));
        bins = BinLayout.of(phases.names().size() / 2);
        Map<Mode, Map<BCharge, SampleSummary>> b = new LinkedHashMap<>();
        for (Mode mode : modes.all()) {
            List<BinYields> ofMode = own.stream()
                    .filter(sample -> sample.sample() != Sample.D
                            && sample.channel().mode().equals(mode.name()))
                    .toList();
            if (!ofMode.isEmpty()) {
                b.put(
                        mode,
                        Map.of(
                                BCharge.PLUS,
                                ofB(ofMode, mode, BCharge.PLUS),
                                BCharge.MINUS,
                                ofB(ofMode, mode, BCharge.MINUS)));
            }
        }
        List<SampleSummary> flavour = own.stream()
                .filter(sample -> sample.sample() == Sample.D)
                .map(sample -> add(sample, "", solution -> Map.of()))
                .toList();
        if (b.size() < (flavour.isEmpty() ? 2 : 1)) {
            throw new IllegalArgumentException(
                    "the F_i of " + decay + " need the yields of two modes, or of one mode and a D sample");
        }
        problem = MomentsFit.of(bins, mixing)
                .problem(new DecaySummary(b, flavour, Map.of()), new ExternalInputs.OfDecay(0, Optional.of(phases)));
    }

    FitProblem problem() {
        return problem;
    }

    private SampleSummary ofB(List<BinYields> ofMode, Mode mode, BCharge charge) {
        List<BinYields> found = ofMode.stream()
                .filter(sample -> sample.sample() == charge.sample())
                .toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException(ofMode.get(0).channel().decay() + " " + mode.name()
                    + " needs one set of " + charge.sample().label() + " yields, not " + found.size());
        }
        return add(found.get(0), mode.name(), solution -> {
            Complex z = charge.z(solution.of(mode));
            return Map.of(charge.x(), z.getReal(), charge.y(), z.getImaginary());
        });
    }

    private SampleSummary add(BinYields data, String mode, Function<Solution, Map<String, Double>> z) {
        SampleSummary summary = bins.tabulated(
                inOrder(data, data.yields()),
                data.errors().isEmpty() ? Optional.empty() : Optional.of(inOrder(data, data.errors())));
        if (!(summary.size() > 0)) {
            String name =
                    String.join(" ", data.channel().decay(), mode, data.sample().label());
            throw new FitFailure("the yields of " + name.trim() + " do not add up to a positive number");
        }
        rows.add(new Row(data, summary, z));
        return summary;
    }

    /** The table's bin at each place of a summary: +1, -1, +2 and so on, mirrored for B+. */
    private static int bin(BinYields data, int k) {
        return (k / 2 + 1) * (k % 2 == 0 ? 1 : -1) * (data.sample() == Sample.B_PLUS ? -1 : 1);
    }

    private static double[] inOrder(BinYields data, Map<Integer, Double> byBin) {
        return IntStream.range(0, byBin.size())
                .mapToDouble(k -> requireNonNull(byBin.get(bin(data, k))))
                .toArray();
    }

    /** The yields at a minimum, for each sample that was used. */
    List<BinYields> fitted(Solution solution) {
        List<BinYields> fitted = new ArrayList<>();
        for (Row row : rows) {
            Map<String, Double> values = new HashMap<>(row.z.apply(solution));
            double[] predicted = problem.predictedYields(
                    row.summary, name -> values.computeIfAbsent(name, solution.nuisances()::applyAsDouble));
            Map<Integer, Double> byBin = new HashMap<>();
            for (int k = 0; k < predicted.length; k++) {
                byBin.put(bin(row.yields, k), Math.max(0, predicted[k]));
            }
            fitted.add(new BinYields(row.yields.channel(), row.yields.sample(), byBin, Map.of()));
        }
        return fitted;
    }

    /** The F_i, c_i and s_i at a minimum, with this after their names. */
    Map<String, Double> hadronic(Solution solution, String suffix) {
        return new BinNuisances(bins, false).fitted(solution, suffix);
    }
}
