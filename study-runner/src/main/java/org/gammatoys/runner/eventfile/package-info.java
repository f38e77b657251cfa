/** Reads users' events and maps from text tables, NumPy arrays and Mathematica lists, and writes events as CSV. */
package org.gammatoys.runner.eventfile;
