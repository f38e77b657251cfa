/**
 * The command line. Start at {@code RunCommand}.
 *
 * <p>{@code Main} has picocli parse the arguments, and turns whatever is thrown into a message and an exit status. Each command is an
 * {@code Action}, which calls a runner and prints its result. {@code StudyArgument}, {@code EnsembleOptions} and {@code Threads} are
 * options that several share, and {@code run}, {@code merge} and {@code report} all end in {@code Conclusion}.
 */
package org.gammatoys.runner.cli;
