package org.gammatoys.extractor;

import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.events.Events;

/**
 * All that the B densities take from a model at each event. With a = |A|^2, b = |Abar|^2 and c + i s = A Abar*, these
 * are C = 2c/(a + b), S = 2s/(a + b) and U = (a - b)/(a + b). They lie on the unit sphere, and the mirror changes the
 * signs of S and U.
 */
public final class Interference {
    private final float[] cos;
    private final float[] sin;
    private final float[] asymmetry;
    private final float[] untagged;

    private Interference(int size) {
        cos = new float[size];
        sin = new float[size];
        asymmetry = new float[size];
        untagged = new float[size];
    }

    public static Interference of(AmplitudeModel model, Events events) {
        Interference all = new Interference(events.size());
        AmplitudeTable table = model.table();
        double[] v = new double[AmplitudeTable.VALUES];
        for (int i = 0; i < events.size(); i++) {
            // Integration nodes are followed by their mirrors.
            if (i > 0 && events.s12(i) == events.s13(i - 1) && events.s13(i) == events.s12(i - 1)) {
                all.cos[i] = all.cos[i - 1];
                all.sin[i] = -all.sin[i - 1];
                all.asymmetry[i] = -all.asymmetry[i - 1];
                all.untagged[i] = all.untagged[i - 1];
            } else {
                table.evaluate(events.s12(i), events.s13(i), v);
                all.set(i, v);
            }
        }
        return all;
    }

    private void set(int i, double[] v) {
        double a = v[0] * v[0] + v[1] * v[1];
        double b = v[2] * v[2] + v[3] * v[3];
        double inverse = 1 / (a + b + Double.MIN_NORMAL);
        cos[i] = (float) (2 * (v[0] * v[2] + v[1] * v[3]) * inverse);
        sin[i] = (float) (2 * (v[1] * v[2] - v[0] * v[3]) * inverse);
        asymmetry[i] = (float) ((a - b) * inverse);
        untagged[i] = (float) (a + b);
    }

    public double c(int i) {
        return cos[i];
    }

    public double s(int i) {
        return sin[i];
    }

    public double u(int i) {
        return asymmetry[i];
    }

    /** The untagged density a + b, in the unit of the model's {@link AmplitudeTable}. */
    public double untagged(int i) {
        return untagged[i];
    }
}
