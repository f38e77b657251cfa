package org.gammatoys.runner.cli;

import picocli.CommandLine.Option;

/** How many threads to use. */
final class Threads {
    static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int MAX = 4096;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "Use this many threads (default: one for each core). Results do not depend on it.")
    private int count = CORES;

    int count() {
        return Action.inRange("--threads", count, 1, MAX);
    }
}
