/**
 * Gamma from measurement files. Start at {@code CombinationRunner}, which fits them, scans gamma and runs any toys. It gives a {@code Combined},
 * which {@code CombinationJson} writes, and the {@code CombinationCurves} to draw.
 */
package org.gammatoys.runner.combine;
