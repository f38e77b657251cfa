package org.gammatoys.runner.study;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;

/**
 * How one estimator fits one decay.
 *
 * @param modes those of the estimator's modes that the decay has
 * @param binnings the maps on whose cells its functions are constant
 * @param measured the file of {@code phases: measured}
 * @param normalisation where its B widths come from
 */
public record DecayFit(
        Decay decay,
        List<String> modes,
        Method method,
        Assumed assumed,
        List<GridMap> binnings,
        Optional<MeasuredPhases> measured,
        Normalisation normalisation,
        Given given) {
    /**
     * Whether the study gives the model and the binning, or they are defaults. Events are fitted with defaults, but a table of yields,
     * which was binned elsewhere, is not judged by them.
     *
     * @param phases the line that says where the phases come from
     */
    public record Given(boolean model, boolean binning, Location phases) {}

    /**
     * A file's c_i and s_i, and the line of the study that names it.
     *
     * @param filed as the file has them
     * @param values after any renumbering
     */
    public record MeasuredPhases(Measurement filed, Measurement values, InputFile file, Location where) {
        public int pairs() {
            return values.names().size() / 2;
        }
    }

    public List<Channel> channels() {
        return modes.stream().map(mode -> new Channel(decay.name(), mode)).toList();
    }

    /** The samples that it must find in the data. Two modes fix the flavour terms between them, and need no D sample. */
    public List<Sample> samples() {
        return method.samples().stream()
                .filter(sample -> sample != Sample.D || (!decay.exactD() && modes.size() == 1))
                .toList();
    }

    /** The methods that compare samples with their mirrors are the ones that can use a D sample. */
    public boolean usesMirror() {
        return method.samples().contains(Sample.D);
    }

    /** The same samples, fitted by a method that takes no measured phases. */
    public DecayFit with(Method other, List<GridMap> otherBinnings) {
        return new DecayFit(decay, modes, other, assumed, otherBinnings, Optional.empty(), normalisation, given);
    }

    /** The same fit, of events that passed a cut. */
    DecayFit after(UnaryOperator<Efficiency> cut) {
        return new DecayFit(
                decay.after(cut),
                modes,
                method,
                assumed.withEfficiency(cut.apply(assumed.efficiency())),
                binnings,
                measured,
                normalisation,
                given);
    }
}
