package org.gammatoys.extractor.internal.basis;

import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Points;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.kinematics.GridMap;

/** Divides the plot into bins numbered from 1 and from -1. The mirror of a point in bin k is in bin -k. */
@FunctionalInterface
public interface Binning {
    int bin(double s12, double s13, double c, double s, double u);

    default int bin(UntaggedDensity untagged, int i) {
        Interference at = untagged.interference();
        return bin(untagged.nodes().s12(i), untagged.nodes().s13(i), at.c(i), at.s(i), at.u(i));
    }

    /** The bins of the first points, as many as there is room for. */
    default void bins(Points points, int[] bins) {
        double[] s12 = points.s12();
        double[] s13 = points.s13();
        double[] c = points.c();
        double[] s = points.s();
        double[] u = points.u();
        for (int k = 0; k < bins.length; k++) {
            bins[k] = bin(s12[k], s13[k], c[k], s[k], u[k]);
        }
    }

    static Binning of(GridMap map) {
        return (s12, s13, c, s, u) -> (int) (s12 < s13 ? map.at(s12, s13) : -map.at(s13, s12));
    }
}
