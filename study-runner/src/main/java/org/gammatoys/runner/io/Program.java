package org.gammatoys.runner.io;

import org.gammatoys.input.InputFile;

/** This program's version. */
public final class Program {
    public static final String VERSION = InputFile.resource("org/gammatoys/version.txt")
            .orElseThrow()
            .text(100)
            .strip();

    private Program() {}
}
