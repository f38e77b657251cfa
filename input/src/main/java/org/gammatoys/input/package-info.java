/** Reads users' text, and knows no physics. It is public only to the other modules, and is not part of the API. */
package org.gammatoys.input;
