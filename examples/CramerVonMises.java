package examples;

import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extension.Extension;
import org.gammatoys.extension.Keys;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.cumulative.CumulativeCounts;

/**
 * The paper's Sigma and Delta, with a mean of squares over the nodes in place of each maximum:
 *
 * <pre>T = mean(Sigma^2) + deltaWeight mean(Delta^2)</pre>
 *
 * Try it with: gammatoys run examples/cramer-von-mises.yaml --extension examples/CramerVonMises.java
 */
public final class CramerVonMises implements Extension {
    @Override
    public Map<String, Function<Keys, Method>> methods() {
        return Map.of("cramer-von-mises", keys -> {
            double deltaWeight = keys.number("deltaWeight", 0.001, 1000, 1);
            return keys.cumulative().minimising(counts -> statistic(counts, deltaWeight));
        });
    }

    /** Each field is linear in three counts, so one pass over the nodes serves every trial point. */
    private static ToDoubleFunction<Parameters> statistic(CumulativeCounts counts, double deltaWeight) {
        double[][] even = meanProducts(counts.even());
        double[][] odd = meanProducts(counts.odd());
        return trial -> meanSquare(even, counts.sigmaFactors(trial))
                + deltaWeight * meanSquare(odd, counts.deltaFactors(trial));
    }

    /** G(j, k) = mean(N_j N_k) over the nodes, for the samples j and k. */
    private static double[][] meanProducts(double[][] counts) {
        double[][] products = new double[counts.length][counts.length];
        for (int j = 0; j < counts.length; j++) {
            for (int k = 0; k < counts.length; k++) {
                double sum = 0;
                for (int node = 0; node < counts[j].length; node++) {
                    sum += counts[j][node] * counts[k][node];
                }
                products[j][k] = sum / counts[j].length;
            }
        }
        return products;
    }

    /** The mean of (sum_k f_k N_k)^2 is the sum of f_j G(j, k) f_k. */
    private static double meanSquare(double[][] products, double[] factors) {
        double sum = 0;
        for (int j = 0; j < factors.length; j++) {
            for (int k = 0; k < factors.length; k++) {
                sum += factors[j] * products[j][k] * factors[k];
            }
        }
        return sum;
    }
}
