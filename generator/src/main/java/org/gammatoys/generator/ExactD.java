package org.gammatoys.generator;

import java.util.List;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.GridMap;

/** The density of recorded D0 decays, on integration nodes. */
final class ExactD {
    private ExactD() {}

    /** Each node is followed by its mirror. The binnings are maps on whose cells the estimator's functions are constant. */
    static Events of(AmplitudeModel model, Detector detector, List<GridMap> binnings, Mixing mixing) {
        TrueShape shape = TrueShape.of(BRate.of(0, 0).mixed(mixing.lambda()), detector.dEfficiency());
        if (detector.resolution() == 0) {
            return shape.on(model, shape.rule(model, binnings, true));
        }

        Smearing smearing = new Smearing(model, shape, detector.resolution());
        if (!smearing.isSharp()) {
            // Smearing leaves no spike that the nodes must follow.
            Events areas = GoldenLattice.of(model.plot(), (s12, s13) -> smearing.at(s12, s13, 0));
            return areas.reweighted(i -> smearing.at(areas.s12(i), areas.s13(i), 0));
        }
        Events areas = shape.rule(model, binnings, true);
        Events sharp = shape.on(model, areas);
        return areas.reweighted(i -> smearing.at(areas.s12(i), areas.s13(i), sharp.weight(i) / areas.weight(i)));
    }
}
