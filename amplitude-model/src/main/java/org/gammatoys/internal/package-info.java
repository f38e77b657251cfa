/** What the modules share for reading users' files. It is public only across modules, and is not part of the API. */
package org.gammatoys.internal;
