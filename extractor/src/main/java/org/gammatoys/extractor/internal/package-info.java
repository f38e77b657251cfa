/** Numerical tools that the methods share. Nothing here is part of the API. */
package org.gammatoys.extractor.internal;
