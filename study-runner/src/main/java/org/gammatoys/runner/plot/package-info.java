/** Kinds of plot, in one style, as PNG and SVG. Nothing here knows of the physics. */
package org.gammatoys.runner.plot;
