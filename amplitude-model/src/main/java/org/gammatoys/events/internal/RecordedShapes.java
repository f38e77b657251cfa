package org.gammatoys.events.internal;

import java.util.List;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.GridMap;

/**
 * A few densities on the Dalitz plot, as the detector records them. The first four are the untagged density times 1, C, S and U. Threads
 * may share it.
 */
public interface RecordedShapes {
    int FACTORS = 4;

    /** The shapes on a rule for functions that are constant on the cells of these maps, or that have steps anywhere. */
    OnNodes on(List<GridMap> maps, boolean steps);

    /**
     * One shape's weight in each pair of a node and its mirror. A part that vanishes is empty.
     *
     * @param even the sum of the two weights
     * @param odd the node's less its mirror's
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Shape(float[] even, float[] odd, double integral) {}

    /** Each of the nodes is followed by its mirror. */
    record OnNodes(Events nodes, List<Shape> shapes) {
        /** The weight of each node in a sum of the shapes. */
        public double[] weights(double[] coefficients) {
            double[] weights = new double[nodes.size()];
            for (int k = 0; k < coefficients.length; k++) {
                add(coefficients[k] / 2, shapes.get(k).even, 1, weights);
                add(coefficients[k] / 2, shapes.get(k).odd, -1, weights);
            }
            return weights;
        }

        /** The nodes with those weights. */
        public Events weighted(double[] coefficients) {
            double[] weights = weights(coefficients);
            return nodes.reweighted(i -> weights[i] / nodes.weight(i));
        }

        private static void add(double factor, float[] part, int atMirror, double[] weights) {
            for (int pair = 0; pair < part.length; pair++) {
                weights[2 * pair] += factor * part[pair];
                weights[2 * pair + 1] += atMirror * factor * part[pair];
            }
        }
    }
}
