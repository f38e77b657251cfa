package org.gammatoys.dynamics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The LASS S-wave without the factor sqrt(s)/p, and so without a spike at threshold:
 *
 * <pre>
 * R sin dR exp(i(dR + phiR + 2 dF)) + F sin dF exp(i dF)
 * </pre>
 *
 * @param lass defines the symbols and gives their values
 */
public record PlainLass(Lass lass) implements LineShape {
    @Override
    public Complex at(double s) {
        return lass.at(s).multiply(Math.sqrt(lass.momentumSquared(s) / s));
    }

    @Override
    public List<Feature> features() {
        return lass.features();
    }
}
