package org.gammatoys.runner.data.yields;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;

/** A column of numbers beside the yields, and what its name and its values say that it holds. */
final class ErrorColumn {
    /** Background and weights make a yield's variance larger than the yield, but seldom by more than this. */
    private static final double MAX_INFLATION = 100;

    private static final double USUAL_INFLATION = 2;
    private static final double MIN_INFLATION = 0.5;

    /** Weights far from 1 may scale the variance by this much either way, and then it must follow the yields. */
    private static final double MAX_WEIGHT = 1e4;

    private static final double MIN_WEIGHT = 0.02;
    private static final double MOST = 0.8;
    private static final double CORRELATED = 0.7;
    private static final int ROWS_FOR_A_TREND = 8;

    private static final Pattern ERROR_NAME = Pattern.compile(
            "(?i).*(err|unc(?!or)|sigma|σ|std|stat(?!us|e)|syst|hesse|minos|±|\\+/?-).*|[de]_?(n|y|yield)|s[de]");
    private static final Pattern VARIANCE_NAME =
            Pattern.compile("(?i).*(variance|w2|(err|error|sigma|σ)(\\^?2|²|_?sq.*)).*|(.*_)?var(_.*)?");
    private static final Pattern RELATIVE_NAME = Pattern.compile("(?i)(.*[_ ])?rel.*|.*(%|percent|pct|frac).*");

    enum Kind {
        ERRORS,
        VARIANCES,
        RELATIVE_ERRORS
    }

    private final String name;
    private final int position;

    /** Those of the rows that have a number here, and a yield that is not 0. */
    private final double[] yields;

    private final double[] sizes;
    private final boolean hasBothSigns;
    private final SimpleRegression logarithms = new SimpleRegression();

    /** A value is NaN where its row has none. */
    ErrorColumn(String name, int position, double[] allYields, double[] values) {
        this.name = name;
        this.position = position;
        int[] rows = IntStream.range(0, values.length)
                .filter(k -> Double.isFinite(values[k]) && allYields[k] != 0)
                .toArray();
        yields = Arrays.stream(rows).mapToDouble(k -> Math.abs(allYields[k])).toArray();
        sizes = Arrays.stream(rows).mapToDouble(k -> Math.abs(values[k])).toArray();
        hasBothSigns = Arrays.stream(values).anyMatch(value -> value < 0)
                && Arrays.stream(values).anyMatch(value -> value > 0);
        rows().filter(k -> sizes[k] > 0)
                .forEach(k -> logarithms.addData(FastMath.log(yields[k]), FastMath.log(sizes[k])));
    }

    String name() {
        return name;
    }

    /** What stands for it in --columns: its name, or its number where a shell or the option would break the name up. */
    String option() {
        return name.matches("[A-Za-z_][\\w.+-]*") ? name : Integer.toString(position + 1);
    }

    boolean hasErrorName() {
        return sizes.length > 0
                && (ERROR_NAME.matcher(name).matches()
                        || VARIANCE_NAME.matcher(name).matches());
    }

    /** What it holds, if it could give the errors at all. */
    Optional<Kind> kind() {
        boolean named = hasErrorName();
        if (!named && (sizes.length == 0 || hasBothSigns || isIndex())) {
            return Optional.empty();
        }
        if (fallsAsYieldsRise() || (named && RELATIVE_NAME.matcher(name).matches() && !fits(2))) {
            return Optional.of(Kind.RELATIVE_ERRORS);
        }
        if (!named && !fits(1) && !fits(2)) {
            return Optional.empty();
        }
        boolean variances = VARIANCE_NAME.matcher(name).matches()
                ? !isPlainlyErrors()
                : isPlainlyVariances() || (!named && !isPlainlyErrors() && distance(1) < distance(2));
        return Optional.of(variances ? Kind.VARIANCES : Kind.ERRORS);
    }

    /** Whether errors can be told from variances here, which among small yields they cannot. */
    boolean isPlain() {
        return isPlainlyErrors() || isPlainlyVariances();
    }

    /** As variances they would be far below the yields, and they grow no faster than a root. */
    boolean isPlainlyErrors() {
        return inflation(1) < MIN_INFLATION && inflation(2) > MIN_INFLATION && !growsAsYields();
    }

    /** As errors they would be as large as the yields, which are large. */
    boolean isPlainlyVariances() {
        return inflation(1) > MIN_INFLATION && inflation(2) > MAX_INFLATION && (growsAsYields() || !hasTrend());
    }

    boolean fallsAsYieldsRise() {
        return hasTrend() && logarithms.getR() < -CORRELATED && inflation(2) < MIN_INFLATION;
    }

    /** The median of value / yield. */
    double overYield() {
        return inflation(1);
    }

    /** Whether these, raised to this power, could be the variances. */
    private boolean fits(int power) {
        boolean follows = hasTrend() && logarithms.getR() > CORRELATED;
        // A year or a luminosity takes a few values, and may happen to be of the yields' size.
        boolean label =
                Arrays.stream(sizes).distinct().count() * ROWS_FOR_A_TREND <= Math.max(ROWS_FOR_A_TREND, sizes.length);
        double low = follows && !label ? MIN_WEIGHT : MIN_INFLATION;
        double high = follows && !label ? MAX_WEIGHT : MAX_INFLATION;
        long within =
                ratios(power).filter(ratio -> ratio >= low && ratio <= high).count();
        return label ? power == 2 && within == sizes.length : within >= MOST * sizes.length;
    }

    private boolean hasTrend() {
        return logarithms.getN() >= ROWS_FOR_A_TREND;
    }

    /** Halfway between the powers of the yield that an error and a variance follow. */
    private boolean growsAsYields() {
        return hasTrend() && logarithms.getSlope() > 0.75;
    }

    private boolean isIndex() {
        return sizes.length > 2
                && rows().skip(1)
                                .filter(k -> Math.abs(sizes[k] - sizes[k - 1]) == 1)
                                .count()
                        >= MOST * (sizes.length - 1);
    }

    private double distance(int power) {
        return Math.abs(FastMath.log(inflation(power) / USUAL_INFLATION));
    }

    /** The median of value^power / yield. */
    private double inflation(int power) {
        return new Median().evaluate(ratios(power).toArray());
    }

    private DoubleStream ratios(int power) {
        return rows().mapToDouble(k -> FastMath.pow(sizes[k], power) / yields[k]);
    }

    private IntStream rows() {
        return IntStream.range(0, sizes.length);
    }
}
