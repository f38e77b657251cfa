/** Runs a study's estimators on its toys, in parallel, or on a user's events, and gathers what they found. */
package org.gammatoys.runner.run;
