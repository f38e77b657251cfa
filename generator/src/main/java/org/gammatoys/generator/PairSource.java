package org.gammatoys.generator;

import org.apache.commons.rng.UniformRandomProvider;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.kinematics.Efficiency;

/**
 * The two mesons of DD pairs, one after the other, from |A(u) Abar(v) - Abar(u) A(v)|^2. That is at most twice
 * |A(u) Abar(v)|^2 + |Abar(u) A(v)|^2, which is a D0 and a D0bar in either order, and serves as the proposal.
 */
final class PairSource implements Source {
    private final AmplitudeTable table;
    private final Source d0;
    private final Efficiency efficiency;
    private final UniformRandomProvider random;
    private final double[] partner = new double[2];
    private final double[] u = new double[AmplitudeTable.VALUES];
    private final double[] v = new double[AmplitudeTable.VALUES];
    private boolean partnerIsDue;

    PairSource(AmplitudeTable table, Source d0, Efficiency efficiency, UniformRandomProvider random) {
        this.table = table;
        this.d0 = d0;
        this.efficiency = efficiency;
        this.random = random;
    }

    @Override
    public void next(double[] point) {
        if (partnerIsDue) {
            System.arraycopy(partner, 0, point, 0, 2);
        } else {
            drawPair(point);
        }
        partnerIsDue = !partnerIsDue;
    }

    private void drawPair(double[] point) {
        for (int tries = 0; tries < MAX_REJECTIONS; tries++) {
            d0.next(point);
            d0.next(partner);
            Source.mirror(random.nextBoolean() ? point : partner);
            table.evaluate(point[0], point[1], u);
            table.evaluate(partner[0], partner[1], v);
            double re1 = u[0] * v[2] - u[1] * v[3];
            double im1 = u[0] * v[3] + u[1] * v[2];
            double re2 = u[2] * v[0] - u[3] * v[1];
            double im2 = u[2] * v[1] + u[3] * v[0];
            double density = (re1 - re2) * (re1 - re2) + (im1 - im2) * (im1 - im2);
            double bound = 2 * (re1 * re1 + im1 * im1 + re2 * re2 + im2 * im2);
            double recorded = efficiency.at(point[0], point[1]) * efficiency.at(partner[0], partner[1]);
            if (random.nextDouble() * bound < density * recorded) {
                return;
            }
        }
        throw new IllegalArgumentException("with this model and efficiency there are no DD events");
    }
}
