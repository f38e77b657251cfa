package org.gammatoys.runner.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.runner.data.yields.YieldTable;

/**
 * Checks the signs of one decay's bins. B- and D decays are mostly D0, and favour the same bins; B+ decays favour their mirrors.
 * Reversing every sign leaves a perfect fit, at 180 - gamma, so only what is known of the decay can show it.
 *
 * @param modelAsymmetry that of D0 decays, if there is a model
 */
public record YieldSigns(List<BinYields> samples, Optional<Double> modelAsymmetry) {
    private static final double SIGNIFICANCE = 4;

    /** The asymmetry (N(+) - N(-)) / (N(+) + N(-)) of D0 decays is 0.5 for KS pi pi, and -0.12 for KS K K. */
    private static final double ONLY_PIONS = 0.3;

    private static final Pattern KAONS = Pattern.compile("(?i).*(kk|k[+-]k[+-]|kpkm|kmkp).*");

    /** Interference shifts a B sample's asymmetry by about this at rB = 0.1. */
    private static final double CLEAR = 0.05;

    /** Whether both charges of the largest mode favour the wrong half, as far as can be seen. */
    public boolean areReversed() {
        return largest().filter(this::isReversed).isPresent();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (BinYields minus : of(Sample.B_MINUS).toList()) {
            String name =
                    YieldTable.words(minus.channel().decay(), minus.channel().mode());
            String owner = name.isEmpty() ? "" : "of " + name;
            if (areAlike(minus)) {
                warnings.add(YieldTable.words("The B+ and B- yields", owner)
                        + " favour the same bins, where they should favour mirror bins, so the result is wrong. "
                        + mirrored(minus)
                        + " Bin +i must lie in s12 < s13 for both charges.");
            } else if (isReversed(minus)) {
                warnings.add(YieldTable.words("The B- yields", owner)
                        + " favour the half of the bins that D0bar decays do, and the B+ yields the other. Either the bins' signs are"
                        + " reversed, which turns gamma into 180 - gamma unless the s_i are reversed with them, or B+ and B- are swapped,"
                        + " which turns deltaB into -deltaB. Find out which from how the table was made: undoing the other hides this"
                        + " warning and leaves gamma wrong. Bin +i must lie in s12 < s13, where s12 is m^2(KS h-).");
            }
        }
        // Where the B- yields are themselves in doubt, it may be the D yields that are right.
        Optional<BinYields> trusted =
                largest().filter(minus -> !isReversed(minus) && !(areAlike(minus) && favoursD0bar(minus, 1)));
        for (BinYields d : of(Sample.D).toList()) {
            if (trusted.isPresent() && likeness(trusted.get(), d) < -SIGNIFICANCE) {
                warnings.add(
                        "The " + YieldTable.name(d)
                                + " yields favour the mirrors of the bins that the B- yields do, so the result is wrong. Either the D rows are"
                                + " D0bar decays, to be labelled Dbar, or the signs of one sample's bins are reversed: bin +i must lie in s12 < s13.");
            }
        }
        return warnings;
    }

    /** Mirroring the wrong charge would turn gamma into 180 - gamma. */
    private String mirrored(BinYields minus) {
        if (favoursD0bar(minus, 1)) {
            return "Both favour the half that D0bar decays do, so reverse the signs of the B- bins.";
        }
        return "Most likely the B+ bins are already mirrored, as in plots against an effective bin number; if so, reverse their signs.";
    }

    private Stream<BinYields> of(Sample kind) {
        return samples.stream().filter(sample -> sample.sample() == kind);
    }

    private Optional<BinYields> largest() {
        return of(Sample.B_MINUS).max(Comparator.comparingDouble(YieldTable::total));
    }

    private BinYields plus(BinYields minus) {
        return of(Sample.B_PLUS)
                .filter(sample -> sample.channel().equals(minus.channel()))
                .findFirst()
                .orElseThrow();
    }

    private boolean areAlike(BinYields minus) {
        return likeness(minus, plus(minus)) > SIGNIFICANCE;
    }

    private boolean isReversed(BinYields minus) {
        return !areAlike(minus) && favoursD0bar(minus, -1);
    }

    /** The sum over pairs of bins of the two samples' pulls N(+i) - N(-i), multiplied, in units of its error. */
    private static double likeness(BinYields one, BinYields other) {
        double product = 0;
        double variance = 0;
        for (int bin = 1; bin <= one.pairs(); bin++) {
            double a = pull(one, bin);
            double b = pull(other, bin);
            product += a * b;
            variance += a * a + b * b;
        }
        return product / Math.sqrt(variance);
    }

    /** Whether the B- yields do, taken with the B+ yields as they are (1) or mirrored (-1). */
    private boolean favoursD0bar(BinYields minus, int signOfPlus) {
        BinYields plus = plus(minus);
        double total = YieldTable.total(minus) + YieldTable.total(plus);
        double seen = overPairs(minus, bin -> difference(minus, bin) + signOfPlus * difference(plus, bin)) / total;
        double error = Math.sqrt(overPairs(minus, bin -> variance(minus, bin) + variance(plus, bin))) / total;
        double expected = modelAsymmetry.orElse(
                KAONS.matcher(minus.channel().decay()).matches() ? -1.0 : Math.abs(seen) > ONLY_PIONS ? 1.0 : 0.0);
        return Math.abs(expected) > CLEAR
                && seen * expected < 0
                && Math.abs(seen) > Math.max(CLEAR, SIGNIFICANCE * error);
    }

    private static double overPairs(BinYields sample, IntToDoubleFunction term) {
        return IntStream.rangeClosed(1, sample.pairs()).mapToDouble(term).sum();
    }

    private static double pull(BinYields sample, int bin) {
        return variance(sample, bin) > 0 ? difference(sample, bin) / Math.sqrt(variance(sample, bin)) : 0;
    }

    private static double difference(BinYields sample, int bin) {
        return YieldTable.value(sample, bin) - YieldTable.value(sample, -bin);
    }

    private static double variance(BinYields sample, int bin) {
        return YieldTable.variance(sample, bin) + YieldTable.variance(sample, -bin);
    }
}
