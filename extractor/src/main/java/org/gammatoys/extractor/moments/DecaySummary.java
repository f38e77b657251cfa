package org.gammatoys.extractor.moments;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * The summaries of one D decay's samples.
 *
 * @param b both charges of each mode, in the fit's order of modes
 * @param flavour the D samples. Two modes need none, and nor does a fit with an exact D sample
 * @param tags the CP+, CP- and DD samples, if the phases come from them
 */
record DecaySummary(
        Map<Mode, Map<BCharge, SampleSummary>> b, List<SampleSummary> flavour, Map<Sample, SampleSummary> tags) {
    SampleSummary tag(Sample sample) {
        return requireNonNull(tags.get(sample));
    }
}
