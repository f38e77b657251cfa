/** Events in, an estimate out. A {@code Method} from one of the subpackages is prepared once, and then run on each data set. */
package org.gammatoys.extractor;
