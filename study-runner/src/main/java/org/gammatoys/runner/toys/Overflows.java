package org.gammatoys.runner.toys;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.StudyPoint;

/** Judges whether the proposals that were found above the envelope could have changed a result. */
public record Overflows(long count, double worstShift) {
    /** The largest harmless change to a toy, in units of its statistical error. */
    private static final double HARMLESS = 0.01;

    /** Losing L of a toy's N events moves an estimate by about L / sqrt(N) of its error. */
    public static Overflows of(long count, double lostEvents, StudyPoint point) {
        return new Overflows(count, lostEvents / Math.sqrt((double) point.totalEvents()));
    }

    public static Overflows of(Results results) {
        Overflows all = new Overflows(0, 0);
        for (StudyPoint point : results.study().points()) {
            List<ToyResult> toys = results.at(point);
            Overflows here = of(
                    toys.stream().mapToLong(ToyResult::overflows).sum(),
                    toys.stream().mapToDouble(ToyResult::lostEvents).average().orElse(0),
                    point);
            all = new Overflows(all.count + here.count, Math.max(all.worstShift, here.worstShift));
        }
        return all;
    }

    public void requireHarmless() throws IOException {
        if (matter()) {
            throw new IOException(
                    "the generator's envelope was too low for this model, so the results cannot be trusted");
        }
    }

    private boolean matter() {
        return !(worstShift <= HARMLESS);
    }

    /** What to tell the user, if there were any. */
    public Optional<String> message() {
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        count + " proposals were above the generator's envelope, which could shift an estimate by "
                                + Text.rounded(worstShift, 1) + " of its error. "
                                + (matter() ? "Do not trust these results." : "That is too little to matter."));
    }
}
