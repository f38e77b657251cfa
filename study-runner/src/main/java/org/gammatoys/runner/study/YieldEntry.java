package org.gammatoys.runner.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.input.Location;

/**
 * An estimator, as it fits a table of yields.
 *
 * @param modes those that it fits, in the study's order, each with its bounds
 * @param decays those that it fits, each with its c_i and s_i
 * @param constraints the other measurements that its fit takes in
 */
public record YieldEntry(
        String name,
        Map<String, Bounds> modes,
        Map<String, Phases> decays,
        List<Measurement> constraints,
        List<String> warnings) {
    /**
     * Where one decay's c_i and s_i come from. They are measured, or binned, or both.
     *
     * @param filed the measured phases before any renumbering
     * @param hasBinning whether the estimator says what its bins are
     * @param binned a study of this decay alone, whose one estimator has the bins and the model
     */
    public record Phases(
            Optional<Measurement> filed,
            Optional<Measurement> measured,
            boolean hasBinning,
            Optional<Setup> binned,
            Location where) {}
}
