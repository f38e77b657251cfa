package org.gammatoys.extractor.internal.picture;

import java.util.List;
import org.gammatoys.extractor.Observation;

/** An estimator that can show its cumulative functions. */
public interface Pictured {
    /** For each of its estimates, those of the orderings that went into it, at the best fit. None if the fit fails. */
    List<List<OrderingPicture>> pictures(Observation observation);
}
