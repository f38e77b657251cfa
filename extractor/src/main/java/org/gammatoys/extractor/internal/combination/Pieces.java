package org.gammatoys.extractor.internal.combination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gammatoys.kinematics.Interval;

/** Puts the pieces of a confidence interval in the order and the turn in which they are quoted. */
final class Pieces {
    private Pieces() {}

    /** The piece that holds the best value, and then the others from left to right. */
    static List<Interval> ordered(List<Interval> pieces, double best) {
        return pieces.stream()
                .sorted(Comparator.comparing((Interval piece) -> !piece.contains(best))
                        .thenComparing(Interval::low))
                .toList();
    }

    /**
     * The same for an angle, whose pieces were found from left to right in one turn around the best value. Those at the
     * two ends are one. Each but the best one's is moved to have its middle in the first turn from 0.
     */
    static List<Interval> aroundTheTurn(List<Interval> found, Interval turn, double best) {
        List<Interval> pieces = new ArrayList<>(found);
        double period = turn.width();
        double slack = 1e-9 * period;
        if (pieces.size() > 1
                && pieces.get(0).low() < turn.low() + slack
                && pieces.get(pieces.size() - 1).high() > turn.high() - slack) {
            Interval first = pieces.remove(0);
            Interval last = pieces.remove(pieces.size() - 1);
            double shift = first.contains(best) ? period : 0;
            pieces.add(new Interval(last.low() - shift, first.high() + period - shift));
        }
        pieces.replaceAll(piece -> {
            double shift = piece.contains(best) ? 0 : period * Math.floor(piece.middle() / period);
            return new Interval(piece.low() - shift, piece.high() - shift);
        });
        return ordered(pieces, best);
    }
}
