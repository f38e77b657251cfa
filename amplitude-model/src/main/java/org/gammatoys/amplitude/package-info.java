/** The D0 decay amplitude: the isobar sum, its tables and integrals, and the parameters of the B decay. */
package org.gammatoys.amplitude;
