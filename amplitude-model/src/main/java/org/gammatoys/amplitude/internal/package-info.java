/** The B decay rate, which {@code Parameters} and every fit share. It is not part of the stable API. */
package org.gammatoys.amplitude.internal;
