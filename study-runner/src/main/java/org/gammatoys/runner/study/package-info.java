/** Study files: reading and checking them, expanding scans and variations, and writing them with their defaults. */
package org.gammatoys.runner.study;
