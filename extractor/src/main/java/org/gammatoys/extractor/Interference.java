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

    private Interference(int size) {
        cos = new float[size];
        sin = new float[size];
        asymmetry = new float[size];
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
                continue;
            }
            table.evaluate(events.s12(i), events.s13(i), v);
            double a = v[0] * v[0] + v[1] * v[1];
            double b = v[2] * v[2] + v[3] * v[3];
            double inverse = 1 / (a + b + Double.MIN_NORMAL);
            all.cos[i] = (float) (2 * (v[0] * v[2] + v[1] * v[3]) * inverse);
            all.sin[i] = (float) (2 * (v[1] * v[2] - v[0] * v[3]) * inverse);
            all.asymmetry[i] = (float) ((a - b) * inverse);
        }
        return all;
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
}
