/**
 * Kinds of plot, in one style, as PNG, SVG and PDF. Nothing here knows of the physics. Start at {@code Histogram}.
 *
 * <p>Each kind of plot takes numbers and {@code Titles}, and its {@code draw} gives a {@code Figure}. It starts from the XChart chart
 * that {@code Style} makes, adds lines of {@code Dot}s, and then a {@code Layer} for whatever XChart cannot draw. The figure paints the
 * chart, and {@code Png} or {@code Svg} encodes it.
 */
package org.gammatoys.runner.plot;
