/** Compiles and loads users' extensions. This is not API. */
package org.gammatoys.extension.internal;
