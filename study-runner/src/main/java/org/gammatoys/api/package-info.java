/**
 * Studies from Java: {@link org.gammatoys.api.ToyStudy} reads one, and runs it or fits events with it. Numbers have the
 * names that they have in the result files, and angles are in degrees. This package keeps working in later versions.
 */
package org.gammatoys.api;
