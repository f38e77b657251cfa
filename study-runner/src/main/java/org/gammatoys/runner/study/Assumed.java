package org.gammatoys.runner.study;

import java.util.List;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.input.Section;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;

/**
 * The model and the efficiency that an estimator is told. Unless {@code assume} pins one, it is the study's own, and
 * follows any variation of that.
 */
public record Assumed(AmplitudeModel model, Efficiency efficiency, boolean pinsModel, boolean pinsEfficiency) {
    static final String KEY = "assume";
    static final List<String> KEYS = List.of("model", "efficiency");

    /** These assumptions, with whatever the owner's {@code assume} section changes. */
    Assumed changedBy(Section owner, DalitzPlot plot, Inputs inputs) {
        if (!owner.has(KEY)) {
            return this;
        }
        Section section = owner.sectionOrEmpty(KEY).allow(KEYS);
        AmplitudeModel assumed = section.has("model") ? inputs.model(section, "model") : model;
        if (section.has("model")) {
            section.check("model", () -> plot.requireLike(assumed.plot()));
        }
        return new Assumed(
                assumed,
                section.has("efficiency") ? DetectorReader.efficiency(section, "efficiency", plot, inputs) : efficiency,
                pinsModel || section.has("model"),
                pinsEfficiency || section.has("efficiency"));
    }
}
