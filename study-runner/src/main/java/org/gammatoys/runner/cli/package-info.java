/** The command line: one class for each command. */
package org.gammatoys.runner.cli;
