/** The results folder: writing it as toys finish, reading it back, and joining shards. */
package org.gammatoys.runner.results;
