package org.gammatoys.runner.cli;

import org.gammatoys.input.InputFile;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema of study files, with which an editor can complete them.")
final class SchemaCommand extends Action {
    @Override
    void run() {
        print(InputFile.resource("org/gammatoys/studies/study.schema.json")
                .orElseThrow()
                .text(1 << 20));
    }
}
