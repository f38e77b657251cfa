/** Line shapes: the part of a term that depends on its own pair's mass alone. */
package org.gammatoys.dynamics;
