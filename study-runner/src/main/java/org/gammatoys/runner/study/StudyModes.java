package org.gammatoys.runner.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.internal.gammafit.Modes;

/**
 * The B modes of a study, or those of them that one estimator fits. The results of the study's first mode have plain names,
 * such as rB, and those of any other end in its name, as rB.Dpi does.
 *
 * @param names in the study's order
 * @param first the study's first mode, which an estimator may leave out
 * @param named whether the user named them
 */
public record StudyModes(List<String> names, String first, boolean named) {
    /** The one mode of a study that names none. */
    public static final StudyModes UNNAMED = new StudyModes(List.of("DK"), "DK", false);

    /** From the names as a study or a file writes them. One that writes none has no names here, or a blank. */
    public static StudyModes of(List<String> written) {
        return written.stream().allMatch(String::isEmpty)
                ? UNNAMED
                : new StudyModes(List.copyOf(written), written.get(0), true);
    }

    /** A mode as files, messages and random streams have it: blank if the user did not name it. */
    public String written(String mode) {
        return named ? mode : "";
    }

    public Channel written(Channel channel) {
        return new Channel(channel.decay(), written(channel.mode()));
    }

    /** The reverse of {@link #written(Channel)}. */
    public Channel read(Channel written) {
        return named ? written : new Channel(written.decay(), first);
    }

    /** For a fit, which finds its channels by their written names, and gives its results the study's. */
    public List<String> forFit() {
        return new Modes.OfStudy(names.stream().map(this::written).toList(), mode -> named ? suffix(mode) : "");
    }

    /** Some of these modes, whose results keep their names. */
    public StudyModes only(List<String> picked) {
        return new StudyModes(picked, first, named);
    }

    public List<String> further() {
        return names.stream().filter(mode -> !mode.equals(first)).toList();
    }

    /** What follows the names of a mode's results. */
    public String suffix(String mode) {
        return mode.equals(first) ? "" : "." + mode;
    }

    public ModeParameter parameter(Parameter kind, String mode) {
        return kind == Parameter.GAMMA
                ? ModeParameter.GAMMA
                : new ModeParameter(kind, Optional.of(mode), kind.key() + suffix(mode));
    }

    /** Gamma, and this mode's two. */
    public List<ModeParameter> parameters(String mode) {
        return Stream.of(Parameter.values()).map(kind -> parameter(kind, mode)).toList();
    }

    /** Gamma, and then each mode's two. */
    public List<ModeParameter> parameters() {
        return names.stream()
                .flatMap(mode -> parameters(mode).stream())
                .distinct()
                .toList();
    }
}
