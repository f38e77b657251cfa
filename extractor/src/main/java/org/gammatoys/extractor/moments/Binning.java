package org.gammatoys.extractor.moments;

import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.Untagged;
import org.gammatoys.kinematics.GridMap;

/** Divides the plot into bins numbered from 1 and from -1. The mirror of a point in bin k is in bin -k. */
@FunctionalInterface
interface Binning {
    int bin(double s12, double s13, double c, double s, double u);

    default int bin(Untagged untagged, int i) {
        Interference at = untagged.interference();
        return bin(untagged.nodes().s12(i), untagged.nodes().s13(i), at.c(i), at.s(i), at.u(i));
    }

    /** Bin k is centred on the phase (k - 1) 360/pairs, where s12 &lt; s13. */
    static Binning equalPhase(int pairs) {
        return (s12, s13, c, s, u) -> {
            int side = s12 < s13 ? 1 : -1;
            double turns = FastMath.atan2(side * s, c) / (2 * Math.PI);
            return side * (1 + Math.floorMod(Math.round(turns * pairs), pairs));
        };
    }

    static Binning of(GridMap map) {
        return (s12, s13, c, s, u) -> (int) (s12 < s13 ? map.at(s12, s13) : -map.at(s13, s12));
    }
}
