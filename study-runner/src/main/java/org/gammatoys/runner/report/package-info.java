/** Tables for the terminal, and self-contained pages for a study, a user's events and a model. */
package org.gammatoys.runner.report;
