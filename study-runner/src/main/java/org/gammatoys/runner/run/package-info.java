/** Runs a study's toys, in parallel. */
package org.gammatoys.runner.run;
