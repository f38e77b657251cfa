/** The Dalitz plot of D0 to KS(1) pi-(2) pi+(3), and functions on it. Masses are in GeV, their squares in GeV^2. */
package org.gammatoys.kinematics;
