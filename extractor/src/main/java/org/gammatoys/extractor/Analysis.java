package org.gammatoys.extractor;

import java.util.List;

/**
 * An estimate with its surroundings.
 *
 * @param branches the other solutions that the method cannot tell from this one, or only just
 * @param profile the statistic at values of gamma, at its lowest over deltaB and rB
 * @param map the statistic on a grid in gamma and deltaB, at its lowest over rB
 */
public record Analysis(Estimate estimate, List<Estimate> branches, List<Point> profile, List<Point> map) {
    /** The statistic at some angles, in degrees. */
    public record Point(double gamma, double deltaB, double statistic) {}

    /** An estimate with no surroundings. */
    static Analysis of(Estimate estimate) {
        return new Analysis(estimate, List.of(), List.of(), List.of());
    }

    /** The analysis of a fit that failed. */
    public static Analysis failed(Estimate estimate) {
        return of(estimate);
    }
}
