/**
 * Amplitude models from YAML files, the built-in ones included. {@code Models} is the way in. It hands each file to
 * {@code internal.ModelReader}, which has the keys of every line shape.
 */
package org.gammatoys.modelfile;
