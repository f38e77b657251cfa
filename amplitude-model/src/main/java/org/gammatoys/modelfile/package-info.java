/** Amplitude models from YAML files, the built-in one included. */
package org.gammatoys.modelfile;
