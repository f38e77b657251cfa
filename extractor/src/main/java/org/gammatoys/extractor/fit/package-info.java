/** The fit core: costs that share their parameters by name, one minimiser and one profiler. It knows no physics. */
package org.gammatoys.extractor.fit;
