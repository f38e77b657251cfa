package org.gammatoys.runner.cli;

import org.gammatoys.input.InputException;
import picocli.CommandLine.Option;

/** Whether a report's plots are wanted as PDF too. */
final class PdfOption {
    @Option(names = "--pdf", description = "Write each plot of the report as vector PDF too.")
    private boolean wanted;

    /** Refuses the option if no report is written. The advice says how to get one. */
    boolean given(boolean reports, String advice) {
        if (wanted && !reports) {
            throw new InputException("--pdf: no plots are drawn; " + advice);
        }
        return wanted;
    }
}
