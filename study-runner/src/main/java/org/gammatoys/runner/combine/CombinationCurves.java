package org.gammatoys.runner.combine;

import java.util.List;
import org.gammatoys.extractor.internal.combination.ProfileMap;

/**
 * What is drawn of one measurement alone, or of all together.
 *
 * @param scan at the same values of gamma for each of a combination's curves
 * @param rB with {@code deltaB}, the maps against gamma
 */
public record CombinationCurves(String label, List<Combined.ScanPoint> scan, ProfileMap rB, ProfileMap deltaB) {}
