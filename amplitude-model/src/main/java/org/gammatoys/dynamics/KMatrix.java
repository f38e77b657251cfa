package org.gammatoys.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The pi pi S-wave: the first element of (1 - i K rho)^-1 P, in the channels pi pi, K K, 4 pi, eta eta and eta eta'
 * of Anisovich and Sarantsev. With the sums over the poles a,
 *
 * <pre>
 * K_ij = [sum g_ai g_aj / (m_a^2 - s) + f_ij (1 - sS)/(s - sS)] (1 - sA)(s - mpi^2/2)/(s - sA)
 * P_j  = sum beta_a g_aj / (m_a^2 - s) + fProd_j (1 - sP)/(s - sP)
 * </pre>
 *
 * @param poles at least one, with different masses
 * @param scattering f_1j = f_j1; the other f_ij are 0
 * @param production fProd_j
 * @param sScattering sS, below threshold like the next two
 * @param sProduction sP
 * @param sAdler sA
 */
public record KMatrix(
        List<Pole> poles,
        List<Double> scattering,
        List<Complex> production,
        double sScattering,
        double sProduction,
        double sAdler)
        implements LineShape {
    public static final int CHANNELS = 5;

    /** The pion mass of the scattering fit, which is not quite the plot's. */
    private static final double PION = 0.13957;

    private static final double ETA = 0.54775;
    private static final double[] THRESHOLD_MASS = {2 * PION, 2 * 0.493677, 4 * PION, 2 * ETA, ETA + 0.95778};
    private static final int FOUR_PIONS = 2;

    /** The scale of the f0(980), the narrowest structure that the poles make. */
    private static final double POLE_WIDTH = 0.05;

    /** A pole's mass m_a, its couplings g_aj, and its production strength beta_a. */
    public record Pole(double mass, List<Double> couplings, Complex beta) {
        public Pole {
            couplings = List.copyOf(couplings);
            if (couplings.size() != CHANNELS || couplings.stream().allMatch(g -> g == 0)) {
                throw new IllegalArgumentException("couplings must be " + CHANNELS + " numbers, not all zero");
            }
        }
    }

    public KMatrix {
        poles = List.copyOf(poles);
        scattering = List.copyOf(scattering);
        production = List.copyOf(production);
        if (scattering.size() != CHANNELS || production.size() != CHANNELS) {
            throw new IllegalArgumentException("scattering and production must each have " + CHANNELS + " entries");
        }
        if (poles.isEmpty() || poles.stream().mapToDouble(Pole::mass).distinct().count() < poles.size()) {
            throw new IllegalArgumentException("poles must hold at least one pole, and no mass twice");
        }
    }

    /**
     * {@inheritDoc}
     *
     * <p>The poles of K and P cancel. To keep that exact, the nearest pole's part is taken out of both and becomes a
     * sixth unknown, t = (beta + i adler g.rho F)/(m^2 - s), whose equation is multiplied through by m^2 - s.
     */
    @Override
    public Complex at(double s) {
        Pole nearest = poles.get(0);
        for (Pole pole : poles) {
            if (Math.abs(distance(pole, s)) < Math.abs(distance(nearest, s))) {
                nearest = pole;
            }
        }
        double adler = (1 - sAdler) * (s - PION * PION / 2) / (s - sAdler);
        double[][] k = new double[CHANNELS + 1][CHANNELS];
        ComplexSystem system = new ComplexSystem(CHANNELS + 1);
        for (int j = 0; j < CHANNELS; j++) {
            k[0][j] = scattering.get(j) * (1 - sScattering) / (s - sScattering);
            k[j][0] = k[0][j];
            k[CHANNELS][j] = nearest.couplings.get(j);
            system.add(j, j, 1, 0);
            system.add(j, CHANNELS, -nearest.couplings.get(j), 0);
            system.addToRight(j, production.get(j), (1 - sProduction) / (s - sProduction));
        }
        system.add(CHANNELS, CHANNELS, distance(nearest, s), 0);
        system.addToRight(CHANNELS, nearest.beta, 1);
        for (Pole pole : poles) {
            if (pole.mass != nearest.mass) {
                addPole(pole, s, k, system);
            }
        }
        for (int j = 0; j < CHANNELS; j++) {
            Complex rho = phaseSpace(j, s);
            for (int i = 0; i <= CHANNELS; i++) {
                system.add(i, j, adler * k[i][j] * rho.getImaginary(), -adler * k[i][j] * rho.getReal());
            }
        }
        return system.firstUnknown();
    }

    @Override
    public List<Feature> features() {
        List<Feature> features = new ArrayList<>(List.of(Feature.singular(1)));
        for (int j = 0; j < CHANNELS; j++) {
            if (j != FOUR_PIONS) {
                features.add(Feature.singular(THRESHOLD_MASS[j] * THRESHOLD_MASS[j]));
            }
        }
        for (Pole pole : poles) {
            double strength = pole.couplings.stream().mapToDouble(g -> g * g).sum();
            features.add(new Feature(pole.mass * pole.mass, Math.min(POLE_WIDTH, strength / 4)));
        }
        return features;
    }

    private static void addPole(Pole pole, double s, double[][] k, ComplexSystem system) {
        for (int i = 0; i < CHANNELS; i++) {
            double factor = pole.couplings.get(i) / distance(pole, s);
            system.addToRight(i, pole.beta, factor);
            for (int j = 0; j < CHANNELS; j++) {
                k[i][j] += factor * pole.couplings.get(j);
            }
        }
    }

    private static double distance(Pole pole, double s) {
        return pole.mass * pole.mass - s;
    }

    /** Below threshold, rho continues to +i sqrt(M^2/s - 1). */
    private static Complex phaseSpace(int channel, double s) {
        if (channel == FOUR_PIONS && s <= 1) {
            double fit = (0.00370909 / s - 0.111203) / s
                    + 1.2274
                    + s * (-6.39017 + s * (16.8358 + s * (-21.8845 + s * 11.3153)));
            return new Complex(Math.sqrt(1 - 16 * PION * PION) * fit);
        }
        double squared = 1 - THRESHOLD_MASS[channel] * THRESHOLD_MASS[channel] / s;
        return squared >= 0 ? new Complex(Math.sqrt(squared)) : new Complex(0, Math.sqrt(-squared));
    }
}
