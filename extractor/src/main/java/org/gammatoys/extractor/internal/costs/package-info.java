/** The parts that costs are built from: predictions, their misfit to data, and changes of variables. */
package org.gammatoys.extractor.internal.costs;
