package org.gammatoys.extractor.internal.combination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameters;

/** A local minimum of a combination's chi-square, with some of its parameters held or with none. */
public record LocalMinimum(Hypothesis at, double chiSquare, boolean converged) {
    static final Comparator<LocalMinimum> LOWEST = Comparator.comparingDouble(LocalMinimum::chiSquare);

    /** Far above what the minimiser leaves, and far below any error. */
    private static final double SAME_ANGLE = 0.3;

    private static final double SAME_SHARE = 0.01;

    /** The different ones that lie within this much of the lowest, from the lowest up. */
    static List<LocalMinimum> distinct(Stream<LocalMinimum> all, double within) {
        List<LocalMinimum> kept = new ArrayList<>();
        for (LocalMinimum next : all.sorted(LOWEST).toList()) {
            if (kept.isEmpty()
                    || (next.converged
                            && next.chiSquare < kept.get(0).chiSquare + within
                            && kept.stream().noneMatch(next::coincides))) {
                kept.add(next);
            }
        }
        return kept;
    }

    private boolean coincides(LocalMinimum other) {
        Parameters theirs = other.at.first();
        Parameters own = at.first().nearestTo(theirs);
        return Math.abs(own.gamma() - theirs.gamma()) < SAME_ANGLE
                && own.zMinus().subtract(theirs.zMinus()).abs() <= SAME_SHARE * own.rB() + 1e-6;
    }
}
