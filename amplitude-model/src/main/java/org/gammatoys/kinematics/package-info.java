/**
 * The Dalitz plot of D0 to KS(1) pi-(2) pi+(3), and functions on it. Masses are in GeV, their squares in GeV^2. Start at
 * {@code DalitzPlot}, which gives the {@code Interval} that each {@code Pair} may take. An {@code Efficiency} is a
 * polynomial or a {@code GridMap}. After a cut it has {@code RegionEdges} find the boundary, so that integrals can respect
 * it.
 */
package org.gammatoys.kinematics;
