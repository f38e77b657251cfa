/** Text and files, written so that nothing is lost and users' words stay words. */
package org.gammatoys.runner.io;
