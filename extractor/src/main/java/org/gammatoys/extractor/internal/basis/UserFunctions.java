package org.gammatoys.extractor.internal.basis;

import java.util.List;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** The even parts, then the odd parts, of a user's functions. Each function is scaled to a mean square of 1. */
public final class UserFunctions implements Functions {
    private final List<PlotFunction> functions;
    private final double[] scales;

    public UserFunctions(List<PlotFunction> functions, UntaggedDensity untagged) {
        this.functions = functions;
        scales = new double[functions.size()];
        for (int f = 0; f < scales.length; f++) {
            double[] values = PointBlock.values(functions.get(f), untagged);
            double square = untagged.mean(i -> values[i] * values[i]);
            if (!Double.isFinite(square)) {
                throw new IllegalArgumentException("function " + (f + 1) + " is not finite on the whole plot");
            }
            scales[f] = square > 0 ? 1 / Math.sqrt(square) : 0;
        }
    }

    @Override
    public int even() {
        return functions.size();
    }

    @Override
    public int size() {
        return 2 * even();
    }

    @Override
    public boolean hasSteps() {
        return !functions.stream().allMatch(PlotFunction::isSmooth);
    }

    @Override
    public void evaluate(PointBlock points, double[][] columns) {
        for (int half : new int[] {0, even()}) {
            for (int f = 0; f < even(); f++) {
                functions.get(f).evaluate(points, columns[half + f]);
            }
            points.mirror();
        }
        for (int f = 0; f < even(); f++) {
            double[] even = columns[f];
            double[] odd = columns[even() + f];
            double scale = scales[f] / 2;
            for (int k = 0, size = points.size(); k < size; k++) {
                double mirrored = odd[k];
                odd[k] = scale * (even[k] - mirrored);
                even[k] = scale * (even[k] + mirrored);
            }
        }
    }
}
