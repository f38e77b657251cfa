package org.gammatoys.extractor.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;

/** The warnings that the methods share, in words. */
public final class Warnings {
    /** Sound fits stay above this p-value even where their chi-square's tail is heavier than the formula's. */
    private static final double HOPELESS = 1e-5;

    private static final String LIKELY_CAUSES =
            "Likely causes are a mirrored or mislabelled sample, background that is not"
                    + " subtracted, or a wrong model, efficiency or normalisation";

    private Warnings() {}

    public static Warning atLimit(String parameter, double bound) {
        return new Warning(
                Warning.AT_LIMIT,
                parameter.startsWith("rB") && bound == 0
                        ? "The minimum is at " + parameter + " = 0, where the data do not measure the angles."
                        : "The minimum is on the search's bound at " + parameter + " = " + digits(bound, 6)
                                + ", so the search decides the result. Widen 'search'.");
    }

    public static Warning cutInterval(String parameter, double bound) {
        return new Warning(
                Warning.CUT_INTERVAL,
                "The interval of " + parameter + " is cut off by the search's bound at " + digits(bound, 6)
                        + ", so its error is too small. Widen 'search'.");
    }

    public static Warning openInterval(String parameter) {
        return new Warning(
                Warning.OPEN_INTERVAL,
                "The data do not bound " + parameter
                        + ": its interval reaches half-way round, and its error means nothing.");
    }

    public static Warning roughInterval(String parameter) {
        return new Warning(
                Warning.ROUGH_INTERVAL,
                "The fits along the profile of " + parameter
                        + " did not converge, so its interval may be too short. Take its error from toys.");
    }

    public static Warning coarseLattice(String parameter) {
        return new Warning(
                Warning.COARSE_LATTICE,
                "The lattice's step, not the data, sets the error on " + parameter
                        + ". Take a smaller step in 'search'.");
    }

    public static Warning betterOutside(Mode mode, Parameters better, double gain) {
        return new Warning(
                Warning.BETTER_OUTSIDE,
                "Outside the search, the statistic is lower by " + digits(gain, 3) + " at " + place(mode, better)
                        + ". Widen 'search'.");
    }

    public static Warning secondMinimum(Mode mode, Parameters other, double rise) {
        return new Warning(
                Warning.SECOND_MINIMUM,
                "The statistic is only " + digits(Math.max(0, rise), 2) + " higher at another minimum, with "
                        + place(mode, other)
                        + ". The errors do not allow for it. Use more bins or functions, or, if other measurements rule one out, exclude it with 'search'.");
    }

    public static Warning plateau(double gamma, double rise) {
        return new Warning(
                Warning.SECOND_MINIMUM,
                "The profile of gamma levels off: three errors away, at " + digits(gamma, 4)
                        + ", the statistic is only "
                        + digits(Math.max(0, rise), 2)
                        + " higher, where a parabola gives 9. Quote the profile, since a multiple of the error excludes too much.");
    }

    public static Warning lowerBranch(Mode mode, Parameters other, double gain) {
        return new Warning(
                Warning.SECOND_MINIMUM,
                "With the constraints, the statistic is lower by " + digits(gain, 2) + " on another branch, with "
                        + place(mode, other)
                        + ". The quoted one has the signs of the weights model. Check that model and the constraints' conventions, or pick the branch with 'search'.");
    }

    public static Warning tension(List<String> constraints, double rise, int ndf) {
        return new Warning(
                Warning.TENSION,
                "The constraints (" + String.join(", ", constraints)
                        + ") disagree with the data or with each other: they raise the statistic by " + Math.round(rise)
                        + " for " + ndf
                        + " degrees of freedom, so neither the values nor the errors hold. Check their signs, units and mode, and fit without them.");
    }

    private static String place(Mode mode, Parameters point) {
        return Stream.of(Parameter.values())
                .map(kind -> mode.resultKey(kind) + " = " + digits(kind.of(point), kind.isAngle() ? 4 : 3))
                .collect(Collectors.joining(", "));
    }

    /** The chance of a chi-square at least this large; NaN without degrees of freedom. */
    public static double pValue(double chiSquare, int ndf) {
        return ndf > 0 ? Gamma.regularizedGammaQ(ndf / 2.0, Math.max(0, chiSquare) / 2) : Double.NaN;
    }

    /** The estimate, with a warning if this chi-square is hopeless. */
    public static Estimate judge(Estimate estimate, double chiSquare, int ndf) {
        return pValue(chiSquare, ndf) < HOPELESS
                ? estimate.withWarning(
                        poorFit("chi-square is " + Math.round(chiSquare) + " for " + ndf + " degrees of freedom"))
                : estimate;
    }

    public static Warning poorFit(String evidence) {
        return new Warning(
                Warning.POOR_FIT,
                "The fit does not describe the events (" + evidence + "), so neither its values nor its errors hold. "
                        + LIKELY_CAUSES + ".");
    }

    public static String digits(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
