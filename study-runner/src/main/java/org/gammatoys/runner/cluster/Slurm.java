package org.gammatoys.runner.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** Slurm's commands. No shell stands between, so an argument is never interpreted. */
public interface Slurm {
    /** Runs a command, and gives its standard output. */
    String call(List<String> command) throws IOException;

    /** The Slurm whose commands are on the PATH. Their complaints go straight to standard error. */
    static Slurm installed() {
        return Slurm::start;
    }

    /**
     * A user's settings for squeue would hide jobs or show ended ones. The others would multiply the merge, hold it back
     * until the array ends, and let a failure pass for a success.
     */
    private static boolean isIgnored(String variable) {
        return variable.startsWith("SQUEUE_")
                || List.of("SBATCH_ARRAY_INX", "SBATCH_WAIT", "SLURM_EXIT_ERROR")
                        .contains(variable);
    }

    private static String start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(Slurm::isIgnored);
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException(
                    "cannot start " + command.get(0)
                            + "; 'submit' needs Slurm on the PATH. Under another scheduler, use 'run --shard I/N' and 'merge'",
                    e);
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.onExit().join().exitValue();
        if (status != 0) {
            throw new IOException(command.get(0) + " failed with exit status " + status
                    + "; the same command submits whatever is still needed");
        }
        return output;
    }
}
