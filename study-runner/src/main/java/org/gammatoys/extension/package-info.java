/** What a user implements to add methods and bases to study files. */
package org.gammatoys.extension;
