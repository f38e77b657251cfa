/** The reader of model files. It is public only to the other modules, and is not part of the API. */
package org.gammatoys.modelfile.internal;
