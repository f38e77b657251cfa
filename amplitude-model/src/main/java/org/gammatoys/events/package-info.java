/** Samples of decays, as the generator makes them and the estimators take them. */
package org.gammatoys.events;
