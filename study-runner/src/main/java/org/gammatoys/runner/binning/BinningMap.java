package org.gammatoys.runner.binning;

import java.util.List;
import org.gammatoys.extractor.internal.basis.BinIntegrals;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.Study;

/**
 * A binning of one decay at the first point of a study.
 *
 * @param origin where it comes from, in words
 * @param text the file of the map
 * @param bins the true integrals of bins 1, 2 and so on
 * @param like the estimator whose modes and other decays the forecast has
 * @param forecast of this map, and then of as many equal-phase bins, both with known phases
 */
public record BinningMap(
        Study study,
        Decay decay,
        String origin,
        String text,
        GridMap map,
        List<BinIntegrals> bins,
        String like,
        Forecast.Point forecast) {}
