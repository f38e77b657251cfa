/** Results and their files: writing a folder as toys finish, reading it back, joining shards, and a data set's estimates. */
package org.gammatoys.runner.results;
