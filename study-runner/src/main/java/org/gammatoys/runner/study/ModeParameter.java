package org.gammatoys.runner.study;

import java.util.Optional;
import org.gammatoys.amplitude.Parameter;

/**
 * Gamma, or the deltaB or rB of one B mode.
 *
 * @param mode none for gamma, which the modes share
 * @param key the name in study files and results, such as rB or rB.Dpi, which {@link StudyModes} gives it
 */
public record ModeParameter(Parameter kind, Optional<String> mode, String key) {
    public static final ModeParameter GAMMA =
            new ModeParameter(Parameter.GAMMA, Optional.empty(), Parameter.GAMMA.key());

    /** Whether it is gamma or belongs to the study's first mode, so that its name leaves the mode out. */
    public boolean isPlain() {
        return key.equals(kind.key());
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
