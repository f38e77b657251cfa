package org.gammatoys.runner.cli;

import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh: source <(gammatoys completion)")
final class CompletionCommand extends Action {
    @Override
    void run() {
        print(picocli.AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
