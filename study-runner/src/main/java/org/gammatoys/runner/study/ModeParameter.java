package org.gammatoys.runner.study;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;

/**
 * Gamma, or the deltaB or rB of one B mode.
 *
 * @param mode empty for gamma and for the study's first mode, whose name results leave out
 */
public record ModeParameter(Parameter kind, String mode) {
    public static final ModeParameter GAMMA = of(Parameter.GAMMA);

    public ModeParameter {
        mode = kind == Parameter.GAMMA ? "" : mode;
    }

    public static ModeParameter of(Parameter kind) {
        return new ModeParameter(kind, "");
    }

    /** Gamma, and then each mode's two. */
    public static List<ModeParameter> all(Collection<String> modes) {
        return modes.stream()
                .flatMap(mode -> Stream.of(Parameter.values()).map(kind -> new ModeParameter(kind, mode)))
                .distinct()
                .toList();
    }

    /** The name in study files and results, such as rB or rB.Dpi. */
    public String key() {
        return mode.isEmpty() ? kind.key() : kind.key() + "." + mode;
    }

    public String errorKey() {
        return key() + "Error";
    }

    public String lowKey() {
        return key() + "Low";
    }

    public String highKey() {
        return key() + "High";
    }

    public boolean isAngle() {
        return kind.isAngle();
    }
}
