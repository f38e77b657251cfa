/** Pseudo-experiments: accept-reject sampling, random streams and detector effects. Start at {@code ToyGenerator}. */
package org.gammatoys.generator;
