package org.gammatoys.extractor.moments;

import java.util.Arrays;
import org.gammatoys.extractor.internal.DecayWidths;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the D decay before the B samples are looked at.
 *
 * @param terms the n means P_f = &lt;f&gt;D, then the n interference terms (C_f for an even function, S_f for an odd one),
 *     then kappa
 * @param hasPhases false if the interference terms are unknown, and so left out of the fit
 * @param chiSquare of the fit to charm data, if there was one
 */
record Charm(Gaussian terms, boolean hasPhases, DecayWidths widths, double chiSquare, int ndf) {
    /** Joins independent knowledge of the three parts. */
    static Charm of(Gaussian flavour, double @Nullable [] interference, DecayWidths widths) {
        int n = flavour.mean.length;
        Gaussian terms = Gaussian.exact(Arrays.copyOf(flavour.mean, 2 * n + 1));
        for (int f = 0; f < n; f++) {
            System.arraycopy(flavour.covariance[f], 0, terms.covariance[f], 0, n);
            terms.mean[n + f] = interference == null ? 0 : interference[f];
        }
        terms.mean[2 * n] = widths.kappa();
        terms.covariance[2 * n][2 * n] = widths.kappaError() * widths.kappaError();
        return new Charm(terms, interference != null, widths, 0, 0);
    }
}
