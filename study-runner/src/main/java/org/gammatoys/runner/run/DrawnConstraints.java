package org.gammatoys.runner.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.Constrained;
import org.gammatoys.extractor.internal.Observables;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.study.StudyPoint;

/** What the other experiments found in one toy. */
final class DrawnConstraints {
    private DrawnConstraints() {}

    /**
     * Each is drawn around its prediction at the point's truth. The true rD and deltaD are those of the first file that has them.
     * A file's seed follows from its values, and not from its path, which differs in a results folder.
     */
    static List<Measurement> of(List<Measurement> files, StudyPoint point, ToyId id) {
        ToDoubleFunction<String> truth = Observables.at(
                point.truth(),
                name -> Observables.modeOf(name)
                        .map(mode -> xi(name, point.truth(mode), point.truth()))
                        .or(() -> Constrained.firstValue(files, name))
                        .orElseThrow());
        return files.stream()
                .map(file -> file.drawnAround(name -> Observables.predict(name, truth), id.measurementSeed(key(file))))
                .toList();
    }

    /** In bits, since the digits that Java prints depend on its version. */
    private static String key(Measurement file) {
        return file.names().stream()
                .map(name -> name + "=" + Double.doubleToLongBits(file.value(name)))
                .collect(Collectors.joining(","));
    }

    private static double xi(String name, Parameters mode, Parameters first) {
        Complex xi = mode.zPlus().divide(first.zPlus());
        return name.startsWith("x") ? xi.getReal() : xi.getImaginary();
    }
}
