/**
 * Line shapes: the part of a term that depends on its own pair's mass alone. Start at {@code LineShape}, which every shape
 * implements. Besides its value, a shape lists its peaks and cusps, so that tables and integrals can resolve them.
 * {@code BreitWigner} and {@code Lass} build on a {@code Resonance}, and {@code KMatrix} solves a {@code ComplexSystem} at
 * each mass.
 */
package org.gammatoys.dynamics;
